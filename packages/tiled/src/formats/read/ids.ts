import type { FromFile } from "../../model/types";
import { Stored, type GivenNumber } from "../stored";

/**
 * Gives a fresh id, as Tiled would, to each item that has none or repeats one. The items must be newly read:
 * this changes them in place. It gives the next free id, and the file's counter too if that alone was wrong.
 */
export function giveIds(
  items: readonly (FromFile & { readonly id: number })[],
  counter = 0,
): { next: number; corrected?: GivenNumber } {
  let next = items.reduce((free, { id }) => Math.max(free, id + 1), Math.max(1, counter));
  let anyMissing = false;
  const taken = new Set([0]);
  for (const item of items) {
    const details = Stored.of(item);
    anyMissing ||= item.id === 0;
    if (taken.has(item.id) && details) {
      details.givenId = { inFile: item.id, inModel: next };
      Object.assign(item, { id: next++ });
    }
    taken.add(item.id);
  }
  return anyMissing || next === counter ? { next } : { next, corrected: { inFile: counter, inModel: next } };
}
