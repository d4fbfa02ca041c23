import type { Place } from "@questloom/core";

/** "1 use", "3 uses". */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;

export const countFiles = (items: readonly { place: Place }[]): string =>
  counted(new Set(items.map(({ place }) => place.file)).size, "file");
