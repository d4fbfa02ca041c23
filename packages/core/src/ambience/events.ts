/** What is only for show. No rule hears these, and the state keeps no trace of them. */
export type AmbienceEvent =
  /** `volume` is from 0 to 100. */
  | { readonly type: "soundPlayed"; readonly sound: string; readonly volume: number }
  /** Until the player leaves the map. An empty text is silence, and null is the map's own music. */
  | { readonly type: "musicChanged"; readonly music: string | null }
  /** In the current map's pixels. */
  | {
      readonly type: "particlesFired";
      readonly emitter: string;
      readonly x: number;
      readonly y: number;
      readonly scale: number;
    }
  | { readonly type: "screenShaken"; readonly pixels: number; readonly seconds: number };
