export const RATE = 22050;

/** Gives a note's level at `time`, from its pitch in hertz and how long it is held. */
export type Instrument = (time: number, pitch: number, held: number) => number;

const TURN = 2 * Math.PI;
/** No instrument rings for longer than this after its note ends. */
const RING_SECONDS = 1.2;

let noiseState = 1;
/** Seeded, so that the same script always writes the same files. */
function noise(): number {
  noiseState = (Math.imul(noiseState, 1664525) + 1013904223) >>> 0;
  return noiseState / 2 ** 31 - 1;
}

/** A sum of harmonics, leaving out those that the rate cannot carry. */
const tone = (time: number, pitch: number, levels: readonly number[]): number =>
  levels.reduce(
    (sum, level, index) =>
      pitch * (index + 1) < RATE * 0.45 ? sum + level * Math.sin(TURN * pitch * (index + 1) * time) : sum,
    0,
  );

const swell = (time: number, held: number, attack: number, release: number): number =>
  Math.min(1, time / attack) * Math.max(0, Math.min(1, 1 - (time - held) / release));

/** Time, bent so that a held note starts to waver. */
const wavering = (time: number): number =>
  time + 0.00016 * Math.min(1, time * 3) * Math.sin(TURN * 5.2 * time);

export const instruments = {
  flute: (time, pitch, held) =>
    swell(time, held * 0.92, 0.035, 0.1) * tone(wavering(time), pitch, [1, 0.22, 0.1]),
  reed: (time, pitch, held) =>
    swell(time, held * 0.85, 0.008, 0.05) * tone(wavering(time), pitch, [0.8, 0.2, 0.3, 0.08, 0.14, 0, 0.07]),
  harp: (time, pitch, held) =>
    swell(time, held + 0.4, 0.004, 0.3) *
    Math.exp(-5 * time) *
    tone(time, pitch, [
      1,
      0.45 * Math.exp(-5 * time),
      0.25 * Math.exp(-9 * time),
      0.1 * Math.exp(-14 * time),
    ]),
  bell: (time, pitch, held) =>
    swell(time, held + 0.7, 0.003, 0.45) *
    Math.exp(-3.4 * time) *
    tone(time, pitch, [1, 0.1, 0, 0.25 * Math.exp(-9 * time)]),
  bass: (time, pitch, held) =>
    swell(time, held * 0.8, 0.006, 0.07) *
    (0.55 + 0.45 * Math.exp(-6 * time)) *
    tone(time, pitch, [1, 0.4, 0.16]),
  pad: (time, pitch, held) =>
    (swell(time, held, 0.5, 0.7) * (tone(time, pitch, [1, 0.2]) + tone(time, pitch * 1.004, [1, 0.1]))) / 2,
  kick: (time) =>
    swell(time, 0.16, 0.002, 0.05) *
    Math.exp(-14 * time) *
    Math.sin(TURN * (52 * time + 3 * (1 - Math.exp(-32 * time)))),
  snare: (time) =>
    swell(time, 0.16, 0.001, 0.04) *
    Math.exp(-24 * time) *
    (0.6 * noise() + 0.4 * Math.sin(TURN * 190 * time)),
  shaker: (time) => swell(time, 0.05, 0.004, 0.02) * Math.exp(-50 * time) * (noise() - noise()) * 0.5,
} satisfies Record<string, Instrument>;

/** `C4`, `F#5` or `Bb3` as a MIDI number. */
export function noteNumber(name: string): number {
  const [, letter, accidental, octave] = /^([A-G])([#b]?)(\d)$/.exec(name) ?? [];
  if (!letter) throw new Error(`“${name}” is not a note.`);
  return (
    "C D EF G A B".indexOf(letter) +
    (accidental === "#" ? 1 : accidental ? -1 : 0) +
    12 * (Number(octave) + 1)
  );
}

/** Samples that notes and noises are added to. In a loop, what rings past the end comes round to the start. */
export class Track {
  readonly samples: Float32Array;

  constructor(
    seconds: number,
    private readonly loops = false,
  ) {
    this.samples = new Float32Array(Math.round(seconds * RATE));
  }

  note(instrument: Instrument, note: number, start: number, held: number, volume: number): this {
    const pitch = 440 * 2 ** ((note - 69) / 12);
    return this.add(start, held + RING_SECONDS, (time) => volume * instrument(time, pitch, held));
  }

  /** Notes such as "C5 E5 G5", one every `step` seconds. */
  run(instrument: Instrument, notes: string, step: number, start = 0): this {
    notes
      .split(" ")
      .forEach((name, index) => this.note(instrument, noteNumber(name), start + index * step, step, 0.5));
    return this;
  }

  /** A tone that slides between two pitches as it dies away. */
  slide(from: number, to: number, seconds: number, start = 0): this {
    return this.add(start, seconds, (time) => {
      const phase = TURN * (from + ((to - from) * time) / seconds / 2) * time;
      return (
        Math.min(1, time / 0.003) *
        (1 - time / seconds) ** 2 *
        (0.6 * Math.sin(phase) + 0.12 * Math.sin(3 * phase))
      );
    });
  }

  /** Noise whose brightness, from 0 to 1, slides as it dies away. */
  rush(from: number, to: number, seconds: number, start = 0, attack = 0.003): this {
    let level = 0;
    return this.add(start, seconds, (time) => {
      level += (noise() - level) * (from + ((to - from) * time) / seconds);
      return Math.min(1, time / attack) * (1 - time / seconds) ** 2 * level;
    });
  }

  echo(seconds: number, share: number): this {
    const dry = this.samples.slice();
    for (let repeat = 1; repeat <= 3; repeat++)
      this.add(
        repeat * seconds,
        dry.length / RATE,
        (time) => (dry[Math.round(time * RATE)] ?? 0) * share ** repeat,
      );
    return this;
  }

  /** The samples with their loudest at `peak`. A sound that does not loop is faded out, so that it ends with no click. */
  mixed(peak: number): Float32Array {
    const { samples, loops } = this;
    const loudest = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    const fade = (index: number) =>
      loops ? 1 : Math.min(1, (4 * (samples.length - index)) / samples.length);
    return samples.map((sample, index) => (sample * peak * fade(index)) / loudest);
  }

  private add(start: number, seconds: number, levelAt: (time: number) => number): this {
    const { samples } = this;
    const first = Math.round(start * RATE);
    for (let index = 0; index < seconds * RATE && (this.loops || first + index < samples.length); index++)
      samples[(first + index) % samples.length] += levelAt(index / RATE);
    return this;
  }
}
