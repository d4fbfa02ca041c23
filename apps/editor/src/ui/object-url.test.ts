import { resolveObjectURL } from "node:buffer";
import { expect, onTestFinished, test, vi } from "vitest";
import { mediaUrl, releaseUrl } from "./object-url";

test("a released URL lasts for the loads that are under way, and is then freed", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const url = mediaUrl(new Uint8Array(3), "Logo.SVG");
  releaseUrl(url);
  vi.advanceTimersByTime(30_000);
  expect(resolveObjectURL(url)).toMatchObject({ size: 3, type: "image/svg+xml" });
  vi.runAllTimers();
  expect(resolveObjectURL(url)).toBeUndefined();
});
