import { field } from "../content/field";

export const combatSettings = field.group(
  {
    safeSeconds: field.number({
      label: "Safe after a hit for",
      help: "The hero blinks, and cannot be hurt by enemies.",
      default: 0.6,
      min: 0,
      step: 0.1,
      unit: "seconds",
    }),
    mouse: field.boolean({
      label: "The mouse aims",
      help: "While the hero is armed, the left button attacks and the right one walks.",
      default: true,
    }),
  },
  { label: "Real-time combat", help: "Fights on the map. Their damage formula is under Actors." },
);
