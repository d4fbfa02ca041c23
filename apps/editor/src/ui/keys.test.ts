import { expect, test } from "vitest";
import { keysLabel, matchesKeys } from "./keys";

const press = (key: string, code: string, held = {}) => ({
  key,
  code,
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  shiftKey: false,
  ...held,
});

test.each([
  ["Ctrl+Z on AZERTY", "Mod+Z", press("z", "KeyW", { ctrlKey: true }), true],
  ["the key in Z's place on AZERTY", "Mod+Z", press("w", "KeyZ", { ctrlKey: true }), false],
  ["a Russian layout", "Mod+Z", press("я", "KeyZ", { ctrlKey: true }), true],
  ["Command on a Mac", "Mod+Z", press("z", "KeyZ", { metaKey: true }), true],
  ["an extra Shift", "Mod+Z", press("Z", "KeyZ", { ctrlKey: true, shiftKey: true }), false],
  ["Caps Lock", "B", press("B", "KeyB"), true],
  ["a sign that needs Shift", "?", press("?", "Slash", { shiftKey: true }), true],
  [
    "a plus that is Shift and a digit",
    "Mod++",
    press("+", "Digit1", { ctrlKey: true, shiftKey: true }),
    true,
  ],
  ["Shift and a digit", "Shift+1", press("!", "Digit1", { shiftKey: true }), true],
  ["Option on a Mac", "Alt+W", press("∑", "KeyW", { altKey: true }), true],
  ["Space", "Space", press(" ", "Space"), true],
])("%s", (_, keys, event, matches) => {
  expect(matchesKeys(keys, event)).toBe(matches);
});

test("labels come from the keys themselves", () => {
  expect(["Mod++", "Shift+ArrowUp"].map(keysLabel)).toEqual(["Ctrl++", "Shift+↑"]);
});
