import type { ComponentType } from "react";
import { create } from "zustand";

/** Where something that runs a graph has been, and where it is. */
export interface Trail {
  readonly passed: ReadonlySet<string>;
  readonly current: readonly string[];
  /** Ports left by, as `outletId` gives them. A link from one is lit if its end is. */
  readonly taken: ReadonlySet<string>;
}

export const outletId = (node: string, port: string): string => JSON.stringify([node, port]);

/** Drawn at the top corner of every node. It should draw nothing for nodes that it has no news of. */
export type Marker = ComponentType<{ file: string; node: string }>;

export const useDecorations = create<{ trails: ReadonlyMap<string, Trail>; markers: readonly Marker[] }>(
  () => ({
    trails: new Map(),
    markers: [],
  }),
);

const trailsBySource = new Map<string, ReadonlyMap<string, Trail>>();

/** Lights a trail in the graphs of these files, and puts out the source's others. The view follows `current`. */
export function light(source: "preview" | "playtest", trails: ReadonlyMap<string, Trail>): void {
  trailsBySource.set(source, trails);
  const all = ["playtest", "preview"].flatMap((each) => [...(trailsBySource.get(each) ?? [])]);
  useDecorations.setState({ trails: new Map(all) });
}

/** Shows a marker on the nodes of all graphs, until the returned function is called. */
export function addMarker(marker: Marker): () => void {
  useDecorations.setState(({ markers }) => ({ markers: [...markers, marker] }));
  return () =>
    useDecorations.setState(({ markers }) => ({ markers: markers.filter((each) => each !== marker) }));
}
