import { defineGroup, type SystemGroup } from "../game/system";
import { ambienceEffects } from "./effects";
import { emitterKind, type Emitter } from "./emitter";
import { ambienceSettings } from "./settings";

export { middleOf } from "./effects";
export * from "./emitter";
export type { AmbienceEvent } from "./events";
export type { SoundCue, TransitionStyle } from "./settings";

export interface AmbienceContent {
  readonly emitters: ReadonlyMap<string, Emitter>;
}

/** Light, particles, sound and transitions. It has no state, so a replay cannot depend on it. */
export const ambience: SystemGroup<object, typeof ambienceSettings> = defineGroup({
  kinds: [emitterKind],
  settings: ambienceSettings,
  systems: [{ effects: ambienceEffects }],
  initialState: () => ({}),
});
