import { gameIdOf } from "@questloom/core";
import type { SessionOptions } from "../../session/session";

/** Texts by key, apart from those of every other game. `set` throws when the browser refuses. */
export interface Shelf {
  keys(): string[];
  get(key: string): string | undefined;
  set(key: string, text: string): void;
  delete(key: string): void;
}

/** Lasts until the game is closed: for the play-test, which must not touch a shipped game's saves. */
export function memoryShelf(): Shelf {
  const texts = new Map<string, string>();
  return {
    keys: () => [...texts.keys()],
    get: (key) => texts.get(key),
    set: (key, text) => void texts.set(key, text),
    delete: (key) => void texts.delete(key),
  };
}

/** Where storage is turned off, merely naming it throws. The game then has no saves, and says so on saving. */
function readable(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

export function browserShelf(...names: string[]): Shelf {
  const prefix = `${["questloom", ...names].map((name) => JSON.stringify(name)).join("/")}/`;
  return {
    keys: () =>
      Object.keys(readable() ?? {}).flatMap((key) =>
        key.startsWith(prefix) ? [key.slice(prefix.length)] : [],
      ),
    get: (key) => readable()?.getItem(prefix + key) ?? undefined,
    set: (key, text) => localStorage.setItem(prefix + key, text),
    delete: (key) => readable()?.removeItem(prefix + key),
  };
}

export const shelfOf = ({ storageKey, content }: SessionOptions): Shelf =>
  storageKey ? browserShelf(storageKey, gameIdOf(content)) : memoryShelf();
