import {
  MAX_SAVE_BYTES,
  readSave,
  writeSave,
  type Content,
  type GameState,
  type SavedGame,
  type SaveFault,
} from "@questloom/core";
import { decodeText } from "@questloom/tiled";
import type { Shelf } from "./shelf";

const SLOTS = ["manual", "auto"] as const;
export type SaveSlot = (typeof SLOTS)[number];

/** With both a fault and a save, the latest copy is at fault and `save` is the one before it. */
export interface SlotReading {
  readonly slot: SaveSlot;
  readonly save?: SavedGame;
  readonly fault?: SaveFault;
}

export interface Profile {
  readonly name: string;
  /** The newest first. */
  readonly slots: readonly SlotReading[];
}

const keyOf = (copy: "latest" | "previous", slot: SaveSlot, profile: string): string =>
  `${copy}/${slot}/${profile}`;
const timeOf = (reading?: SlotReading): number => reading?.save?.savedAt ?? 0;

/** Named profiles, each with a save made by hand and an autosave, and the one before each of those. */
export class Saves {
  /** The profile that is being played. Undefined on the title screen. */
  playing: string | undefined;

  constructor(
    private readonly shelf: Shelf,
    private readonly content: () => Content,
  ) {}

  names(): string[] {
    return [
      ...new Set(
        this.shelf.keys().flatMap((key) => /^(?:latest|previous)\/\w+\/(.*)$/s.exec(key)?.[1] ?? []),
      ),
    ];
  }

  /** `name`, with a number after it if it is taken. */
  freeName(name: string): string {
    const taken = new Set(this.names());
    let free = name;
    for (let number = 2; taken.has(free); number++) free = `${name} ${number}`;
    return free;
  }

  profile(name: string): Profile {
    return {
      name,
      slots: SLOTS.flatMap((slot) => this.read(name, slot) ?? []).sort((a, b) => timeOf(b) - timeOf(a)),
    };
  }

  /** The last played first. */
  profiles(): Profile[] {
    return this.names()
      .map((name) => this.profile(name))
      .sort((a, b) => timeOf(b.slots[0]) - timeOf(a.slots[0]));
  }

  /** False if the browser would not store it, or a newer release's save is there. The saves are then as they were. */
  write(profile: string, slot: SaveSlot, state: GameState, savedAt = Date.now()): boolean {
    const content = this.content();
    const latest = this.shelf.get(keyOf("latest", slot, profile));
    const reading = readSave(content, latest ?? "");
    if ("fault" in reading && reading.fault === "tooNew") return false;
    try {
      // A damaged save must not push out the sound one before it.
      if (latest && "save" in reading) this.shelf.set(keyOf("previous", slot, profile), latest);
      this.shelf.set(keyOf("latest", slot, profile), writeSave(content, { profile, savedAt, state }));
      return true;
    } catch {
      return false;
    }
  }

  delete(profile: string): void {
    for (const slot of SLOTS)
      for (const copy of ["latest", "previous"] as const) this.shelf.delete(keyOf(copy, slot, profile));
  }

  /** Adds a file as a new profile, so that it never replaces a save. */
  async import(file: Blob): Promise<{ name: string } | { fault: SaveFault | "notStored" }> {
    if (file.size > MAX_SAVE_BYTES) return { fault: "notASave" };
    const text = await file
      .arrayBuffer()
      .then((bytes) => decodeText(new Uint8Array(bytes), "save").text)
      // Read loosely, a file with stray bytes is still known for a save, and reported as a damaged one.
      .catch(() => file.text());
    const content = this.content();
    const reading = readSave(content, text);
    if ("fault" in reading) return { fault: reading.fault };
    const { profile, state, savedAt } = reading.save;
    const name = this.freeName([...profile].slice(0, content.settings.saving.nameLength).join(""));
    return this.write(name, "manual", state, savedAt) ? { name } : { fault: "notStored" };
  }

  private read(profile: string, slot: SaveSlot): SlotReading | undefined {
    let fault: SaveFault | undefined;
    for (const copy of ["latest", "previous"] as const) {
      const text = this.shelf.get(keyOf(copy, slot, profile));
      if (text === undefined) continue;
      const reading = readSave(this.content(), text);
      if ("save" in reading) return { slot, save: { ...reading.save, profile }, fault };
      fault ??= reading.fault === "tooNew" ? "tooNew" : "damaged";
    }
    return fault && { slot, fault };
  }
}
