import { noise, Picture } from "../lib/picture";
import type { Piece } from "../lib/tileset";

function falling(frame: number): Picture {
  const picture = new Picture(48, 64).rect(8, 2, 32, 46, (x, y) => {
    if (x === 0 || x === 31) return "U";
    // Each column's streaks repeat every 16 pixels, so four frames make a loop.
    const streak = (y + 16 - frame * 4 + Math.floor(noise(x >> 1, 0) * 16)) % 16;
    if (y < 5) return streak < 3 || y === 4 ? "A" : "a";
    return streak < 2 ? "w" : streak < 7 ? "A" : streak < 14 ? "a" : "U";
  });
  for (let x = 9; x < 42; x += 5) {
    const radius = 3 + noise(x, frame) * 2;
    picture.ball(x, 47 + noise(x, frame, 1) * 2, radius, radius, "Aww");
  }
  return picture;
}

/** Goes over a cliff, where a river two tiles wide crosses it. */
export const waterfall: Piece = {
  picture: falling(0),
  frames: [1, 2, 3].map(falling),
  frameMilliseconds: 130,
};
