import type { Spot } from "@questloom/core";
import { createSheet, type Cutout, type Painter } from "../atmosphere/painter";
import { wantsLessMotion } from "./motion";

/** The digits from 0 to 9, three pixels by five: each figure is a row's bits. */
const DIGITS = "75557 26227 71747 71317 55711 74717 74757 71122 75757 75717".split(" ");
const COLORS = { dealt: "#fff6e0", taken: "#ff6b6b", healed: "#8be06a" };
const OUTLINE = "#1a1426";
/** With the outline, which neighbours share. */
const [WIDTH, HEIGHT, ADVANCE] = [5, 7, 4];
const SECONDS = 0.9;
const RISE = 10;
const MOST_AT_ONCE = 32;

type Kind = keyof typeof COLORS;

function drawDigits(color: string): Cutout[] {
  const sheet = createSheet(WIDTH * DIGITS.length, HEIGHT);
  return DIGITS.map((rows, digit) => {
    for (const [fill, grown] of [
      [OUTLINE, 1],
      [color, 0],
    ] as const) {
      sheet.context.fillStyle = fill;
      for (let pixel = 0; pixel < 15; pixel++) {
        const [column, row] = [pixel % 3, Math.floor(pixel / 3)];
        if (Number(rows[row]) & (4 >> column))
          sheet.context.fillRect(
            digit * WIDTH + column + 1 - grown,
            row + 1 - grown,
            1 + 2 * grown,
            1 + 2 * grown,
          );
      }
    }
    return { sheet, x: digit * WIDTH, y: 0, width: WIDTH, height: HEIGHT };
  });
}

/** The numbers that float up from whoever is hurt or healed on the map. */
export class DamageNumbers {
  private readonly digits: Partial<Record<Kind, Cutout[]>> = {};
  private shown: { text: string; kind: Kind; at: Spot; since: number }[] = [];

  add(amount: number, kind: Kind, at: Spot, since: number): void {
    const text = String(Math.min(999_999, Math.round(Math.abs(amount))));
    this.shown = [...this.shown.slice(1 - MOST_AT_ONCE), { text, kind, at, since }];
  }

  clear(): void {
    this.shown = [];
  }

  paint(painter: Painter, now: number, scale: number): void {
    if (this.shown.length > 0) this.shown = this.shown.filter(({ since }) => now - since < SECONDS);
    for (const { text, kind, at, since } of this.shown) {
      const digits = (this.digits[kind] ??= drawDigits(COLORS[kind]));
      const left = 1 - (now - since) / SECONDS;
      const risen = RISE * (wantsLessMotion() ? 1 : 1 - left ** 3);
      const x = Math.round(at.x - (text.length * ADVANCE * scale) / 2);
      const y = Math.round(at.y - (2 * HEIGHT + risen) * scale);
      [...text].forEach((digit, index) =>
        painter.paint(
          digits[Number(digit)] as Cutout,
          x + index * ADVANCE * scale,
          y,
          "normal",
          Math.min(1, 4 * left),
          scale,
        ),
      );
    }
  }
}
