import { resolveObjectURL } from "node:buffer";
import { expect, onTestFinished, test, vi } from "vitest";
import { mediaUrl, releaseUrl } from "./object-url";

test("a released URL lasts for the loads that are under way, and is then freed", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const url = mediaUrl(new Uint8Array(3), "logo.png");
  releaseUrl(url);
  vi.advanceTimersByTime(30_000);
  expect(resolveObjectURL(url)).toMatchObject({ size: 3, type: "application/octet-stream" });
  vi.runAllTimers();
  expect(resolveObjectURL(url)).toBeUndefined();
});

test("an SVG gets a URL that has none of the editor's rights", () => {
  expect(mediaUrl(new TextEncoder().encode("<svg>é"), "Logo.SVG")).toBe(
    "data:image/svg+xml;base64,PHN2Zz7DqQ==",
  );
});
