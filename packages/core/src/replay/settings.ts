import { field } from "../content/field";

export const replaySettings = field.group(
  {
    demo: field.file("replay", { help: "A recording that the title screen offers to play." }),
    demoSeconds: field.number({
      label: "Demo starts by itself after",
      min: 0,
      max: 3600,
      unit: "s",
      default: 30,
      help: "On a title screen that is left alone. 0 is never.",
    }),
    bugReports: field.boolean({
      label: "Let players save bug reports",
      default: true,
      help: "The pause menu saves a recording of their play, which you can watch in the Replays panel.",
    }),
  },
  { label: "Replays" },
);
