import type { Song } from "./song";
import { instruments } from "./synth";

const { flute, reed, harp, bell, bass, pad } = instruments;

/** The Ember's tune: a lullaby on the title screen, and a dance at the end. */
const ember = {
  chords: "F Dm Bb C F Dm C F Bb F Gm Dm Bb F C F",
  melody: `A4 - C5 - F5 - | E5 - - D5 A4 - | Bb4 - D5 - F5 - | E5 - - - C5 - |
    A4 - C5 - F5 - | A5 - - G5 F5 - | G5 - E5 - C5 - | F5 - - - . . |
    D5 - F5 - Bb5 - | A5 - - F5 C5 - | Bb4 - D5 - G5 - | F5 - - E5 D5 - |
    D5 - F5 - D5 - | C5 - - F5 A5 - | G5 - - F5 E5 - | F5 - - - . .`,
};

export const songs: Readonly<Record<string, Song>> = {
  title: {
    ...ember,
    eighthsPerMinute: 168,
    lead: bell,
    parts: [
      [harp, 3, 0.2, "0 2 3 4 3 2"],
      [pad, 4, 0.06, "1 - - - - -"],
      [pad, 3, 0.08, "0 - - - - -"],
    ],
    echo: 0.25,
  },
  "lantern-night": {
    ...ember,
    eighthsPerMinute: 270,
    lead: flute,
    parts: [
      [bass, 3, 0.3, "0 - . . . ."],
      [harp, 4, 0.16, ". . 1 . 1 ."],
      [harp, 4, 0.16, ". . 2 . 2 ."],
      [bell, 5, 0.08, "0 . . . . ."],
    ],
    drums: "k . x . x x",
    echo: 0.15,
  },
  village: {
    eighthsPerMinute: 200,
    chords: "G C G D Em C D G C G Am Em C G D G",
    lead: flute,
    melody: `B4 - D5 - G5 - - D5 | E5 - G5 E5 C5 - - . | D5 - B4 G4 B4 - D5 - | A4 - - - . . A4 B4 |
      G4 - B4 - E5 - - D5 | C5 - E5 - G5 - E5 - | F#5 - D5 - A4 - C5 - | B4 - G4 - - - . . |
      E5 - - F#5 G5 - E5 - | D5 - - B4 G4 - B4 - | C5 - - D5 E5 - A5 - | G5 - - - E5 - . . |
      E5 - G5 - E5 D5 C5 - | B4 - D5 - G5 - D5 - | A4 B4 C5 - D5 - F#5 - | G5 - - - - - . .`,
    parts: [
      [bass, 3, 0.26, "0 - - . 0 - . ."],
      [harp, 3, 0.2, ". 2 4 2 . 2 4 5"],
    ],
    drums: ". . x . . . x x",
    echo: 0.16,
  },
  wood: {
    eighthsPerMinute: 216,
    chords: "Am G Am Em F C Dm E Am G C Em F Dm E Am",
    lead: flute,
    melody: `E5 - - A4 - C5 | D5 - - B4 - G4 | A4 - C5 E5 - A5 | G5 - - E5 - . |
      F5 - E5 C5 - A4 | G4 - C5 E5 - - | F5 - E5 D5 - A4 | B4 - - - - . |
      C5 - E5 A5 - - | G5 - D5 B4 - D5 | E5 - G5 E5 - C5 | B4 - - G4 - . |
      A4 - C5 F5 - E5 | D5 - F5 D5 - A4 | G#4 - B4 E5 - B4 | A4 - - - - .`,
    parts: [
      [bass, 3, 0.22, "0 - - - . ."],
      [harp, 3, 0.22, "0 2 3 4 3 2"],
    ],
    drums: ". . . x . .",
    echo: 0.28,
  },
  hollow: {
    eighthsPerMinute: 132,
    chords: "Dm Dm Bb A Dm Gm Eb A",
    lead: bell,
    melody: `D5 . . A4 . . F5 . | E5 . . D5 . . . . | F5 . . D5 . . Bb4 . | C#5 . . . A4 . . . |
      A5 . . F5 . . D5 . | Bb4 . . D5 . . G5 . | G5 . . Eb5 . . Bb4 . | A4 . . C#5 . . E5 .`,
    parts: [
      [pad, 3, 0.2, "0 - - - - - - -"],
      [pad, 3, 0.1, "2 - - - - - - -"],
      [harp, 3, 0.14, "0 . . . 4 . . ."],
    ],
    echo: 0.42,
  },
  battle: {
    eighthsPerMinute: 304,
    chords: "Em Em C D Em Em C B Am Em Am B C D Em B",
    lead: reed,
    melody: `E5 - . E5 G5 - E5 - | B5 - A5 G5 F#5 - D5 - | E5 - . E5 G5 - C5 - | D5 - F#5 - A5 - - . |
      E5 - . E5 G5 - E5 - | B5 - A5 G5 A5 - B5 - | C6 - - G5 E5 - G5 - | F#5 - - - D#5 - B4 - |
      A4 - C5 - E5 - A5 - | G5 - - F#5 E5 - B4 - | C5 - E5 - A5 - G5 - | F#5 - - - B4 - . . |
      G5 - E5 G5 - - E5 - | A5 - F#5 A5 - - F#5 - | B5 - G5 - E5 - G5 - | F#5 - D#5 - B4 - D#5 -`,
    parts: [
      [bass, 2, 0.34, "0 0 3 0 0 3 2 3"],
      [harp, 4, 0.12, "0 2 1 2 0 2 1 2"],
    ],
    drums: "k x s x k k s x",
    echo: 0.1,
  },
};
