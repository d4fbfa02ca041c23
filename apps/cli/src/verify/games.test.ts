import { join } from "node:path";
import { runReplay, type Content, type GameMap, type GameObject } from "@questloom/core";
import { contentOf, readProject } from "@questloom/project";
import { goalsOf, verify } from "@questloom/verify";
import { describe, expect, it } from "vitest";
import { importBludbourne } from "../../../../e2e/libgdx/bludbourne";
import { hasData, repoRoot } from "../../../../e2e/support/data";
import { diskStore } from "../disk/disk-store";

const verdictsOf = (content: Content, proof = verify(content)) =>
  Object.fromEntries(goalsOf(proof).map(({ id, verdict, softLock }) => [id, `${verdict}, ${softLock}`]));
const [PROVED, IMPOSSIBLE] = ["finishable, none", "impossible, none"];

it("proves every quest and the ending of the sample, with no soft-lock and nothing out of reach", async () => {
  const content = contentOf((await readProject(diskStore(join(repoRoot, "assets")))).project);
  const proof = verify(content);
  expect(verdictsOf(content, proof)).toEqual(
    Object.fromEntries([...content.quests.keys(), "ending"].map((id) => [id, PROVED])),
  );
  expect(proof.unreachable).toEqual([]);
  expect(runReplay(content, proof.replayOf(proof.ending!)!).state.ending).not.toBeNull();
});

describe.skipIf(!hasData("bludbourne"))("the reference game", async () => {
  const { content } = hasData("bludbourne") ? await importBludbourne() : ({} as never);
  const withTown = (change: (objects: readonly GameObject[]) => GameObject[]): Content => {
    const town = content.maps.get("maps/town.tmx")!;
    return {
      ...content,
      maps: new Map(content.maps).set(town.path, { ...town, objects: change(town.objects) } as GameMap),
    };
  };

  it("has three quests that can be finished, by replays that do", () => {
    const proof = verify(content);
    expect(verdictsOf(content, proof)).toEqual({ quest001: PROVED, quest002: PROVED, quest003: PROVED });
    for (const goal of proof.quests)
      expect(runReplay(content, proof.replayOf(goal)!).completedQuests).toEqual([goal.id]);
  });

  it("loses only the baby's quest when the baby is walled in", () => {
    const walled = withTown((objects) => {
      const { shape } = objects.find(
        ({ role, fields }) => role === "actor" && fields.actor === "QUEST003_TASK002",
      )!;
      const block = {
        left: shape.left - 32,
        top: shape.top - 32,
        right: shape.right + 32,
        bottom: shape.bottom + 32,
      };
      return [
        ...objects,
        { id: 9999, name: "", role: "collision", shape: block, fields: { when: "", hidden: false } },
      ];
    });
    const proof = verify(walled);
    expect(verdictsOf(walled, proof)).toEqual({ quest001: PROVED, quest002: PROVED, quest003: IMPOSSIBLE });
    expect(proof.quests[2].cause.at(-1)?.text).toMatch(/behind walls/);
  });

  it("loses only the beast quest when the town has no exits", () => {
    const shut = withTown((objects) => objects.filter(({ role }) => role !== "portal"));
    expect(verdictsOf(shut)).toEqual({ quest001: IMPOSSIBLE, quest002: PROVED, quest003: PROVED });
  });
});
