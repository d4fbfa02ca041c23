import type { Step } from "../game/step";
import type { Refusal } from "./state";

/** Turns an input down, telling the player why. */
export const refuse = (step: Step, reason: Refusal): void => step.emit({ type: "refused", reason });
