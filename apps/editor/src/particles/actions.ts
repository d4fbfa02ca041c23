import { emitterKind, type Emitter, type EmitterLayer } from "@questloom/core";
import { readParticles } from "@questloom/project";
import { baseName } from "@questloom/tiled";
import { create } from "zustand";
import { createThing, currentProject, editFile, isMedia, reveal, type EditOptions } from "../store";
import { notify } from "../ui";

/** The layer that each emitter's tab shows, by path. */
export const useChosenLayers = create<Readonly<Record<string, number>>>(() => ({}));
export const chooseLayer = (path: string, index: number): void => useChosenLayers.setState({ [path]: index });

export function createEmitter(name: string, layers: readonly EmitterLayer[]): void {
  reveal({ file: createThing(emitterKind, name, { layers }).path });
}

/** Replaces the layers, and shows the one at `index`. */
export function setLayers(
  path: string,
  label: string,
  layers: readonly EmitterLayer[],
  index: number,
  options?: EditOptions,
): void {
  const place = { file: path, path: ["layers", index] };
  editFile<Emitter>(path, label, (emitter) => void Object.assign(emitter, { layers }), { place, ...options });
  chooseLayer(path, index);
}

export async function importParticles(file: File): Promise<void> {
  const lacking = new Set<string>();
  const findImage = (name: string): string | undefined => {
    const found = [...currentProject().keys()].find(
      (path) => isMedia("image", path) && baseName(path).toLowerCase() === name.toLowerCase(),
    );
    if (!found) lacking.add(name);
    return found;
  };
  const { name, layers } = readParticles(new Uint8Array(await file.arrayBuffer()), file.name, { findImage });
  createEmitter(name, layers);
  if (lacking.size > 0)
    notify(`The project has no ${[...lacking].join(" or ")}, so a built-in shape is drawn instead.`);
}
