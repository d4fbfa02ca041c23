import fs from "node:fs";
import { join } from "node:path";

const MOST_KEPT = 30;

interface Visit {
  readonly folder: string;
  readonly openedAt: number;
}

function isVisit(value: unknown): value is Visit {
  const { folder, openedAt } = Object(value) as Record<string, unknown>;
  return typeof folder === "string" && typeof openedAt === "number";
}

export interface RecentList {
  /** The one opened last comes first. */
  read(): Visit[];
  add(folder: string): void;
  remove(folder: string): void;
}

/**
 * The folders that this user has opened. The file is read afresh each time, since several servers share it.
 * It is only a convenience, so one that can't be read or written stops nothing.
 */
export function recentList(configFolder: string): RecentList {
  const file = join(configFolder, "recent.json");

  function read(): Visit[] {
    try {
      const text = new TextDecoder().decode(fs.readFileSync(file));
      return (JSON.parse(text) as { projects: unknown[] }).projects.filter(isVisit);
    } catch {
      return [];
    }
  }

  function write(projects: readonly Visit[]): void {
    const draft = `${file}.${process.pid}`;
    try {
      fs.mkdirSync(configFolder, { recursive: true });
      fs.writeFileSync(draft, `${JSON.stringify({ formatVersion: 1, projects }, null, 2)}\n`);
      fs.renameSync(draft, file);
    } catch {
      // The list stays as it was.
    }
  }

  const without = (folder: string): Visit[] => read().filter((visit) => visit.folder !== folder);
  return {
    read,
    add: (folder) => write([{ folder, openedAt: Date.now() }, ...without(folder)].slice(0, MOST_KEPT)),
    remove: (folder) => write(without(folder)),
  };
}
