import { defineGroup } from "../game/system";

export type WorldContent = object;
export type WorldState = object;
export type WorldInput = never;
export type WorldEvent = never;

export const world = defineGroup({
  kinds: [],
  settings: {},
  systems: [],
  initialState: (): WorldState => ({}),
});
