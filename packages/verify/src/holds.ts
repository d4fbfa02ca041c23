import type { GameState, Input } from "@questloom/core";

/** The inputs that get the player past something which holds them without asking anything. */
export const hurryInputs = ({ cutscene }: GameState): Input[] => (cutscene ? [{ type: "skipCutscene" }] : []);
