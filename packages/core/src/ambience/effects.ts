import { baseName } from "@questloom/tiled";
import { field } from "../content/field";
import type { Game } from "../game/step";
import { defineEffect, type EffectDefinition } from "../logic/effect";
import { centreOf, type Spot } from "../world/geometry/shape";
import { mapOfKey, objectOfKey } from "../world/scene";
import { mapField, objectKeys } from "../world/vocabulary/targets";
import { placedEmitterFields } from "./map-fields";

const category = "Sound and show";

/** The middle of the actor or object with this key, if it is on the player's map; with no key, of the player. */
export function middleOf(game: Pick<Game, "content" | "state">, key?: string): Spot | undefined {
  const { player, entities, map } = game.state.world;
  const walker = key ? entities.find((entity) => entity.key === key) : player;
  if (walker) return { x: walker.x, y: walker.y - (game.content.maps.get(map)?.tileHeight ?? 0) / 2 };
  const object = key && mapOfKey(key) === map ? objectOfKey(game, key) : undefined;
  return object ? centreOf(object.shape) : undefined;
}

export const ambienceEffects: readonly EffectDefinition[] = [
  defineEffect({
    kind: "playSound",
    label: "Play a sound",
    category,
    description: "Plays a sound once.",
    fields: {
      sound: field.file("audio"),
      volume: field.number({ default: 100, min: 0, max: 100, step: 5, unit: "%" }),
    },
    summary: ({ sound }) => `Play ${baseName(sound) || "a sound"}`,
    run: (step, { sound, volume }) => step.emit({ type: "soundPlayed", sound, volume }),
  }),
  defineEffect({
    kind: "playMusic",
    label: "Play music",
    category,
    description: "Cross-fades to other music, until the player leaves the map.",
    fields: { music: field.file("audio", { help: "Left empty, the music fades to silence." }) },
    summary: ({ music }) => (music ? `Play the music ${baseName(music)}` : "Silence the music"),
    run: (step, { music }) => step.emit({ type: "musicChanged", music }),
  }),
  defineEffect({
    kind: "resumeMusic",
    label: "Go back to the map's music",
    category,
    description: "Ends the music that an effect has started.",
    fields: {},
    summary: () => "Go back to the map's music",
    run: (step) => step.emit({ type: "musicChanged", music: null }),
  }),
  defineEffect({
    kind: "fireParticles",
    label: "Fire particles",
    category,
    description: "Runs an emitter once: at the player, at what set the effect off, or at named objects.",
    fields: {
      emitter: field.ref("emitter"),
      at: field.choice({ source: "The speaker or object that set it off", player: "The player" }),
      map: mapField,
      object: field.ref("object", { label: "Or at the object", within: "map" }),
      scale: placedEmitterFields.scale,
    },
    summary: ({ emitter }, nameOf) => `Fire ${nameOf("emitter", emitter) || "particles"}`,
    run(step, { emitter, at, map, object, scale }, scope) {
      const keys = object ? objectKeys(step, map, object) : [at === "source" ? scope.entity : undefined];
      for (const key of keys) {
        const spot = middleOf(step, key);
        if (spot) step.emit({ type: "particlesFired", emitter, ...spot, scale });
      }
    },
  }),
  defineEffect({
    kind: "shake",
    label: "Shake the screen",
    category,
    description: "Shakes the camera, unless the player has asked for less motion.",
    fields: {
      pixels: field.number({ label: "Strength", default: 4, min: 0, max: 64, unit: "px" }),
      seconds: field.number({ label: "For", default: 0.5, min: 0, max: 30, step: 0.1, unit: "s" }),
    },
    summary: ({ seconds }) => `Shake the screen for ${seconds} s`,
    run: (step, { pixels, seconds }) => step.emit({ type: "screenShaken", pixels, seconds }),
  }),
];
