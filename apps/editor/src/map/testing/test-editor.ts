import { findLayer, type Point } from "@questloom/tiled";
import { redo, undo } from "../../store";
import { openTestProject } from "../../testing/editor";
import { allExtensions } from "../all-extensions";
import { mapEditor, type MapEditor } from "../editor/map-editor";
import { installMapExtensions, mapExtensions } from "../extension";
import { onFilesChange } from "../model/open-map";
import { takeStamp, useHand } from "../tiles/hand";
import { stampOfTiles } from "../tiles/stamps/stamp";
import type { Modifiers } from "../viewport/hands";

/** In rows of cells, "." is empty and "a" to "p" are the sixteen tiles of a 4 × 4 tileset. */
const LETTERS = ".abcdefghijklmnop";
export const gidOf = (letter: string) => LETTERS.indexOf(letter);

export const TILESET = `<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="letters" tilewidth="16" tileheight="16" tilecount="16" columns="4">
 <image source="letters.png" width="64" height="64"/>
</tileset>
`;

interface MapSpec {
  rows?: string[];
  /** Of the map element, in place of or beside the usual ones. */
  attributes?: Record<string, string | number>;
  /** XML for more layers, with ids from 2 to 19. Objects' ids stay under 100. */
  layers?: string;
}

/** A map of 16 px tiles whose first layer, "ground" with id 1, holds `rows`. */
export function tmx({ rows = Array(8).fill("........"), attributes, layers = "" }: MapSpec = {}) {
  const size = `width="${rows[0].length}" height="${rows.length}"`;
  const all = { orientation: "orthogonal", tilewidth: 16, tileheight: 16, infinite: 0, ...attributes };
  const csv = `\n${rows.map((row) => [...row].map(gidOf).join()).join(",\n")}\n`;
  const given = Object.entries(all).map(([name, value]) => `${name}="${value}"`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" ${given.join(" ")} ${size} nextlayerid="20" nextobjectid="100">
 <tileset firstgid="1" source="letters.tsx"/>
 <layer id="1" name="ground" ${size}>
  <data encoding="csv">${all.infinite ? `<chunk x="0" y="0" ${size}>${csv}</chunk>` : csv}</data>
 </layer>${layers}
</map>
`;
}

/** Drives a map's real editor with no browser. Coordinates are cells, or the map's pixels after `inPixels()`. */
export class TestEditor {
  #modifiers: Modifiers = { shift: false, mod: false, alt: false };
  #pixels = false;
  #screen: Point = { x: 0, y: 0 };

  constructor(
    readonly editor: MapEditor,
    readonly project: Awaited<ReturnType<typeof openTestProject>>,
  ) {}

  get map() {
    return this.editor.map;
  }

  inPixels(pixels = true) {
    return this.#then(() => (this.#pixels = pixels));
  }

  tool(id: string) {
    return this.#then(() => this.editor.setTool(id));
  }

  layer(id: number, ...others: number[]) {
    return this.#then(() => this.editor.setLayer(id, others));
  }

  /** Takes up a stamp of the first tileset's tiles, as if from the palette. */
  stamp(...rows: string[]) {
    const { open } = this.editor;
    const ids = [...rows.join("")].map((letter) => gidOf(letter) - 1);
    return this.#then(() =>
      takeStamp(this.editor, stampOfTiles(open, open.tilesets.list[0], rows[0].length, ids)),
    );
  }

  /** Holds these keys, and lets go of the others. */
  hold(...keys: (keyof Modifiers)[]) {
    this.#modifiers = { shift: keys.includes("shift"), mod: keys.includes("mod"), alt: keys.includes("alt") };
    return this.#then(() => this.editor.machine.pointer && this.editor.machine.move(this.#pointer()));
  }

  move(x: number, y: number) {
    const { open, viewport, machine } = this.editor;
    const shift = this.editor.shiftOf();
    const centre = open.geometry.cellCenter(x, y);
    this.#screen = viewport.toScreen(
      this.#pixels ? { x, y } : { x: centre.x + shift.x, y: centre.y + shift.y },
    );
    return this.#then(() => machine.move(this.#pointer()));
  }

  down(x: number, y: number, button: "left" | "right" = "left") {
    return this.move(x, y).#then(() => this.editor.machine.down(this.#pointer(), button));
  }

  up() {
    return this.#then(() => this.editor.machine.up(this.#pointer()));
  }

  click(x: number, y: number) {
    return this.down(x, y).up();
  }

  doubleClick(x: number, y: number) {
    return this.click(x, y)
      .click(x, y)
      .#then(() => this.editor.machine.doubleClick(this.#pointer()));
  }

  drag(fromX: number, fromY: number, toX: number, toY: number, button: "left" | "right" = "left") {
    return this.down(fromX, fromY, button).move(toX, toY).up();
  }

  key(key: string) {
    return this.#then(() => this.editor.machine.key(key));
  }

  /** The extensions' commands that exist now. */
  commands() {
    const all = mapExtensions("commands").flatMap((commands) => commands(this.editor));
    return all.filter(({ when }) => when?.({ path: this.editor.path }) ?? true);
  }

  /** Runs a command, unless it is disabled. */
  run(id: string) {
    const target = { path: this.editor.path };
    const command = this.commands().findLast((each) => each.id === id);
    if (!command) throw new Error(`There is no command ${id} now.`);
    return this.#then(() => (command.enabled?.(target) ?? true) && command.run(target));
  }

  undo() {
    return this.#then(undo);
  }

  redo() {
    return this.#then(redo);
  }

  /** A tile layer as letters, flips aside. */
  rows(layerId = 1, map = this.map) {
    const layer = findLayer(map, layerId);
    const letter = (x: number, y: number) =>
      (layer?.kind === "tile" && LETTERS[layer.grid.get(x, y) & 0xfffffff]) || "?";
    return Array.from({ length: map.height }, (_, y) =>
      Array.from({ length: map.width }, (_, x) => letter(x, y)).join(""),
    );
  }

  /** The map's file, once it has been saved. */
  saved() {
    return this.project.saved(this.editor.path);
  }

  #pointer() {
    return { screen: this.#screen, ...this.#modifiers };
  }

  #then(action: () => unknown) {
    action();
    return this;
  }
}

let stopListening: (() => void) | undefined;

/** Opens `map.tmx` made from the spec, or `path` among `files`. */
export async function testEditor(
  spec: MapSpec & { files?: Record<string, string | Uint8Array>; path?: string } = {},
) {
  stopListening?.();
  installMapExtensions(allExtensions);
  useHand.setState(useHand.getInitialState(), true);
  const project = await openTestProject({ "map.tmx": tmx(spec), "letters.tsx": TILESET, ...spec.files });
  const editor = mapEditor(spec.path ?? "map.tmx");
  editor.viewport.resize({ width: 800, height: 600 }, 1);
  stopListening = onFilesChange(() => editor.machine.refresh());
  return new TestEditor(editor, project);
}
