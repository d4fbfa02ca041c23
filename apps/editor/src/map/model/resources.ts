import { lookupOf, type Project } from "@questloom/project";
import {
  canvasImages,
  resolveTilesets,
  type MapTilesets,
  type TemplateLookup,
  type TiledMap,
} from "@questloom/tiled";
import { currentProject } from "../../store";
import { loadedImage, useImageArrivals } from "./images";

/** Gives an image of the project, with its colour key and a tint applied. */
export const projectImages = canvasImages((path) => loadedImage(path) ?? undefined);

/** The files that one map draws on. It notes what it is asked for, so that it can tell when that has changed. */
export class Resources {
  readonly lookup: TemplateLookup;
  readonly images: typeof projectImages;
  readonly #asked = new Map<string, () => boolean>();
  readonly #resolved = new WeakMap<TiledMap["tilesets"], MapTilesets>();
  /** Weakly, or each map that was ever open would keep the project of that day, with its reference index. */
  #checked?: { project: WeakRef<Project>; arrivals: number };

  constructor(private readonly path: string) {
    const image = this.#noting("image", loadedImage);
    this.lookup = {
      tileset: this.#noting("tileset", (file) => lookupOf(currentProject()).tileset(file)),
      template: this.#noting("template", (file) => lookupOf(currentProject()).template(file)),
      imageSize: (file) => image(file) ?? undefined,
    };
    this.images = (reference, tint) => (image(reference.path) ? projectImages(reference, tint) : undefined);
  }

  get isCurrent(): boolean {
    const [project, arrivals] = [currentProject(), useImageArrivals.getState().count];
    if (project === this.#checked?.project.deref() && arrivals === this.#checked.arrivals) return true;
    if (![...this.#asked.values()].every((isSame) => isSame())) return false;
    this.#checked = { project: new WeakRef(project), arrivals };
    return true;
  }

  tilesetsOf(map: TiledMap): MapTilesets {
    const tilesets = this.#resolved.get(map.tilesets) ?? resolveTilesets(map, this.path, this.lookup);
    this.#resolved.set(map.tilesets, tilesets);
    return tilesets;
  }

  #noting<T>(kind: string, find: (file: string) => T): (file: string) => T {
    const found = new Map<string, T>();
    return (file) => {
      if (!found.has(file)) {
        found.set(file, find(file));
        this.#asked.set(`${kind} ${file}`, () => find(file) === found.get(file));
      }
      return found.get(file) as T;
    };
  }
}
