import { CHUNK_SIZE, LIMITS } from "@questloom/tiled";
import * as z from "zod";
import { contentKinds, settingsFields } from "../content/content";
import { schemaOf } from "../content/schema";
import { isObject } from "../formats/json";
import { mapFields, objectRoles } from "./map/roles";

/*
 * What a bundle's files must hold. Values that have fields get their defaults at every depth, so a bundle still
 * plays when a later release adds a field. Unknown keys are kept.
 */

const [text, flag, number, whole] = [z.string(), z.boolean(), z.number(), z.int().min(0)];
/** Any number that a map's file may give: what plays in the editor must play from a bundle. */
const id = number;
const objectOf = z.looseObject;
const listOf = z.array;
/** Gives a `Map`, since zod's records lose the key `__proto__`. */
const byId = (value: z.ZodType) =>
  z.preprocess((stored) => (isObject(stored) ? new Map(Object.entries(stored)) : stored), z.map(text, value));

const cell = z
  .int()
  .min(-LIMITS.coordinate - CHUNK_SIZE)
  .max(LIMITS.coordinate);
const spot = objectOf({ x: number, y: number });
const box = objectOf({ left: number, top: number, right: number, bottom: number });
const shape = box.extend({ points: listOf(spot).optional(), open: flag.optional() });

const MAX_CHUNK_SIZE = 256;
/** The runs are not looked at one by one, which would take longer than unpacking them. */
const chunks = listOf(
  objectOf({ x: cell, y: cell, size: whole.max(MAX_CHUNK_SIZE), runs: z.custom(Array.isArray) }),
);

const layer = objectOf({
  id,
  name: text,
  role: text,
  visible: flag,
  opacity: number,
  offset: spot,
  parallax: spot,
  blendMode: text,
  tint: text.optional(),
});
const objectTile = objectOf({
  gid: id,
  box: spot.extend({ width: number, height: number }),
  matrix: listOf(number).length(6),
  opacity: number,
});
const image = objectOf({ source: text.optional() }).optional();
const tile = objectOf({
  id,
  image,
  animation: listOf(objectOf({ tileId: id, duration: number })).optional(),
});
const tileset = objectOf({
  solids: z.record(text, listOf(shape)),
  tileset: objectOf({
    tileWidth: number,
    tileHeight: number,
    spacing: number,
    margin: number,
    columns: number,
    tileCount: number,
    tileOffset: spot,
    image,
    tiles: listOf(tile),
  }),
});

const packedImage = objectOf({
  width: whole,
  height: whole,
  frames: z.record(text, listOf(listOf(number).min(6))),
});

function mapSchema(): z.ZodType {
  const objects = Object.entries(objectRoles).map(([role, { fields }]) =>
    objectOf({
      role: z.literal(role),
      id,
      name: text,
      shape,
      fields: schemaOf(fields),
      tile: objectTile.optional(),
    }),
  );
  return objectOf({
    path: text,
    orientation: text,
    renderOrder: text,
    infinite: flag,
    hexSideLength: number,
    staggerAxis: text,
    staggerIndex: text,
    skewX: number,
    skewY: number,
    background: text.optional(),
    width: whole.max(LIMITS.coordinate),
    height: whole.max(LIMITS.coordinate),
    tileWidth: number.min(0),
    tileHeight: number.min(0),
    bounds: box,
    parallaxOrigin: spot,
    fields: schemaOf(mapFields),
    tilesets: listOf(objectOf({ firstGid: id, index: whole })),
    tilesFile: text.optional(),
    layers: listOf(
      z.discriminatedUnion("kind", [
        layer.extend({ kind: z.literal("tile"), chunks }),
        layer.extend({ kind: z.literal("image"), image: objectOf({ path: text }) }),
      ]),
    ),
    objects: listOf(z.discriminatedUnion("role", objects as [(typeof objects)[number]])),
    faults: listOf(objectOf({ message: text })),
  });
}

/** Lazy, because the kinds are gathered from every system, this one too. */
export const contentFileSchema: z.ZodType = z.lazy(() => {
  const things = contentKinds.map(({ folder, fields }) => [
    folder,
    byId(schemaOf(fields)).default(new Map()),
  ]);
  return objectOf({
    settings: schemaOf(settingsFields),
    things: objectOf(Object.fromEntries(things)),
    tilesets: listOf(tileset),
    maps: listOf(mapSchema()),
    packedImages: byId(packedImage),
  });
});

export const tilesFileSchema: z.ZodType = objectOf({ layers: listOf(objectOf({ id, chunks })) });
