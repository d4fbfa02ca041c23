import { expect, test } from "vitest";
import { expectToSurviveMutation } from "../../../../../e2e/support/mutate";
import { Preferences, rebind, textSpeeds } from "./preferences";
import { memoryShelf } from "./shelf";

test("mutated options of a player", () => {
  const shelf = memoryShelf();
  new Preferences(shelf).change({ language: "fr", musicVolume: 0.5 });
  const [key] = shelf.keys();
  return expectToSurviveMutation({ [key]: shelf.get(key) }, 100, (bytes) => {
    shelf.set(key, bytes.toString());
    const { bindings, textSpeed, musicVolume } = new Preferences(shelf).options;
    expect(rebind(bindings, "up", "KeyK").up[0]).toBe("KeyK");
    expect(textSpeeds[textSpeed] + musicVolume).toBeLessThanOrEqual(3);
  });
});
