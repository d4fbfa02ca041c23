import { field } from "../../content/field";
import { TICKS_PER_SECOND } from "../../game/state";
import type { Game, Step } from "../../game/step";
import type { System } from "../../game/system";
import { defineEffect } from "../../logic/effect";
import { defineQuery } from "../../logic/query";

const HOUR = 3600;
const DAY = 24 * HOUR;
const hourOf = (clock: number) => (clock % DAY) / HOUR;

/** The phase that began last, which in the small hours is yesterday's last. */
function phaseOf({ content, state }: Game): string {
  const hour = hourOf(state.clock);
  let name = "";
  let least = Infinity;
  for (const phase of content.settings.clock.phases) {
    const since = (hour - phase.from + 24) % 24;
    if (since >= least) continue;
    name = phase.name;
    least = since;
  }
  return name;
}

function advanceClock(step: Step, seconds: number) {
  const before = phaseOf(step);
  step.set({ clock: step.state.clock + seconds });
  const phase = phaseOf(step);
  if (phase !== before) step.emit({ type: "phaseChanged", phase });
}

const twoDigits = (value: number) => String(Math.floor(value)).padStart(2, "0");
const question = { category: "Time", fields: {} };

export const clockSystem: System = {
  effects: [
    defineEffect({
      kind: "setClock",
      label: "Set the clock",
      category: "World",
      description: "Lets time pass until the next time that it is this hour.",
      fields: { hour: field.number({ default: 7, min: 0, max: 24, step: 0.5 }) },
      summary: ({ hour }) => `Set the clock to ${twoDigits(hour)}:${twoDigits((hour * 60) % 60)}`,
      run: (step, { hour }) =>
        advanceClock(step, (Math.round(hour * HOUR) - (step.state.clock % DAY) + DAY) % DAY),
    }),
  ],
  queries: [
    defineQuery({
      ...question,
      name: "timeOfDay",
      label: "Time of day",
      description: "The phase of the day, as the settings name it: dawn, day, dusk or night.",
      returns: "text",
      summary: () => "the time of day",
      ask: phaseOf,
    }),
    defineQuery({
      ...question,
      name: "hour",
      label: "Hour",
      description: "The hour on the game's clock, from 0 to 23.",
      returns: "number",
      summary: () => "the hour",
      ask: ({ state }) => Math.floor(hourOf(state.clock)),
    }),
    defineQuery({
      ...question,
      name: "dayNumber",
      label: "Day",
      description: "The day of the game, from 1.",
      returns: "number",
      summary: () => "the day",
      ask: ({ state }) => Math.floor(state.clock / DAY) + 1,
    }),
  ],

  update(step) {
    const { speed, alwaysRuns } = step.content.settings.clock;
    if (speed > 0 && (alwaysRuns || !step.playerIsHeld())) advanceClock(step, speed / TICKS_PER_SECOND);
  },
};
