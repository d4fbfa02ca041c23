import { encodeText } from "@questloom/tiled";
import { expect, test } from "vitest";
import { changedLines } from "./changed-lines";

const SIGNS = { same: " ", removed: "-", added: "+", gap: "…" };
const shown = (from, to) =>
  changedLines(from, to)?.map(
    ({ kind, pieces }) =>
      SIGNS[kind] + pieces.map(({ text, marked }) => (marked ? `[${text}]` : text)).join(""),
  );

test("marks the words that differ, and leaves out what is far from any change", () => {
  const lines = ["a cat", ..."bcdefghij", "z"];
  const after = ["a dog", ...lines.slice(1), "end"];
  const [from, to] = [lines, after].map((each) => encodeText(`${each.join("\n")}\n`));
  expect(shown(from, to).join("|")).toBe("-a [cat]|+a [dog]| b| c| d|…| i| j| z|+end");
});

test("encodings and line ends make no difference, and a missing file is empty", () => {
  const windows = encodeText("é\r\nb\r\n", { name: "utf-16le", bom: true });
  expect(shown(windows, encodeText("é\nb\n"))).toEqual([]);
  expect(shown(undefined, windows)).toEqual(["+é", "+b"]);
});

test("gives up on what is not text, or differs too much", () => {
  expect(shown(new Uint8Array([137, 80, 0, 255, 0]), undefined)).toBeUndefined();
  expect(shown(encodeText("a\n".repeat(800)), encodeText("b\n".repeat(800)))).toBeUndefined();
});
