import fc from "fast-check";
import { expect, it } from "vitest";
import { defaultBindings } from "../../input/actions";
import { actions, Preferences, rebind } from "./preferences";
import { memoryShelf } from "./shelf";

it("remembers the options", () => {
  const shelf = memoryShelf();
  new Preferences(shelf).change({ textSpeed: "speedFast", language: "fr" });
  expect(new Preferences(shelf).options).toMatchObject({ textSpeed: "speedFast", language: "fr" });
});

it.each([
  "{",
  "null",
  "7",
  '{"textSpeed": "constructor", "language": 1, "musicVolume": 9, "soundVolume": "0", "bindings": {"up": [3], "down": "S"}}',
])("takes the defaults for the stored options %s", (text) => {
  const shelf = memoryShelf();
  shelf.set("options", text);
  expect(new Preferences(shelf).options).toEqual({
    textSpeed: "speedNormal",
    bindings: defaultBindings,
    musicVolume: 1,
    soundVolume: 1,
  });
});

it("never leaves an action without a key, or a key with two actions", () => {
  const codes = [...Object.values(defaultBindings).flat(), "KeyZ", "Digit1"];
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...actions), fc.constantFrom(...codes))), (changes) => {
      let bindings = defaultBindings;
      for (const [action, code] of changes) {
        bindings = rebind(bindings, action, code);
        expect(bindings[action][0]).toBe(code);
      }
      const keys = Object.values(bindings).flat();
      expect(new Set(keys).size).toBe(Object.values(defaultBindings).flat().length);
    }),
  );
});
