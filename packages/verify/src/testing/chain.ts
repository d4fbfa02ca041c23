import { actor, game, item, offers, portal, room, start, talker } from "./games";

const ROWS = [
  "####################",
  "#..................#",
  "#..A....##....B....#",
  "#.......##.........#",
  "<w@.....##........e>",
  "#.......##.........#",
  "#..b....##....a....#",
  "#..................#",
  "####################",
];

/** A row of maps with two quests on each. Each quest needs the one before, and the way on opens with the second. */
export function chainedGame(mapCount: number) {
  const spec = { items: {}, actors: {}, dialogs: {}, quests: {} } as Record<string, Record<string, object>>;
  const maps = Array.from({ length: mapCount }, (_, index) => {
    const [first, second] = [index * 2, index * 2 + 1].map((number) => {
      const id = `q${number}`;
      spec.items[id] = { name: `Token ${number}`, quest: true };
      spec.actors[id] = talker(id, { name: `Giver ${number}` });
      spec.dialogs[id] = offers({ when: `questAvailable("${id}")`, effects: [start(id)] });
      spec.quests[id] = {
        requires: number > 0 ? [`q${number - 1}`] : [],
        rewards: { gold: 5, xp: 5 },
        tasks: [
          { kind: "fetch", id: "get", item: id },
          { kind: "return", id: "back", after: ["get"] },
        ],
      };
      return { id, giver: actor(id), token: item(id, { when: `questActive("${id}")` }) };
    });
    return room(`m${index}.tmx`, ROWS, {
      A: first.giver,
      a: first.token,
      B: second.giver,
      b: second.token,
      w: { role: "spawn", name: "west" },
      e: { role: "spawn", name: "east" },
      "<": index > 0 ? portal(`m${index - 1}.tmx`, { spawn: "east" }) : [],
      ">":
        index < mapCount - 1
          ? portal(`m${index + 1}.tmx`, { spawn: "west", unlocked: `questDone("${second.id}")` })
          : [],
    });
  });
  return game(maps, spec);
}
