import type { Game, Step } from "../game/step";

/** A formula's result. One that is empty or faulty gives 0: the Problems panel reports it, and play goes on. */
export function calculate(game: Game, formula: string, locals: Readonly<Record<string, number>>): number {
  const result = formula.trim() === "" ? 0 : game.evaluate(formula, undefined, locals);
  return typeof result === "number" && Number.isFinite(result) ? result : 0;
}

/** The most of anything (gold, XP, HP), so that sums stay exact and survive JSON. */
const LARGEST = 1e15;

/** A whole amount, from 0 up. */
export const amountOf = (value: number): number => Math.min(LARGEST, Math.max(0, Math.round(value) || 0));

export const happens = (step: Step, percent: number): boolean => step.random() * 100 < percent;

/** A whole number from `min` to `max`, both included. */
export const randomBetween = (step: Step, min: number, max: number): number =>
  min + Math.floor(step.random() * (Math.max(min, max) - min + 1));
