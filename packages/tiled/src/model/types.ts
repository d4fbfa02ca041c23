import type { Stored } from "../formats/stored";
import type { Point } from "../geometry/shapes";
import type { TileGrid } from "../grid/tile-grid";

/** `#rrggbb` or `#aarrggbb`, alpha first as Tiled has it. `cssColor` gives the CSS form. */
export type Color = string;

/** A value with its type. `propertyType` names one of the project's classes or enums. */
export type TypedValue = { readonly propertyType?: string } & (
  | { readonly type: "string" | "color" | "file"; readonly value: string }
  | { readonly type: "int" | "float" | "object"; readonly value: number }
  | { readonly type: "bool"; readonly value: boolean }
  | { readonly type: "class"; readonly value: readonly Property[] }
  | { readonly type: "list"; readonly value: readonly TypedValue[] }
);

export type Property = TypedValue & { readonly name: string };

export interface HasProperties {
  readonly properties: readonly Property[];
}

export interface FromFile {
  /** How the file spelled this, and what it held that the model has no field for. Pass it along unread. */
  readonly stored?: Stored;
}

export interface TiledImage {
  /** Relative to the file that names it, or a `data:` URL for an embedded image. */
  readonly source: string;
  readonly width?: number;
  readonly height?: number;
  /** The colour key, as `#rrggbb`. */
  readonly transparentColor?: Color;
}

export interface TextStyle {
  readonly text: string;
  readonly fontFamily: string;
  readonly pixelSize: number;
  readonly wrap: boolean;
  readonly color: Color;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikeout: boolean;
  readonly kerning: boolean;
  readonly horizontalAlign: "left" | "center" | "right" | "justify";
  readonly verticalAlign: "top" | "center" | "bottom";
}

export type Shape =
  | { readonly kind: "rectangle" | "ellipse" | "capsule" | "point" }
  | { readonly kind: "polygon" | "polyline"; readonly points: readonly Point[] }
  | ({ readonly kind: "text" } & TextStyle);

/** An object as its file has it: what is left out comes from its template or the default. See `resolveObject`. */
export interface MapObject extends HasProperties, FromFile {
  readonly id: number;
  readonly x: number;
  readonly y: number;
  readonly template?: string;
  readonly name?: string;
  /** Tiled's `class` or `type`. */
  readonly className?: string;
  readonly width?: number;
  readonly height?: number;
  /** Degrees, clockwise about (x, y). */
  readonly rotation?: number;
  readonly opacity?: number;
  readonly visible?: boolean;
  /** Makes it a tile object. Includes the flip bits. */
  readonly gid?: number;
  readonly shape?: Shape;
}

export type BlendMode =
  | "normal"
  | "add"
  | "multiply"
  | "screen"
  | "overlay"
  | "darken"
  | "lighten"
  | "color-dodge"
  | "color-burn"
  | "hard-light"
  | "soft-light"
  | "difference"
  | "exclusion";

export interface LayerBase extends HasProperties, FromFile {
  readonly id: number;
  readonly name: string;
  readonly className: string;
  readonly visible: boolean;
  readonly locked: boolean;
  readonly opacity: number;
  readonly offsetX: number;
  readonly offsetY: number;
  readonly parallaxX: number;
  readonly parallaxY: number;
  readonly blendMode: BlendMode;
  readonly tintColor?: Color;
}

export type LayerEncoding = "xml" | "csv" | "base64" | "zlib" | "gzip" | "zstd";

/** It has no size of its own: a finite map saves the cells that lie inside the map. */
export interface TileLayer extends LayerBase {
  readonly kind: "tile";
  readonly grid: TileGrid;
  /** Left out, it follows the map's other layers, or is CSV. */
  readonly encoding?: LayerEncoding;
}

export interface ObjectLayer extends LayerBase {
  readonly kind: "object";
  readonly objects: readonly MapObject[];
  readonly drawOrder: "topdown" | "index";
  readonly color?: Color;
}

export interface ImageLayer extends LayerBase {
  readonly kind: "image";
  readonly image?: TiledImage;
  readonly repeatX: boolean;
  readonly repeatY: boolean;
}

export interface GroupLayer extends LayerBase {
  readonly kind: "group";
  /** Bottom first. */
  readonly layers: readonly Layer[];
}

export type Layer = TileLayer | ObjectLayer | ImageLayer | GroupLayer;

export interface Frame {
  readonly tileId: number;
  /** Milliseconds. */
  readonly duration: number;
}

/** What a tileset says about one of its tiles. */
export interface Tile extends HasProperties, FromFile {
  readonly id: number;
  readonly className: string;
  readonly probability: number;
  /** In an image collection: the tile's image, and the part of it to use (all of it by default). */
  readonly image?: TiledImage;
  readonly x?: number;
  readonly y?: number;
  readonly width?: number;
  readonly height?: number;
  readonly animation?: readonly Frame[];
  /** Collision shapes, from the tile's top left. */
  readonly collision?: ObjectLayer;
}

export interface WangColor extends HasProperties {
  readonly name: string;
  readonly className: string;
  readonly color: Color;
  /** The tile that stands for it, or -1. */
  readonly tile: number;
  readonly probability: number;
}

export interface WangTile {
  readonly tileId: number;
  /** Eight colours, clockwise from the top edge (top, top right, right…). They count from 1; 0 is none. */
  readonly wangId: readonly number[];
}

export interface WangSet extends HasProperties {
  readonly name: string;
  readonly className: string;
  readonly type: "corner" | "edge" | "mixed";
  readonly tile: number;
  readonly colors: readonly WangColor[];
  readonly tiles: readonly WangTile[];
}

type ObjectAlignment =
  | "unspecified"
  | "topleft"
  | "top"
  | "topright"
  | "left"
  | "center"
  | "right"
  | "bottomleft"
  | "bottom"
  | "bottomright";

/** The ways in which a terrain brush may turn a tileset's tiles. */
export interface Transformations {
  readonly flipHorizontally: boolean;
  readonly flipVertically: boolean;
  readonly rotate: boolean;
  readonly preferUntransformed: boolean;
}

export interface TilesetGrid {
  readonly orientation: "orthogonal" | "isometric";
  readonly width: number;
  readonly height: number;
}

export interface Tileset extends HasProperties, FromFile {
  readonly name: string;
  readonly className: string;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly spacing: number;
  readonly margin: number;
  /** Worked out from the image's stated size where the file leaves them out; 0 if it states none. */
  readonly tileCount: number;
  readonly columns: number;
  /** An image collection has none. */
  readonly image?: TiledImage;
  readonly tileOffset: Point;
  readonly objectAlignment: ObjectAlignment;
  readonly tileRenderSize: "tile" | "grid";
  readonly fillMode: "stretch" | "preserve-aspect-fit";
  readonly backgroundColor?: Color;
  readonly grid?: TilesetGrid;
  readonly transformations?: Transformations;
  readonly editorSettings?: EditorSettings;
  /** Only the tiles that have something to say. `findTile` looks one up. */
  readonly tiles: readonly Tile[];
  /** The terrains of Tiled before 1.5 appear here too. */
  readonly wangSets: readonly WangSet[];
}

/** A map's use of a tileset, in a file of its own or embedded. */
export type TilesetEntry = FromFile & { readonly firstGid: number } & (
    | { readonly source: string; readonly tileset?: undefined }
    | { readonly source?: undefined; readonly tileset: Tileset }
  );

export type Orientation = "orthogonal" | "isometric" | "staggered" | "hexagonal" | "oblique";
type RenderOrder = "right-down" | "right-up" | "left-down" | "left-up";

/** The fields that decide where a map's cells lie. */
export interface MapLayout {
  readonly orientation: Orientation;
  readonly renderOrder: RenderOrder;
  readonly width: number;
  readonly height: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly infinite: boolean;
  readonly hexSideLength: number;
  readonly staggerAxis: "x" | "y";
  readonly staggerIndex: "odd" | "even";
  readonly skewX: number;
  readonly skewY: number;
}

export interface EditorSettings {
  readonly chunkWidth?: number;
  readonly chunkHeight?: number;
  readonly exportTarget?: string;
  readonly exportFormat?: string;
}

export interface TiledMap extends MapLayout, HasProperties, FromFile {
  readonly className: string;
  readonly parallaxOriginX: number;
  readonly parallaxOriginY: number;
  readonly backgroundColor?: Color;
  readonly compressionLevel: number;
  readonly nextLayerId: number;
  readonly nextObjectId: number;
  readonly editorSettings?: EditorSettings;
  readonly tilesets: readonly TilesetEntry[];
  /** Bottom first. */
  readonly layers: readonly Layer[];
}

export interface Template extends FromFile {
  /** The tileset that a tile object's gid counts in. */
  readonly tileset?: TilesetEntry;
  readonly object: MapObject;
}
