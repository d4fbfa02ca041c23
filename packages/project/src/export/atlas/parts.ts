import {
  actorFrames,
  collectionOf,
  contentKinds,
  walkFields,
  type ActorLook,
  type Content,
  type GameMap,
  type Picture,
} from "@questloom/core";
import { normalizePath, resolveTileset, type Rect, type Size } from "@questloom/tiled";

/** A rectangle of an image that the game draws by itself. */
export interface Part extends Rect {
  readonly image: string;
  readonly transparentColor?: string;
}
type SizeOf = (path: string) => Size | undefined;

function tilesOf({ tileset }: GameMap["tilesets"][number], imageSize: SizeOf): Part[] {
  const { idCount, tile, image } = resolveTileset(tileset, "", { imageSize });
  const ids = image ? Array.from({ length: idCount }, (_, id) => id) : tileset.tiles.map(({ id }) => id);
  return ids
    .flatMap((id) => tile(id) ?? [])
    .map(({ rect, image }) => ({ ...rect, image: image.path, transparentColor: image.transparentColor }));
}

function framesOf(look: ActorLook, sizeOf: SizeOf): Part[] {
  const sheet = sizeOf(normalizePath(look.image)) ?? { width: 0, height: 0 };
  return (["down", "left", "right", "up"] as const).flatMap((facing) =>
    [true, false].flatMap((moving) => actorFrames(look, facing, moving, sheet)),
  );
}

function picturesOf(content: Content): Picture[] {
  const pictures: Picture[] = [];
  for (const kind of contentKinds) {
    for (const thing of collectionOf(content, kind).values()) {
      walkFields(kind.fields, thing, ({ field, value }) => {
        if (
          field.type === "group" &&
          ["image", "x", "y", "width", "height"].every((key) => key in field.fields)
        )
          pictures.push(value as Picture);
      });
    }
  }
  return pictures;
}

/** Every tile, frame of an actor, icon and portrait. Some come more than once. */
export function partsOf(content: Content, sizeOf: SizeOf): Part[] {
  const used = [...content.maps.values()].flatMap(({ tilesets }) => tilesets);
  const tilesets = new Map(used.map((each) => [JSON.stringify(each.tileset), each]));
  return [
    ...[...tilesets.values()].flatMap((each) => tilesOf(each, sizeOf)),
    ...[...content.actors.values()].flatMap(({ look }) => (look ? framesOf(look, sizeOf) : [])),
    ...picturesOf(content),
  ].map((part) => ({ ...part, image: normalizePath(part.image) }));
}
