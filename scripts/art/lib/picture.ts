import { shadowed } from "../palette";

/** Gives a pixel's palette letter; a dot or nothing leaves the pixel as it is. */
export type Paint = string | ((x: number, y: number) => string | false | undefined);

/** A grid of palette letters. Drawing methods change it and return it; `flipped` and its like copy. */
export class Picture {
  private readonly letters: string[];

  constructor(
    readonly width: number,
    readonly height: number,
    paint: Paint = ".",
  ) {
    this.letters = new Array<string>(width * height).fill(".");
    this.rect(0, 0, width, height, paint);
  }

  at(x: number, y: number): string {
    return (this.holds(x, y) && this.letters[y * this.width + x]) || ".";
  }

  /** The paint is given positions within the rectangle. */
  rect(left: number, top: number, width: number, height: number, paint: Paint): this {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const letter = typeof paint === "string" ? paint : paint(x, y);
        if (letter && letter !== "." && this.holds(left + x, top + y)) {
          const under = this.at(left + x, top + y);
          this.letters[(top + y) * this.width + left + x] =
            letter === "_" && under !== "." ? shadowed(under) : letter;
        }
      }
    }
    return this;
  }

  /** Fills an ellipse, lit from the upper left by a ramp of letters from dark to light. */
  ball(centreX: number, centreY: number, radiusX: number, radiusY: number, ramp: string): this {
    return this.rect(0, 0, this.width, this.height, (x, y) => {
      const across = (x + 0.5 - centreX) / radiusX;
      const down = (y + 0.5 - centreY) / radiusY;
      if (Math.hypot(across, down) > 1) return false;
      return shade(ramp, 1.12 - Math.hypot(across + 0.3, down + 0.45) * 0.78);
    });
  }

  stamp(other: Picture, left = 0, top = 0): this {
    return this.rect(left, top, other.width, other.height, (x, y) => other.at(x, y));
  }

  /** Puts a shadow on the ground, behind what is drawn. */
  shadow(centreX: number, centreY: number, radiusX: number, radiusY: number): this {
    const patch = new Picture(this.width, this.height).ball(centreX, centreY, radiusX, radiusY, "_");
    return this.rect(0, 0, this.width, this.height, (x, y) => this.at(x, y) === "." && patch.at(x, y));
  }

  outlined(letter = "k"): Picture {
    const drawn = (x: number, y: number): boolean => !"._".includes(this.at(x, y));
    return new Picture(this.width, this.height, (x, y) =>
      !drawn(x, y) && (drawn(x - 1, y) || drawn(x + 1, y) || drawn(x, y - 1) || drawn(x, y + 1))
        ? letter
        : this.at(x, y),
    );
  }

  cropped(left: number, top: number, width: number, height: number): Picture {
    return new Picture(width, height, (x, y) => this.at(left + x, top + y));
  }

  flipped(): Picture {
    return new Picture(this.width, this.height, (x, y) => this.at(this.width - 1 - x, y));
  }

  /** This left half, with its mirror image as the right half. */
  mirrored(): Picture {
    return sheet([[this, this.flipped()]]);
  }

  /** Swaps each letter of `from` for the one at the same place in `to`. */
  recoloured(from: string, to: string): Picture {
    return new Picture(this.width, this.height, (x, y) => to[from.indexOf(this.at(x, y))] ?? this.at(x, y));
  }

  /** Twice the size, with stair-steps rounded off. */
  doubled(): Picture {
    return new Picture(this.width * 2, this.height * 2, (bigX, bigY) => {
      const [x, y] = [bigX >> 1, bigY >> 1];
      const [stepX, stepY] = [bigX % 2 ? 1 : -1, bigY % 2 ? 1 : -1];
      const beside = this.at(x + stepX, y);
      const isCorner =
        beside === this.at(x, y + stepY) &&
        beside !== this.at(x - stepX, y) &&
        beside !== this.at(x, y - stepY);
      return isCorner ? beside : this.at(x, y);
    });
  }

  private holds(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }
}

/** A picture from rows of palette letters. Short rows are clear to their right. */
export function pixels(text: string): Picture {
  const rows = text.trim().split(/\s+/);
  return new Picture(Math.max(...rows.map((row) => row.length)), rows.length, (x, y) => rows[y]?.[x]);
}

/** Several pictures written side by side, with spaces between them. */
export function strip(text: string): Picture[] {
  const rows = text
    .trim()
    .split("\n")
    .map((row) => row.trim().split(/ +/));
  return (rows[0] ?? []).map((_, index) => pixels(rows.map((row) => row[index] ?? ".").join(" ")));
}

/** Lays pictures of one size out in a grid. */
export function sheet(rows: readonly (readonly Picture[])[]): Picture {
  const { width, height } = nth(rows.flat(), 0);
  const result = new Picture(width * Math.max(...rows.map((row) => row.length)), height * rows.length);
  rows.forEach((row, y) => row.forEach((picture, x) => result.stamp(picture, x * width, y * height)));
  return result;
}

/** Outlines a drawing and stands it at the bottom centre of a frame, on its shadow. */
export function standing(drawing: Picture, width = 16, height = 16, outline = "k"): Picture {
  return new Picture(width, height)
    .stamp(drawing, (width - drawing.width) >> 1, height - drawing.height - 2)
    .outlined(outline)
    .shadow(width / 2, height - 2.5, Math.min(width, drawing.width + 4) / 2, 2.5);
}

/** The letter of a dark-to-light ramp for a brightness from 0 to 1. */
export function shade(ramp: string, brightness: number): string {
  return ramp.charAt(Math.max(0, Math.min(ramp.length - 1, Math.floor(brightness * ramp.length))));
}

/** A number from 0 to 1 that looks random but is the same on every run. */
export function noise(x: number, y: number, seed = 0): number {
  let hash = Math.imul(x + 31, 374761393) ^ Math.imul(y + 17, 668265263) ^ Math.imul(seed + 7, 1442695041);
  hash = Math.imul(hash ^ (hash >>> 13), 1274126177);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

/** A paint that repeats a picture. */
export function tiled(pattern: Picture): (x: number, y: number) => string {
  return (x, y) => pattern.at(x % pattern.width, y % pattern.height);
}

export function nth<Item>(items: readonly Item[], index: number): Item {
  const item = items[index];
  if (item === undefined) throw new Error(`No item ${index} among ${items.length}`);
  return item;
}
