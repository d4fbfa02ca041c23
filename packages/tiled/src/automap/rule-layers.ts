import { allLayers } from "../model/layers";
import type { Layer, MapObject, ObjectLayer, TiledMap, TileLayer } from "../model/types";
import { FileError } from "../text/file-error";
import { ignoredFlips, INPUT_OPTIONS, readOptions } from "./options";

export interface InputLayer {
  readonly layer: TileLayer;
  readonly index: string;
  /** The name of the layer that it looks at. */
  readonly target: string;
  readonly negated: boolean;
  readonly autoEmpty: boolean;
  readonly flips: readonly number[];
}

export interface OutputLayer {
  readonly layer: TileLayer | ObjectLayer;
  readonly index: string;
  readonly target: string;
}

/** A rule map's layers, sorted by what their names make of them. */
export interface RuleLayers {
  readonly inputs: InputLayer[];
  readonly outputs: OutputLayer[];
  /** Before Tiled 1.9, these layers marked where the rules lie. */
  readonly inputRegions: TileLayer[];
  readonly outputRegions: TileLayer[];
  readonly optionAreas: MapObject[];
}

export function sortRuleLayers(map: TiledMap, path: string, warn: (message: string) => void): RuleLayers {
  const found: RuleLayers = { inputs: [], outputs: [], inputRegions: [], outputRegions: [], optionAreas: [] };
  const fault = (cause: string): FileError => new FileError(path, undefined, cause);
  const tilesOnly = (layer: Layer): TileLayer => {
    if (layer.kind !== "tile") throw fault(`the layer "${layer.name}" must be a tile layer`);
    return layer;
  };
  const unusable: string[] = [];

  for (const layer of allLayers(map)) {
    const { name } = layer;
    if (layer.kind === "group" || layer.kind === "image" || name.startsWith("//")) continue;
    const [regions, side] = /^regions(?:$|.*(in|out)put$)/.exec(name.toLowerCase()) ?? [];
    const [, role = "", index = "", target = ""] = /^(inputnot|input|output)([^_]*)_(.*)$/is.exec(name) ?? [];
    if (regions) {
      if (side !== "out") found.inputRegions.push(tilesOnly(layer));
      if (side !== "in") found.outputRegions.push(tilesOnly(layer));
    } else if (name.toLowerCase() === "rule_options") {
      if (layer.kind !== "object") throw fault(`the layer "${name}" must be an object layer`);
      const plain = layer.objects.filter(
        ({ shape, gid, rotation }) => (shape?.kind ?? "rectangle") === "rectangle" && !gid && !rotation,
      );
      if (plain.length < layer.objects.length)
        warn(`only rectangles that are not rotated count on the layer "${name}"`);
      found.optionAreas.push(...plain);
    } else if (role.toLowerCase() === "output") {
      found.outputs.push({ layer, index, target });
    } else if (role) {
      const options = readOptions(layer, INPUT_OPTIONS, (option) =>
        warn(`"${option}" on the layer "${name}" is not an option`),
      );
      const autoEmpty = Boolean(options.autoEmpty || options.strictEmpty);
      found.inputs.push({
        layer: tilesOnly(layer),
        index,
        target,
        negated: role.length > "input".length,
        autoEmpty,
        flips: ignoredFlips(options),
      });
    } else if (name.includes("_") || /^regions/i.test(name)) {
      warn(`the layer "${name}" is neither an input nor an output`);
    } else {
      unusable.push(name);
    }
  }

  if (found.inputs.length === 0)
    throw fault("this is not a rule map: it has no layer named input_<name> or inputnot_<name>");
  if (found.outputs.length === 0) throw fault("this is not a rule map: it has no layer named output_<name>");
  if (unusable[0] !== undefined)
    throw fault(
      `the layer "${unusable[0]}" has no underscore in its name; start the name with // to leave it out`,
    );
  return found;
}
