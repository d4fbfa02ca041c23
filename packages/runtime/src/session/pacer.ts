import { TICKS_PER_SECOND } from "@questloom/core";

export const TICK_MS = 1000 / TICKS_PER_SECOND;
/** On a machine too slow for more, the game slows down instead of leaping. */
const MOST_TICKS = 5;
/** A frame's time wobbles. Without this slack a 60 Hz screen would now and then get no tick, then two. */
const SLACK = 0.25;

/** Gives a function that says how many ticks are due at each frame's time. */
export function createPacer(): (now: number, speed?: number) => number {
  let last: number | undefined;
  let owed = 0;
  return (now, speed = 1) => {
    owed = Math.min(MOST_TICKS * Math.max(1, speed), owed + (speed * (now - (last ?? now))) / TICK_MS);
    last = now;
    const due = Math.max(0, Math.floor(owed + SLACK));
    owed -= due;
    return due;
  };
}
