import { createHash } from "node:crypto";

/** Chance for one action. Each has dice of its own, so an action that goes another way shifts no later roll. */
export function diceFor(seed: number, action: number) {
  let rolls = 0;
  const roll = () => createHash("sha1").update(`${seed} ${action} ${rolls++}`).digest().readUInt32BE();
  const fraction = () => roll() / 2 ** 32;
  return {
    roll,
    fraction,
    chance: (odds: number) => fraction() < odds,
    pick: <T>(choices: readonly T[]) => choices[roll() % choices.length],
    /** One of the keys, as often as its number says. */
    weighted<Key extends string>(weights: Record<Key, number>) {
      const tickets = Object.entries<number>(weights).flatMap(([key, count]) =>
        Array<string>(count).fill(key),
      );
      return tickets[roll() % tickets.length] as Key;
    },
  };
}

export type Dice = ReturnType<typeof diceFor>;
