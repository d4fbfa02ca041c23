const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;

const property = (name: string, value: unknown) => {
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return `    <property name="ql.${name}" value="${text.replaceAll('"', "&quot;")}"/>\n`;
};

/** A map object of one tile. */
export const objectXml = (id: number, role: string, name: string, fields: object = {}) => {
  const properties = Object.entries(fields).map(([key, value]) => property(key, value));
  const start = `  <object id="${id}" name="${name}" type="${role}" x="${16 * (id % 4)}" y="${32 * Math.floor(id / 4)}" width="16" height="16"`;
  return properties.length > 0
    ? `${start}>\n   <properties>\n${properties.join("")}   </properties>\n  </object>\n`
    : `${start}/>\n`;
};

export const mapXml = (...objects: string[]) => `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" renderorder="right-down" width="4" height="4" tilewidth="16" tileheight="16" infinite="0" nextlayerid="3" nextobjectid="9">
 <tileset firstgid="1" source="../tilesets/grass.tsx"/>
 <layer id="1" name="Ground" width="4" height="4">
  <data encoding="csv">
1,1,1,1,
1,1,1,1,
1,1,1,1,
1,1,1,1
</data>
 </layer>
 <objectgroup id="2" name="Things">
${objects.join("")} </objectgroup>
</map>
`;

const greenPixel = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M/wHwAEBgIApD5fRAAAAABJRU5ErkJggg==",
  "base64",
);

/** A game without problems, in which the item `herb` and the map `cave` are used in every way there is. */
export const smallGame: Record<string, string | Uint8Array> = {
  "questloom.json": json({
    title: "Herbs",
    start: { map: "maps/cave.tmx", spawn: "mouth", effects: [{ kind: "giveItem", item: "herb" }] },
  }),
  "tilesets/grass.png": greenPixel,
  "tilesets/grass.tsx": `<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="grass" tilewidth="1" tileheight="1" tilecount="1" columns="1">
 <image source="grass.png" width="1" height="1"/>
</tileset>
`,
  "maps/town.tmx": mapXml(
    objectXml(1, "spawn", "start"),
    objectXml(2, "portal", "CAVE"),
    objectXml(3, "portal", "trapdoor", { map: "maps/cave.tmx", spawn: "mouth", unlocked: 'has("herb")' }),
    objectXml(4, "actor", "", { actor: "witch" }),
  ),
  "maps/cave.tmx": mapXml(
    objectXml(1, "spawn", "mouth"),
    objectXml(2, "portal", "out", { map: "town" }),
    objectXml(3, "item", "", { item: "herb" }),
    objectXml(4, "trigger", "pool", { effects: [{ kind: "takeItem", item: "herb" }] }),
  ),
  "items/herb.json":
    '\ufeff{\r\n\t// Grows in the dark\r\n\t"name": "Herb",\r\n\t"icon": { "image": "tilesets/grass.png" },\r\n}\r\n',
  "variables/met.json": json({ description: "Has met the witch" }),
  "shops/hut.json": json({ name: "Hut", stock: [{ item: "herb" }] }),
  "actors/witch.json": json({ name: "Witch", talk: { dialogs: [{ dialog: "witch" }] }, shop: "hut" }),
  "dialogs/witch.json": json({
    nodes: [
      {
        kind: "line",
        id: "hello",
        text: 'A herb? You have {count("herb")}.',
        choices: [
          {
            id: "go",
            text: "To the cave",
            when: 'not met and has("herb") or count("herb") > 2 or inArea("cave", "pool")',
            effects: [
              { kind: "startQuest", quest: "brew" },
              { kind: "setVariable", variable: "met", value: "true" },
              { kind: "teleport", map: "maps/cave.tmx", spawn: "mouth" },
            ],
          },
          { id: "stay", text: "Later", next: "leap" },
        ],
      },
      { kind: "jump", id: "leap", node: "Farewell" },
      { kind: "section", id: "bye", name: "Farewell" },
    ],
  }),
  "quests/brew.json": json({
    title: "Brew",
    rewards: { items: [{ item: "herb" }] },
    tasks: [
      { kind: "discover", id: "find", text: "Find the pool", map: "maps/cave.tmx", area: "pool" },
      { kind: "fetch", id: "pick", text: "Pick a herb", item: "herb", after: ["find"] },
    ],
  }),
  "languages/fr.json": json({
    name: "Français",
    texts: {
      "dialog/witch/nodes/hello/text": {
        text: 'Une plante ? Tu en as {count("herb")}.',
        source: 'A herb? You have {count("herb")}.',
      },
      "item/herb/name": { text: "Plante", source: "Herb" },
    },
  }),
};
