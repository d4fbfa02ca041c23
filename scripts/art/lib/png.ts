import { createCanvas } from "@napi-rs/canvas";
import { palette } from "../palette";
import type { Picture } from "./picture";

export function toPng(picture: Picture): Buffer {
  const canvas = createCanvas(picture.width, picture.height);
  const context = canvas.getContext("2d");
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const letter = picture.at(x, y);
      if (letter === ".") continue;
      const colour = palette[letter];
      if (!colour) throw new Error(`"${letter}" at ${x}, ${y} is not in the palette`);
      context.fillStyle = colour;
      context.fillRect(x, y, 1, 1);
    }
  }
  return canvas.toBuffer("image/png");
}
