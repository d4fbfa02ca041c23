import { TILE, type Tile, type Tileset } from "./tileset";

/** The tileset as a Tiled TSX file, laid out as Tiled saves it. */
export function toTsx(tileset: Tileset): string {
  const { name, picture, tiles } = tileset;
  const columns = picture.width / TILE;
  const attributes = {
    version: "1.10",
    name,
    tilewidth: TILE,
    tileheight: TILE,
    tilecount: (columns * picture.height) / TILE,
    columns,
  };
  const lines = element("tileset", attributes, [
    ...element("image", { source: `${name}.png`, width: picture.width, height: picture.height }),
    ...tiles.flatMap(tileElement),
    ...wangSets(tileset),
  ]);
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...lines, ""].join("\n");
}

function tileElement({ id, piece, solid, frameIds }: Tile): string[] {
  const shapes = solid.flatMap(([x, y, width, height], index) =>
    element("object", { id: index + 1, x, y, width, height }),
  );
  const frames = frameIds.flatMap((tileid) =>
    element("frame", { tileid, duration: piece.frameMilliseconds ?? 200 }),
  );
  const children = [
    ...(shapes.length > 0 ? element("objectgroup", { draworder: "index", id: 2 }, shapes) : []),
    ...(frames.length > 0 ? element("animation", {}, frames) : []),
  ];
  const { probability } = piece;
  return children.length > 0 || probability !== undefined
    ? element("tile", { id, probability }, children)
    : [];
}

function wangSets({ terrains, tiles }: Tileset): string[] {
  if (terrains.length === 0) return [];
  const colours = terrains.flatMap((terrain, index) => {
    const tile = tiles.find(({ corners }) => corners?.every((corner) => corner === index + 1))?.id;
    return element("wangcolor", { name: terrain.name, color: terrain.colour, tile, probability: 1 });
  });
  const wangTiles = tiles.flatMap(({ id, corners }) => {
    if (!corners) return [];
    const [topLeft, topRight, bottomLeft, bottomRight] = corners;
    return element("wangtile", {
      tileid: id,
      wangid: `0,${topRight},0,${bottomRight},0,${bottomLeft},0,${topLeft}`,
    });
  });
  return element(
    "wangsets",
    {},
    element("wangset", { name: "Ground", type: "corner", tile: -1 }, [...colours, ...wangTiles]),
  );
}

function element(
  tag: string,
  attributes: Record<string, string | number | undefined>,
  children: readonly string[] = [],
): string[] {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [`${key}="${value}"`],
  );
  const opening = [tag, ...written].join(" ");
  return children.length > 0
    ? [`<${opening}>`, ...children.map((line) => ` ${line}`), `</${tag}>`]
    : [`<${opening}/>`];
}
