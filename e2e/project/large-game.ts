import { mapXml, objectXml, smallGame } from "../../packages/project/src/testing/small-game";

const LINES = 12;
const SIDE = 40;

function dialog(chapter: number, index: number) {
  const nodes = Array.from({ length: LINES }, (_, line) => ({
    kind: "line",
    id: `n${line}`,
    text: `Line ${line} of talk ${index}: you hold {count("item${chapter}")} of them.`,
    choices: [
      {
        id: "yes",
        text: `Go on with part ${chapter}`,
        when: `gold > ${chapter * LINES + line} or not flag${chapter}`,
        effects: [
          { kind: "setVariable", variable: `flag${chapter}`, value: "true" },
          { kind: "startQuest", quest: `quest${chapter}` },
        ],
        next: line + 1 < LINES ? `n${line + 1}` : "",
      },
      { id: "no", text: "Goodbye" },
    ],
  }));
  return { nodes };
}

function map(chapter: number, chapters: number) {
  const row = Array(SIDE).fill(1).join(",");
  return mapXml(
    objectXml(1, "spawn", "start"),
    objectXml(2, "portal", "on", { map: `maps/map${(chapter + 1) % chapters}.tmx`, spawn: "start" }),
    objectXml(3, "actor", "", { actor: `actor${chapter}` }),
    objectXml(4, "item", "", { item: `item${chapter}` }),
  )
    .replaceAll('width="4" height="4"', `width="${SIDE}" height="${SIDE}"`)
    .replace(/(?<=csv">\n)[^<]*/, `${Array(SIDE).fill(row).join(",\n")}\n`);
}

/** A game without problems. Each chapter has a 40 × 40 map, four dialogs of 12 lines, a quest, an actor, an item and a variable. */
export function largeGame(chapters: number): Record<string, string | Uint8Array> {
  const things: Record<string, object> = { questloom: { start: { map: "maps/map0.tmx" } } };
  const files = Object.fromEntries(
    Object.entries(smallGame).filter(([path]) => path.startsWith("tilesets/")),
  );
  for (let chapter = 0; chapter < chapters; chapter++) {
    const talks = [0, 1, 2, 3].map((index) => `talk${chapter}-${index}`);
    talks.forEach((id, index) => (things[`dialogs/${id}`] = dialog(chapter, index)));
    const dialogs = talks.map((id) => ({ dialog: id, when: `not visited("${id}")` }));
    things[`actors/actor${chapter}`] = { name: `Actor ${chapter}`, talk: { dialogs } };
    things[`items/item${chapter}`] = { name: `Item ${chapter}` };
    things[`variables/flag${chapter}`] = {};
    things[`quests/quest${chapter}`] = {
      title: `Quest ${chapter}`,
      tasks: [
        { kind: "fetch", id: "find", text: "Find it", item: `item${chapter}` },
        { kind: "return", id: "back", text: "Bring it back", actor: `actor${chapter}`, after: ["find"] },
      ],
    };
    files[`maps/map${chapter}.tmx`] = map(chapter, chapters);
  }
  for (const [path, thing] of Object.entries(things)) files[`${path}.json`] = JSON.stringify(thing, null, 2);
  return files;
}
