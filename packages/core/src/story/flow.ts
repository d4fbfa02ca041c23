import { field } from "../content/field";
import type { System } from "../game/system";
import { defineEffect } from "../logic/effect";
import { functions } from "../logic/functions";
import { fillTemplate } from "./languages/text";

const ifEffect = defineEffect({
  kind: "if",
  label: "If … else …",
  category: "Logic",
  description: "Runs one list of effects or another, by a condition.",
  fields: { condition: field.condition({ label: "If" }), then: field.effects(), else: field.effects() },
  summary: ({ condition }) => `If ${condition || "always"}`,
  run: (step, values, scope) =>
    step.run(step.test(values.condition, scope) ? values.then : values.else, scope),
});

const endGame = defineEffect({
  kind: "endGame",
  label: "End the game",
  category: "Game",
  description: "The player has won: shows the ending, then the credits.",
  fields: { text: field.text({ label: "Last words", shown: true, multiline: true }) },
  summary: () => "End the game",
  run(step, { text }) {
    if (step.state.ending) return;
    step.set({ ending: { text } });
    step.emit({ type: "gameEnded" });
  },
});

const sendEvent = defineEffect({
  kind: "sendEvent",
  label: "Send an event to the host game",
  category: "Game",
  description: "Tells the program that runs the game that something happened. The rules do nothing with it.",
  fields: {
    text: field.text({
      label: "Event",
      template: true,
      help: "Its name, then any other words: shake_camera {strength}",
    }),
  },
  summary: ({ text }) => `Send “${text}”`,
  run: (step, { text }, scope) => step.emit({ type: "hostEvent", text: fillTemplate(step, text, scope) }),
});

/** The part of the vocabulary that belongs to no kind of content. */
export const flowSystem: System = {
  effects: [ifEffect, endGame, sendEvent],
  queries: functions,
  input(step, input) {
    if (input.type === "runEffects") step.run(input.effects, input.scope);
  },
  holdsPlayer: (state) => state.ending !== null,
};
