import { checkContent, feetOf, reachableArea, type Content } from "@questloom/core";
import { testGame, type TestGame } from "@questloom/core/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { hasData } from "../../../../e2e/support/data";
import { contentOfData } from "../../../../e2e/support/data-content";

/** Clicks a pixel until the player is on another map. A far one takes a few clicks. */
function leaveBy(play: TestGame, x: number, y: number) {
  const { map } = play.state.world;
  for (let clicks = 0; clicks < 5 && play.state.world.map === map; clicks++) {
    play.send({ type: "walkTo", x, y });
    while (play.state.world.player.path.length > 0) play.wait();
  }
  return play.state.world;
}

describe.skipIf(!hasData("bludbourne"))("the reference game's folder, as it is", () => {
  let content: Content;
  beforeAll(async () => void (content = await contentOfData("bludbourne")));

  test("can be walked from the town to the castle, and back", () => {
    const play = testGame(content);
    expect(play.state.world).toMatchObject({ map: "maps/town.tmx", player: { x: 216, y: 448 } });
    expect(leaveBy(play, 216, 479)).toMatchObject({ map: "maps/topworld.tmx", player: { x: 264, y: 864 } });
    expect(leaveBy(play, 888, 152)).toMatchObject({
      map: "maps/castle_of_doom.tmx",
      player: { x: 256, y: 1256 },
    });
    expect(leaveBy(play, 256, 1279)).toMatchObject({ map: "maps/topworld.tmx", player: { x: 840, y: 160 } });
    expect(leaveBy(play, 216, 856)).toMatchObject({ map: "maps/town.tmx", player: { x: 216, y: 448 } });
    expect(play.warnings).toEqual([]);
  });

  test.each([
    ["west", 8, 24, -1, 0],
    ["east", 632, 24, 1, 0],
    ["north", 264, 12, 0, -1],
  ])("has a way out of town to the %s, beyond the map's edge", (_name, x, y, dx, dy) => {
    const play = testGame(content).send(
      { type: "warp", map: "maps/town.tmx", x, y },
      { type: "walk", x: dx, y: dy },
    );
    expect(play.wait(20).state.world.map).toBe("maps/topworld.tmx");
  });

  test("has no error, and every place for a quest's item can be reached", () => {
    expect(checkContent(content).filter(({ severity }) => severity === "error")).toEqual([]);
    for (const path of ["maps/town.tmx", "maps/topworld.tmx"]) {
      const map = content.maps.get(path)!;
      const start = map.objects.find(({ name }) => name === "PLAYER_START")!;
      const strips = reachableArea(content, map, feetOf(start.shape));
      const items = map.objects.filter(({ role }) => role === "item").map(({ shape }) => shape);
      const reached = items.filter((item) =>
        strips.some(
          (strip) =>
            strip.left < item.right &&
            strip.right > item.left &&
            strip.top < item.bottom &&
            strip.bottom > item.top,
        ),
      );
      expect(reached).toHaveLength(path === "maps/town.tmx" ? 6 : 10);
    }
  });
});

describe.skipIf(!hasData("tuxemon"))("Tuxemon's maps", () => {
  test("each start the player somewhere open, and keep them out of objects typed collision", async () => {
    const content = await contentOfData("tuxemon");
    expect(content.maps.size).toBeGreaterThan(10);
    for (const [path, map] of content.maps) {
      const play = testGame({
        ...content,
        settings: { ...content.settings, start: { ...content.settings.start, map: path } },
      });
      const boxes = map.objects
        .filter(({ role, shape }) => role === "collision" && !shape.points)
        .map(({ shape }) => shape);
      const visited = new Set<string>();
      for (const [x, y] of [
        [1, 0],
        [0, 1],
        [-1, 0],
        [0, -1],
        [1, 1],
        [-1, 1],
      ]) {
        play.send({ type: "walk", x, y });
        for (let tick = 0; tick < 90; tick++) {
          const feet = play.wait().state.world.player;
          visited.add(`${Math.floor(feet.x / 16)} ${Math.floor(feet.y / 16)}`);
          const hit = boxes.find(
            ({ left, top, right, bottom }) =>
              feet.x > left && feet.x < right && feet.y - 4 > top && feet.y - 4 < bottom,
          );
          if (hit) expect.unreachable(`${path}: the player is inside ${JSON.stringify(hit)}`);
        }
      }
      expect(visited.size, path).toBeGreaterThan(4);
    }
    expect(
      content.maps.get("maps/taba_town.tmx")!.objects.filter(({ role }) => role === "collision").length,
    ).toBeGreaterThan(10);
  });
});
