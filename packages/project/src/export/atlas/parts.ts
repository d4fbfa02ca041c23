import {
  actorFrames,
  filesNamedIn,
  type ActorLook,
  type Content,
  type GameMap,
  type Picture,
} from "@questloom/core";
import { normalizePath, resolveTileset, type Rect, type Size } from "@questloom/tiled";

/** One use of an image. */
export interface Part {
  readonly image: string;
  /** What is drawn by itself; a width or height of 0 reaches to the edge. Absent for a use that needs the file. */
  readonly rect?: Rect;
  readonly transparentColor?: string;
  /** The same for parts that the game needs at the same times: those of the same maps, or the same kind of art. */
  readonly group: string;
}
type SizeOf = (path: string) => Size | undefined;
type Cut = Omit<Part, "group">;

/** A sheet with more tiles or frames than this gains nothing by being cut up. */
const MAX_FRAMES = 16_384;
const WHOLE: Rect = { x: 0, y: 0, width: 0, height: 0 };

function tilesOf(tileset: GameMap["tilesets"][number]["tileset"], imageSize: SizeOf): Cut[] {
  const { idCount, tile, image } = resolveTileset(tileset, "", { imageSize });
  if (image && idCount > MAX_FRAMES) return [{ image: image.path }];
  const ids = image ? Array.from({ length: idCount }, (_, id) => id) : tileset.tiles.map(({ id }) => id);
  return ids
    .flatMap((id) => tile(id) ?? [])
    .map(({ rect, image }) => ({ rect, image: image.path, transparentColor: image.transparentColor }));
}

/** Every cell of the actor's sheet, since a cutscene may pose it in any; and the frames from other sheets. */
function framesOf(look: ActorLook, sizeOf: SizeOf): Cut[] {
  const { image, frameWidth: width, frameHeight: height } = look;
  const sheet = sizeOf(image) ?? { width: 0, height: 0 };
  const [columns, rows] = [Math.ceil(sheet.width / width), Math.ceil(sheet.height / height)];
  const cells: Cut[] =
    columns * rows <= MAX_FRAMES
      ? Array.from({ length: columns * rows }, (_, cell) => ({
          image,
          rect: { x: (cell % columns) * width, y: Math.floor(cell / columns) * height, width, height },
        }))
      : [{ image }];
  const picked = (["down", "left", "right", "up"] as const).flatMap((facing) =>
    [true, false].flatMap((moving) => actorFrames(look, facing, moving, sheet)),
  );
  return [...cells, ...picked.map((rect) => ({ image: rect.image, rect }))];
}

/** What fields name, apart from actors' sheets. */
function picturesOf(content: Content): Cut[] {
  return filesNamedIn(content).flatMap(({ id: image, entry: { siblings } }): Cut[] => {
    if ("column" in siblings) return [];
    if (!("x" in siblings && "width" in siblings)) return [{ image }];
    const rect = siblings as Picture;
    return [{ image, rect: rect.width && rect.height ? rect : WHOLE }];
  });
}

/** Every use of an image: as a tile, an actor's frame, an icon or a portrait, or as a file. Many come more than once. */
export function partsOf(content: Content, sizeAt: SizeOf): Part[] {
  const sizeOf: SizeOf = (path) => sizeAt(normalizePath(path));
  const inGroup = (group: string, cuts: readonly Cut[]): Part[] =>
    cuts.map((cut) => ({ ...cut, image: normalizePath(cut.image), group }));
  const maps = [...content.maps.values()];

  const tilesets = new Map<string, { cuts: Cut[]; users: string[] }>();
  for (const { path, tilesets: used } of maps) {
    for (const { tileset } of used) {
      const key = JSON.stringify(tileset);
      const known = tilesets.get(key) ?? { cuts: tilesOf(tileset, sizeOf), users: [] };
      tilesets.set(key, known);
      known.users.push(path);
    }
  }
  const ofLayers = maps.flatMap(({ layers }) =>
    layers.flatMap((layer) => (layer.kind === "image" ? { image: layer.image.path } : [])),
  );
  const frames = [...content.actors.values()].flatMap(({ look }) => (look ? framesOf(look, sizeOf) : []));
  return [
    ...[...tilesets.values()].flatMap(({ cuts, users }) => inGroup(users.join("\n"), cuts)),
    ...inGroup("actors", frames),
    ...inGroup("pictures", [...picturesOf(content), ...ofLayers]),
  ];
}
