import type { ActorFrame, ActorLook } from "@questloom/core";

export const ways = ["down", "left", "right", "up"] as const;
export type Way = (typeof ways)[number];
export type Motion = "walk" | "idle";

/** The size of a frame, if the sheet looks like four rows of three or four; else the usual 16 px. */
export function guessFrameSize({
  width,
  height,
}: {
  width: number;
  height: number;
}): Pick<ActorLook, "frameWidth" | "frameHeight"> {
  const frameHeight = height / 4;
  const fits = (size: number): boolean =>
    size % 8 === 0 && frameHeight % 8 === 0 && size <= frameHeight && frameHeight <= size * 2;
  const frameWidth = [width / 3, width / 4].find(fits);
  return frameWidth ? { frameWidth, frameHeight } : { frameWidth: 16, frameHeight: 16 };
}

export function withFrames(
  look: ActorLook,
  motion: Motion,
  way: Way,
  frames: readonly ActorFrame[],
): ActorLook {
  const next = { down: [], left: [], right: [], up: [], ...look[motion], [way]: frames };
  const { [motion]: _, ...rest } = look;
  return ways.some((each) => next[each].length > 0) ? { ...rest, [motion]: next } : rest;
}

export function lookFrames(
  look: ActorLook,
  motion: Motion,
  way: Way,
  sheet: { width: number; height: number },
): readonly ActorFrame[] {
  const picked = [look[motion]?.[way], look[motion]?.down].find((frames) => frames?.length);
  if (picked) return picked;
  if (motion === "idle") return lookFrames(look, "walk", way, sheet).slice(0, 1);
  const wanted = look.row + ways.indexOf(way);
  const row = (wanted + 1) * look.frameHeight <= sheet.height ? wanted : look.row;
  const length = look.frameCount || Math.max(1, Math.floor(sheet.width / look.frameWidth) - look.column);
  return Array.from({ length }, (_, index) => ({ column: look.column + index, row }));
}
