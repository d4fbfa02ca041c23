import { playedLayers, withTiles, type GameLayer, type GameMap, type Scene } from "@questloom/core";
import type { Session } from "../session/session";
import { fetchText, type Downloads } from "./downloads";

interface Entry {
  readonly done: Promise<unknown>;
  whole?: GameMap;
}

/** The tiles that a bundle keeps apart from its maps. Each map's are fetched when it is first asked for. */
export class MapTiles {
  private readonly entries = new WeakMap<GameMap, Entry>();

  constructor(
    private readonly session: Session,
    private readonly downloads: Downloads,
  ) {}

  async load(map: GameMap): Promise<void> {
    await this.entry(map)?.done;
  }

  /** A scene's layers with all their tiles. Undefined until those have arrived. */
  layersOf({ map, layers, memory }: Scene): readonly GameLayer[] | undefined {
    const entry = this.entry(map);
    return entry ? entry.whole && playedLayers(entry.whole, memory) : layers;
  }

  /** Undefined for a map that has all its tiles in it, as in a play-test. */
  private entry(map: GameMap): Entry | undefined {
    const { tilesFile } = map;
    if (tilesFile && !this.entries.has(map)) {
      const attempt = async () => withTiles(map, await fetchText(this.session.assetUrl(tilesFile)));
      const entry: Entry = {
        done: this.downloads.insist(tilesFile, attempt).then((whole) => (entry.whole = whole)),
      };
      this.entries.set(map, entry);
    }
    return this.entries.get(map);
  }
}
