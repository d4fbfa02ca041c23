import { expect, test } from "vitest";
import { testContent } from "../testing";
import { checkWorld } from "./check";
import { thing, worldSpec, type MapPlan } from "./testing/maps";

const actors = { npc: {}, guard: { behaviour: { kind: "patrol" } } };
const room = { rows: ["@"] };
function problems(plan: Partial<MapPlan>) {
  const plans = {
    here: { rows: ["@.#"], ...plan },
    "a/cave": room,
    "b/cave": room,
    slanted: { ...room, orientation: "isometric" as const },
  };
  return [...checkWorld(testContent(worldSpec(plans, { actors })))].map(
    ({ severity, code, part }) => `${severity} ${code} ${part}`,
  );
}
const inWall = { x: 40, y: 16 };
const inOpen = { x: 24, y: 16 };

test.each([
  [thing("portal", { map: "a/cave" }), undefined],
  [thing("portal", { map: "moon" }), "error portal-to-nowhere 2"],
  [thing("portal"), "error portal-to-nowhere 2"],
  [thing("portal", { name: "CAVE" }), "error ambiguous-map 2"],
  [thing("portal", { map: "slanted" }), "error unplayable-map 2"],
  [thing("spawn", { name: "player", ...inWall }), "error spawn-in-wall 2"],
  [thing("spawn", { name: "BLACKSMITH", ...inWall }), "warning spawn-in-wall 2"],
  [thing("actor", { actor: "npc", ...inWall }), "warning actor-in-wall 2"],
  [thing("actor", { actor: "npc", ...inOpen }), undefined],
  [thing("actor", { actor: "guard", ...inOpen }), "warning patrol-without-path 2"],
  [thing("item"), "warning empty-object 2"],
  [
    {
      className: "item",
      properties: [
        { name: "ql.item", type: "string", value: "key" },
        { name: "ql.count", type: "int", value: -1 },
      ],
    },
    "error unreadable-property 2",
  ],
])("finds what is wrong with object %#", (object, expected) => {
  expect(problems({ objects: [object] })).toEqual(expected ? [expected] : []);
});

test("a spawn in a wall is an error once a portal leads to it", () => {
  const objects = [thing("spawn", { name: "nook", ...inWall }), thing("portal", { spawn: "nook" })];
  expect(problems({ objects })).toEqual(["error spawn-in-wall 2"]);
});
