import type { Content } from "../../content/content";
import type { Level } from "./fields";

/** A level with its id. */
export type LevelRow = Level & { readonly id: string };

const tables = new WeakMap<Content["levels"], readonly LevelRow[]>();

/** The levels in order: level 1 first. */
export function levelTable({ levels }: Content): readonly LevelRow[] {
  let table = tables.get(levels);
  if (!table) {
    table = [...levels]
      .map(([id, level]) => ({ ...level, id }))
      .sort((a, b) => a.xp - b.xp || (a.id < b.id ? -1 : 1));
    tables.set(levels, table);
  }
  return table;
}

/** The level that this much XP reaches: at least 1, even with no level table. */
export const levelAt = (content: Content, xp: number): number =>
  Math.max(1, levelTable(content).findLastIndex((level) => level.xp <= xp) + 1);
