import type { ActorFrame, ActorLook } from "@questloom/core";

export const ways = ["down", "left", "right", "up"] as const;
export type Way = (typeof ways)[number];
export type Motion = "walk" | "idle";

type FrameSize = Pick<ActorLook, "frameWidth" | "frameHeight">;

/** The size of a frame, if the sheet looks like four rows of three or four. */
export function walkingFrameSize({
  width,
  height,
}: {
  width: number;
  height: number;
}): FrameSize | undefined {
  const frameHeight = height / 4;
  const fits = (size: number): boolean =>
    size % 8 === 0 && frameHeight % 8 === 0 && size <= frameHeight && frameHeight <= size * 2;
  const frameWidth = [width / 3, width / 4].find(fits);
  return frameWidth ? { frameWidth, frameHeight } : undefined;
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
