import { Picture } from "./picture";

export const TILE = 16;
const COLUMNS = 16;

export type Box = readonly [x: number, y: number, width: number, height: number];

/** A drawing of one or more whole tiles that stay together in the tileset. */
export type Piece = {
  readonly picture: Picture;
  /** What blocks walking, in the picture's pixels. */
  readonly solid?: readonly Box[];
  /** The frames that follow `picture`, if it is animated. */
  readonly frames?: readonly Picture[];
  readonly frameMilliseconds?: number;
  readonly probability?: number;
  /** For each tile, the numbers of the terrains at its top left, top right, bottom left and bottom right. */
  readonly corners?: readonly (readonly number[])[];
};

export type Pieces = Readonly<Record<string, Piece>>;

export type Tileset = {
  readonly name: string;
  readonly picture: Picture;
  readonly terrains: readonly Terrain[];
  readonly tiles: readonly Tile[];
  /** The id of each piece's top left tile. */
  readonly firstIds: ReadonlyMap<string, number>;
};

type Terrain = { readonly name: string; readonly colour: string };

export type Tile = {
  readonly id: number;
  readonly piece: Piece;
  readonly solid: readonly Box[];
  readonly frameIds: readonly number[];
  readonly corners?: readonly number[];
};

/** Gives each piece the first free place, so adding pieces at the end moves no tile that a map uses. */
export function packTileset(name: string, pieces: Pieces, terrains: readonly Terrain[] = []): Tileset {
  const images = new Map<number, Picture>();
  const place = (picture: Picture): number => {
    const cells = cellsOf(picture);
    let first = 0;
    const fits = (): boolean =>
      (first % COLUMNS) + picture.width / TILE <= COLUMNS &&
      cells.every(({ offset }) => !images.has(first + offset));
    while (!fits()) first++;
    for (const { x, y, offset } of cells) images.set(first + offset, picture.cropped(x, y, TILE, TILE));
    return first;
  };

  const placed = Object.entries(pieces).map(([pieceName, piece]) => ({
    pieceName,
    piece,
    first: place(piece.picture),
  }));
  const firstIds = new Map(placed.map(({ pieceName, first }) => [pieceName, first]));
  // Later frames go last, out of the way of whoever paints.
  const tiles = placed.flatMap(({ piece, first }) => {
    const frameStarts = piece.frames ? [first, ...piece.frames.map(place)] : [];
    return cellsOf(piece.picture).map(({ x, y, offset }, index) => ({
      id: first + offset,
      piece,
      solid: (piece.solid ?? []).flatMap((box) => partInTile(box, x, y)),
      frameIds: frameStarts.map((start) => start + offset),
      corners: piece.corners?.[index],
    }));
  });

  const picture = new Picture(COLUMNS * TILE, (Math.floor(Math.max(...images.keys()) / COLUMNS) + 1) * TILE);
  for (const [id, image] of images)
    picture.stamp(image, (id % COLUMNS) * TILE, Math.floor(id / COLUMNS) * TILE);
  return { name, picture, terrains, firstIds, tiles: tiles.toSorted((a, b) => a.id - b.id) };
}

function cellsOf(picture: Picture): { x: number; y: number; offset: number }[] {
  const columns = picture.width / TILE;
  return Array.from({ length: (columns * picture.height) / TILE }, (_, index) => {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    return { x: column * TILE, y: row * TILE, offset: row * COLUMNS + column };
  });
}

function partInTile([x, y, width, height]: Box, tileX: number, tileY: number): Box[] {
  const [left, top] = [Math.max(0, x - tileX), Math.max(0, y - tileY)];
  const [right, bottom] = [Math.min(TILE, x + width - tileX), Math.min(TILE, y + height - tileY)];
  return right > left && bottom > top ? [[left, top, right - left, bottom - top]] : [];
}

/** A piece that blocks across its width, for `depth` pixels up from its base. */
export function obstacle(picture: Picture, depth = 12, inset = 1): Piece {
  return { picture, solid: [[inset, picture.height - depth, picture.width - 2 * inset, depth - 1]] };
}

/** A piece that blocks everywhere. */
export function block(picture: Picture): Piece {
  return { picture, solid: [[0, 0, picture.width, picture.height]] };
}

/** Names pictures `name1`, `name2` and so on. */
export function numbered(name: string, pieces: readonly Piece[]): Pieces {
  return Object.fromEntries(pieces.map((piece, index) => [`${name}${index + 1}`, piece]));
}
