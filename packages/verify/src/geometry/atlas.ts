import { sceneOf, type GameMap, type GameState } from "@questloom/core";
import type { Catalogue } from "../analysis/catalogue";
import { cached } from "../collections";
import { Layout, type Cell } from "./layout";

/** The layouts of a game's maps: one for each way that effects have changed a map's tiles. */
export class Atlas {
  private readonly layouts = new Map<string, Layout>();
  private cellCount = 0;

  constructor(private readonly catalogue: Catalogue) {}

  /** Without a state, as the map is drawn. */
  layoutOf(map: GameMap, state?: GameState): Layout {
    const { catalogue } = this;
    const { tiles, layers } = state?.world.maps[map.path] ?? {};
    const isChanged = state && (tiles || layers);
    return cached(this.layouts, isChanged ? JSON.stringify([map.path, tiles, layers]) : map.path, () => {
      const scene =
        isChanged &&
        sceneOf({
          content: catalogue.content,
          state: { ...state, world: { ...state.world, map: map.path, absent: [] } },
        });
      return new Layout(catalogue, map, scene ? scene.layers : map.layers, () => this.cellCount++);
    });
  }

  /** Where the player stands. Undefined in a game with no map. */
  cellOf(state: GameState): Cell | undefined {
    const map = this.catalogue.content.maps.get(state.world.map);
    return map && this.layoutOf(map, state).cellAt(state.world.player);
  }
}
