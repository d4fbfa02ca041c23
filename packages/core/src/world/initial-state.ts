import type { Content } from "../content/content";
import type { WorldState } from "./state";

const STILL = { x: 0, y: 0 };

/** The player is nowhere until the travel system's `start` has put them on a map. */
export const initialWorldState = ({ settings }: Content): WorldState => ({
  clock: Math.round(settings.clock.startHour * 3600),
  world: {
    map: "",
    player: {
      x: 0,
      y: 0,
      facing: settings.start.facing,
      moving: false,
      path: [],
      heading: STILL,
      goal: null,
      inside: [],
      areas: [],
      arrival: null,
      bumped: false,
      nextStrikeTick: 0,
    },
    entities: [],
    absent: [],
    objects: {},
    maps: {},
    foe: null,
  },
});
