import { FLIP_DIAGONAL, FLIP_HORIZONTAL, FLIP_VERTICAL, ROTATE_HEX_120 } from "../grid/gid";
import { scalarValue } from "../formats/json/values";
import type { HasProperties } from "../model/types";

/** Options are custom properties. Their names match in any letter case, and old rule maps give them as strings. */

export const RULE_OPTIONS = {
  modX: 1,
  modY: 1,
  offsetX: 0,
  offsetY: 0,
  probability: 1,
  disabled: false,
  noOverlappingOutput: false,
  ignoreLock: false,
};

export const MAP_OPTIONS = {
  deleteTiles: false,
  automappingRadius: 0,
  matchOutsideMap: false,
  overflowBorder: false,
  wrapBorder: false,
  matchInOrder: false,
  /** The name that `noOverlappingOutput` had before Tiled 1.9. */
  noOverlappingRules: false,
};

export const INPUT_OPTIONS = {
  autoEmpty: false,
  strictEmpty: false,
  ignoreHorizontalFlip: false,
  ignoreVerticalFlip: false,
  ignoreDiagonalFlip: false,
  ignoreHexRotate120: false,
};

export type RuleOptions = typeof RULE_OPTIONS;
export type MapOptions = typeof MAP_OPTIONS;

/** Those of the options that are set. `unknown` hears of every other property. */
export function readOptions<Options extends Record<string, number | boolean>>(
  owner: HasProperties,
  defaults: Options,
  unknown?: (name: string) => void,
): Partial<Options> {
  const options: Record<string, unknown> = {};
  for (const { name, value } of owner.properties) {
    const key = Object.keys(defaults).find((option) => option.toLowerCase() === name.toLowerCase());
    if (key === undefined) unknown?.(name);
    else options[key] = scalarValue(typeof defaults[key] === "boolean" ? "bool" : "float", value).value;
  }
  return options as Partial<Options>;
}

/** Every combination of the flip bits that an input layer ignores. */
export function ignoredFlips(options: Partial<typeof INPUT_OPTIONS>): number[] {
  const bits = [
    options.ignoreHorizontalFlip && FLIP_HORIZONTAL,
    options.ignoreVerticalFlip && FLIP_VERTICAL,
    options.ignoreDiagonalFlip && FLIP_DIAGONAL,
    options.ignoreHexRotate120 && ROTATE_HEX_120,
  ];
  return bits.reduce<number[]>((all, bit) => (bit ? all.flatMap((flips) => [flips, flips | bit]) : all), [0]);
}
