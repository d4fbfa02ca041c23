import { instruments, Track } from "./synth";

const { reed, harp, bell, flute, bass } = instruments;

export const effects: Readonly<Record<string, Float32Array>> = {
  "menu-move": new Track(0.06).slide(880, 880, 0.06).mixed(0.16),
  "menu-choose": new Track(0.14).slide(784, 784, 0.06).slide(1175, 1175, 0.09, 0.05).mixed(0.22),
  refused: new Track(0.3).run(reed, "D3 Bb2", 0.1).mixed(0.35),
  line: new Track(0.08).slide(520, 620, 0.08).mixed(0.15),
  steps: new Track(0.4)
    .rush(0.12, 0.05, 0.09)
    .rush(0.1, 0.04, 0.09, 0.14)
    .rush(0.07, 0.03, 0.09, 0.28)
    .mixed(0.25),
  latch: new Track(0.3)
    .rush(0.7, 0.3, 0.03)
    .slide(190, 120, 0.16, 0.08)
    .rush(0.3, 0.1, 0.1, 0.08)
    .mixed(0.45),
  item: new Track(0.5).run(harp, "G5 B5 D6", 0.06).mixed(0.4),
  coins: new Track(0.5).run(bell, "A6 E7 C#7", 0.055).mixed(0.3),
  equip: new Track(0.22).rush(0.3, 0.9, 0.1, 0, 0.03).slide(1500, 1460, 0.13, 0.07).mixed(0.3),
  "quest-started": new Track(1).run(bell, "D5 G5 A5", 0.12).mixed(0.4),
  "task-done": new Track(0.8).run(bell, "B5 D6", 0.1).mixed(0.35),
  "quest-done": new Track(1.8)
    .run(flute, "G4 B4 D5 G5 D5 G5 B5", 0.11)
    .run(bell, "G5 B5 D6 G6", 0.03, 0.77)
    .mixed(0.5),
  "level-up": new Track(1.6)
    .run(reed, "C5 E5 G5 D5 F#5 A5 G5 B5 D6", 0.07)
    .run(bell, "G5 D6 G6", 0.03, 0.63)
    .mixed(0.5),
  ambush: new Track(0.55).run(reed, "B5 G5 E5 C5 B4 E4", 0.05).rush(0.8, 0.05, 0.5).mixed(0.45),
  hit: new Track(0.18).rush(0.9, 0.2, 0.14).slide(320, 110, 0.14).mixed(0.55),
  hurt: new Track(0.28).rush(0.3, 0.05, 0.2).slide(210, 60, 0.26).mixed(0.6),
  spell: new Track(0.7).run(bell, "E5 A5 B5 E6 A6", 0.05).rush(0.1, 0.6, 0.5, 0, 0.2).mixed(0.35),
  flame: new Track(0.9).rush(0.04, 0.4, 0.9, 0, 0.45).slide(90, 180, 0.7).mixed(0.55),
  heal: new Track(0.9).run(harp, "C5 E5 G5 C6 E6", 0.07).echo(0.16, 0.3).mixed(0.4),
  poof: new Track(0.4).rush(0.5, 0.03, 0.4).slide(500, 90, 0.3).mixed(0.45),
  won: new Track(1.5)
    .run(reed, "E5 G#5 B5 A5 B5 E6", 0.11)
    .run(bass, "E3 B2 E3", 0.27)
    .run(bell, "E5 B5", 0.02, 0.55)
    .mixed(0.5),
  escape: new Track(0.4)
    .slide(400, 900, 0.12)
    .slide(500, 1100, 0.12, 0.11)
    .slide(600, 1400, 0.14, 0.22)
    .mixed(0.3),
};
