import { defineGroup } from "../game/system";

export type RpgContent = object;
export type RpgState = object;
export type RpgInput = never;
export type RpgEvent = never;

export const rpg = defineGroup({ kinds: [], settings: {}, systems: [], initialState: (): RpgState => ({}) });
