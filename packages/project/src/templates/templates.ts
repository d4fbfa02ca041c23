import { createContent, type Actor } from "@questloom/core";
import {
  createMap,
  createObject,
  createObjectLayer,
  createTileLayer,
  relativePath,
  TileGrid,
  type TiledMap,
} from "@questloom/tiled";
import { contentOf } from "../content/content-of";
import { encodeDoc } from "../documents/codec";
import { contentDoc, settingsDoc, type Doc, type Project } from "../documents/doc";
import { contentPath, SETTINGS_PATH } from "../documents/paths";
import { schemaFile, schemasUsedBy } from "../documents/schemas";
import type { ProjectFiles } from "../workspace/workspace";

/** "empty" has no file at all, for a game that is about to be imported. */
export const TEMPLATES = ["blank", "sample", "empty"] as const;
export type Template = (typeof TEMPLATES)[number];

const FIRST_MAP = "maps/start.tmx";
/** Its first tile is plain grass. */
const OUTDOOR_TILESET = "tilesets/outdoors.tsx";
const SPAWN = "start";

function meadow(): TiledMap {
  const [width, height, tile] = [30, 20, 16];
  const grid = TileGrid.empty.edit().fill({ x: 0, y: 0, width, height }, 1).done();
  const middle = { x: (width / 2) * tile, y: (height / 2) * tile, width: tile, height: tile };
  return createMap({
    width,
    height,
    tileWidth: tile,
    tileHeight: tile,
    tilesets: [{ firstGid: 1, source: relativePath(FIRST_MAP, OUTDOOR_TILESET) }],
    layers: [
      createTileLayer({ id: 1, name: "Ground", grid }),
      createTileLayer({ id: 2, name: "Details" }),
      createObjectLayer({
        id: 3,
        name: "Objects",
        objects: [createObject({ id: 1, name: SPAWN, className: "spawn", ...middle })],
      }),
    ],
  });
}

/** The sample's art and hero, and one map to stand on. */
function blankDocuments({ project }: ProjectFiles, title: string): Map<string, Doc> {
  const sample = contentOf(project);
  const { settings } = createContent();
  const heroId = sample.settings.player.actor;
  const hero = sample.actors.get(heroId);
  const made = new Map<string, Doc>([[FIRST_MAP, { type: "map", value: meadow() }]]);
  const start = { ...settings.start, map: FIRST_MAP, spawn: SPAWN };
  made.set(SETTINGS_PATH, settingsDoc({ ...settings, title, start, player: sample.settings.player }));
  if (hero) {
    const { name, portrait, look, body }: Actor = hero;
    made.set(contentPath("actor", heroId), contentDoc("actor", { name, portrait, look, body }));
  }
  const art = [...project].filter(([path]) => /^(tilesets|sprites|portraits)\//.test(path));
  return new Map([...art, ...made]);
}

function sampleDocuments({ project }: ProjectFiles, title?: string): Project {
  const settings = project.get(SETTINGS_PATH);
  if (title === undefined || settings?.type !== "settings") return project;
  return new Map(project).set(SETTINGS_PATH, { ...settings, value: { ...settings.value, title } });
}

/** The files of a new project. `sample` is the sample game, which a blank project takes its art from. */
export async function templateFiles(
  template: Template,
  sample: ProjectFiles,
  title?: string,
): Promise<Map<string, Uint8Array>> {
  if (template === "empty") return new Map();
  const docs =
    template === "blank" ? blankDocuments(sample, title ?? "My game") : sampleDocuments(sample, title);
  const files = new Map<string, Uint8Array>();
  for (const [path, doc] of docs) {
    files.set(path, await (doc.type === "asset" ? sample.readAsset(path) : encodeDoc(path, doc)));
  }
  for (const [path, kind] of schemasUsedBy(docs.values())) files.set(path, schemaFile(kind));
  return files;
}
