import { instruments, noteNumber, Track, type Instrument } from "./synth";

/** Everything is written in eighth notes. `-` holds the last note, `.` is a rest, and `|` ends a bar. */
export interface Song {
  readonly eighthsPerMinute: number;
  /** One for each bar: `C`, `Am`, `Bb`. */
  readonly chords: string;
  readonly lead: Instrument;
  readonly melody: string;
  /** One bar each, in notes of the chord: 0 is its root, 1 its third, 2 its fifth, 3 the root above… */
  readonly parts: readonly (readonly [Instrument, octave: number, volume: number, pattern: string])[];
  /** One bar: `k` is the kick, `s` the snare and `x` the shaker. */
  readonly drums?: string;
  readonly echo: number;
}

const DRUMS = {
  k: [instruments.kick, 0.5],
  s: [instruments.snare, 0.3],
  x: [instruments.shaker, 0.1],
} as const;

const tokensOf = (text: string): string[] => text.trim().split(/\s+/);

/** Each note, with the eighth that it starts on and how many it lasts. */
function* notesIn(tokens: readonly string[]): Generator<readonly [string, number, number]> {
  for (const [start, token] of tokens.entries()) {
    if (token === "-" || token === ".") continue;
    let length = 1;
    while (tokens[start + length] === "-") length++;
    yield [token, start, length];
  }
}

function chordNote(chord: string, octave: number, degree: number): number {
  const root = noteNumber(`${chord.replace(/m$/, "")}${octave}`);
  // Kept near the octave's C, so that the part does not leap from one chord to the next.
  const folded = root % 12 > 7 ? root - 12 : root;
  return folded + [0, chord.endsWith("m") ? 3 : 4, 7][degree % 3] + 12 * Math.floor(degree / 3);
}

/** One seamless loop of the song. */
export function perform({ eighthsPerMinute, chords, lead, melody, parts, drums, echo }: Song): Float32Array {
  const bars = melody.split("|").map(tokensOf);
  const [eighth, barLength, harmony] = [60 / eighthsPerMinute, bars[0].length, tokensOf(chords)];
  if (harmony.length !== bars.length || bars.some(({ length }) => length !== barLength))
    throw new Error(`The bars do not add up in the song that begins “${bars[0].join(" ")}”.`);
  const track = new Track(bars.length * barLength * eighth, true);
  for (const [name, start, length] of notesIn(bars.flat()))
    track.note(lead, noteNumber(name), start * eighth, length * eighth, 0.42);
  harmony.forEach((chord, bar) => {
    const timeOf = (start: number) => (bar * barLength + start) * eighth;
    for (const [instrument, octave, volume, pattern] of parts) {
      for (const [degree, start, length] of notesIn(tokensOf(pattern)))
        track.note(
          instrument,
          chordNote(chord, octave, Number(degree)),
          timeOf(start),
          length * eighth,
          volume,
        );
    }
    for (const [name, start] of notesIn(drums ? tokensOf(drums) : [])) {
      const [drum, volume] = DRUMS[name as keyof typeof DRUMS];
      track.note(drum, 0, timeOf(start), 0, volume);
    }
  });
  return track.echo(3 * eighth, echo).mixed(0.6);
}
