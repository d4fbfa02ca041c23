import { TileGrid } from "@questloom/tiled";
import { recall, remember } from "../../../shell";
import { notify } from "../../../ui";
import { useHand } from "../hand";
import type { Stamp } from "./stamp";

export interface SavedStamp {
  /** From 1. The first nine are taken up by their digit. */
  readonly slot: number;
  readonly name: string;
  readonly stamp: Stamp;
}

type Stored = Omit<SavedStamp, "stamp"> &
  Omit<Stamp, "layers"> & { readonly layers: { name: string; gids: number[] }[] };

/** The browser gives a page only a few megabytes to keep things in. */
const MAX_CELLS = 128 * 128;

/** This browser's stamps for the project. */
export function savedStamps(): readonly SavedStamp[] {
  return (
    useHand.getState().saved ??
    (recall<Stored[]>("stamps") ?? []).map(({ slot, name, layers, ...rest }) => ({
      slot,
      name,
      stamp: {
        ...rest,
        layers: layers.map((layer) => ({ name: layer.name, grid: TileGrid.from(rest.width, layer.gids) })),
      },
    }))
  );
}

export function setSavedStamps(stamps: readonly SavedStamp[]): void {
  const saved = stamps.toSorted((a, b) => a.slot - b.slot);
  useHand.setState({ saved });
  const stored = saved.map(({ stamp, ...rest }): Stored => {
    const area = { x: 0, y: 0, width: stamp.width, height: stamp.height };
    return {
      ...rest,
      ...stamp,
      layers: stamp.layers.map(({ name, grid }) => ({ name, gids: [...grid.read(area)] })),
    };
  });
  remember("stamps", stored);
}

/** Saves a stamp in a slot, by default the first that is free. */
export function saveStamp(stamp: Stamp, wanted?: number): void {
  if (stamp.width * stamp.height > MAX_CELLS)
    throw new Error("A saved stamp can be at most 128 × 128 tiles.");
  const others = savedStamps().filter(({ slot }) => slot !== wanted);
  const slot = wanted ?? others.reduce((free, each) => (each.slot === free ? free + 1 : free), 1);
  setSavedStamps([...others, { slot, name: `Stamp ${slot}`, stamp }]);
  notify(slot <= 9 ? `Stamp saved. Press ${slot} to take it up again.` : "Stamp saved.");
}
