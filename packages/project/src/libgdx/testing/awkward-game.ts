import { encode } from "fast-png";
import { contentOf } from "../../content/content-of";
import { readProject, changeProject } from "../../workspace/whole-project";
import { memoryStore } from "../../stores/memory-store";
import { importLibgdx } from "../import";
import { readLibgdxGame } from "../source/game";

/** Each pixel's red is its x, and its green its y. */
const png = (width: number, height: number) =>
  encode({
    width,
    height,
    channels: 3,
    data: Uint8Array.from(
      { length: width * height * 3 },
      (_, at) => [Math.floor(at / 3) % width, Math.floor(at / 3 / width), 0][at % 3],
    ),
  });

const choice = (
  sourceId: string,
  destinationId: string,
  choicePhrase: string,
  event?: string,
  more = {},
) => ({
  class: "cn.example.talk.Answer",
  sourceId,
  destinationId,
  choicePhrase,
  conversationCommandEvent: event,
  ...more,
});
const walking = ["DOWN", "LEFT", "RIGHT", "UP"].map((way, x) => ({
  animationType: `WALK_${way}`,
  frameDuration: 0.2,
  texturePaths: ["ART/Walker.png"],
  gridPoints: [0, 1, 2].map((y) => ({ x, y })),
}));
const still = [
  {
    animationType: "IMMOBILE",
    frameDuration: 1,
    texturePaths: ["art/walker.png"],
    gridPoints: [{ x: 2, y: 1 }],
  },
];
const object = (id: number, name: string, x: number, y: number, task = "") =>
  `<object id="${id}" name="${name}" x="${x}" y="${y}" width="32" height="32">${task && `<properties><property name="taskID" type="int" value="${task}"/></properties>`}</object>`;
const map = (layers: Record<string, string>) => `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.2" orientation="orthogonal" width="8" height="8" tilewidth="32" tileheight="32">
 <tileset firstgid="1" source="../sets/ground.tsx"/>
 <layer name="Background_Layer" width="8" height="8"><data encoding="csv">${Array(64).fill(1)}</data></layer>
 ${Object.entries(layers)
   .map(([name, objects]) => `<objectgroup name="${name}">${objects}</objectgroup>`)
   .join("\n")}
</map>`;

/** A game as the book's readers make them: other folders, 32 px tiles, Chinese, and fields and events of its own. */
export const awkwardGame: Record<string, string | Uint8Array> = {
  "art/walker.png": png(96, 192),
  "art/ground.png": png(64, 32),
  "art/icons.png": png(32, 32),
  "art/icons.atlas": "icons.png\nsize:32,32\nTEA\nbounds:0,0,8,8\nFAN\nbounds:8,4,6,2\nrotate:90\n",
  "sets/ground.tsx": `<tileset name="ground" tilewidth="32" tileheight="32" tilecount="2" columns="2"><image source="C:\\work\\ground.png" width="64" height="32"/></tileset>`,
  "world/村子.tmx": map({
    MAP_SPAWNS_LAYER: `${object(1, "PLAYER_START", 32, 192)}${object(2, "AUNT", 96, 32)}<object id="3" name="NPC_START" x="192" y="224"/>${object(4, "GHOST", 0, 0)}`,
    MAP_PORTAL_LAYER: object(5, "TEA_HILL", 224, 96) + object(6, "CELLAR", 0, 96),
  }),
  "world/teahill.tmx": map({
    MAP_SPAWNS_LAYER: object(1, "PLAYER_START", 96, 96),
    MAP_PORTAL_LAYER: object(2, "村子", 0, 96),
    MAP_QUEST_ITEM_SPAWN_LAYER: object(3, "7", 192, 32, "10") + object(4, "7", 192, 192, "10"),
    MAP_ENEMY_SPAWN_LAYER: object(5, "hill", 0, 0),
  }),
  "world/under.tmx": map({}),
  "pack/Examples/castle.tmx": map({ Collisions: object(1, "", 0, 0) }),
  "sound/teahill.ogg": "not heard in a test",
  "sound/boop.wav": "not heard in a test",
  "data/people.json": JSON.stringify([
    { entityID: "HERO", state: "IDLE", inventory: ["FAN", "NOTHING"], animationConfig: walking },
    { entityID: "DOG", state: "WALKING", animationConfig: walking },
    {
      entityID: "AUNT",
      name: "王阿姨",
      state: "IMMOBILE",
      direction: "LEFTDOWN",
      conversationConfigPath: "talk\\Aunt.json",
      questConfigPath: "jobs/tea.json",
      age: 61,
      animationConfig: still,
    },
    {
      entityID: "BOAR",
      entityProperties: {
        ENTITY_HEALTH_POINTS: "9",
        ENTITY_MAGIC_ATTACK_POINTS: 1,
        ENTITY_PHYSICAL_ATTACK_POINTS: { value: "4" },
      },
      animationConfig: still,
    },
  ]),
  "data/leaf.txt": "{entityID: LEAF, state: IMMOBILE, itemTypeID: TEA}",
  "data/weed.json": "{entityID: LEAF, state: IMMOBILE, itemTypeID: FAN}",
  "data/zones.json": "[{zoneID: hill, monsters: [BOAR, YETI]}]",
  "data/things.json": `[
    { itemTypeID: TEA, itemAttributes: 4, itemUseType: 2048, itemShortDescription: 茶叶, itemValue: -1 } // no value
    { itemTypeID: FAN, itemAttributes: 2, itemUseType: 68, itemUseTypeValue: 3, itemShortDescription: "A fan {paper}", itemValue: 12, weight: .5 }
  ]`,
  "talk/aunt.json": JSON.stringify({
    conversations: {
      a: { id: "a", dialog: "帮我采茶，好吗？{笑}", mood: "warm" },
      constructor: { id: "constructor", dialog: "晚安" },
    },
    associatedChoices: {
      a: [
        choice("a", "a", "好", "ACCEPT_QUEST"),
        choice("a", "constructor", "住店", "INN_SLEEP", { cost: 5 }),
        choice("a", "gone", "再见"),
      ],
      constructor: [],
    },
    currentConversationID: "a",
    voice: { pitch: 2 },
  }),
  "talk/broken.json": "{\nconversations: {\n1: {\ndialog: Well, well\n}\n}\n}",
  "jobs/tea.json": JSON.stringify({
    questTitle: "采茶",
    questID: "7",
    goldReward: 15,
    chapter: 2,
    questTasks: {
      10: {
        id: "10",
        questType: "FETCH",
        taskPhrase: "两片茶叶",
        taskProperties: { TARGET_TYPE: "data/leaf.txt", TARGET_LOCATION: "TEA_HILL", HINT: "east" },
      },
      2: { id: "2", questType: "RETURN", taskPhrase: "回去" },
    },
    questTaskDependencies: { 2: [{ sourceId: "2", destinationId: "10" }] },
  }),
  "jobs/odd.json": JSON.stringify({
    questTitle: "Odd jobs",
    questID: 8,
    questTasks: {
      1: { id: 1, questType: "KILL", taskProperties: { TARGET_TYPE: "BOAR", TARGET_NUM: "3" } },
      2: { id: 2, questType: "DANCE" },
    },
    questTaskDependencies: {
      1: [{ sourceId: 1, destinationId: 2 }],
      2: [
        { sourceId: 2, destinationId: 1 },
        { sourceId: 2, destinationId: 9 },
      ],
    },
  }),
};

/** Imports files, saves the result and opens it again, as the command and the editor do. */
export async function importFiles(files: Record<string, string | Uint8Array>, hints = {}) {
  const result = await importLibgdx(await readLibgdxGame(memoryStore(files)), hints);
  const store = memoryStore({});
  await changeProject(store, () => result.changes);
  const { project, readAsset } = await readProject(store);
  return { ...result, project, readAsset, content: contentOf(project) };
}
