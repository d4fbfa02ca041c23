import { field } from "../../content/field";

export const skinSettings = field.group(
  {
    panel: field.color({ label: "Panels", default: "#262040" }),
    border: field.color({ label: "Panel borders", default: "#e8d5a8" }),
    text: field.color({ default: "#fff6e0" }),
    accent: field.color({ label: "Highlights", default: "#ffc857" }),
    hp: field.color({ label: "HP bar", default: "#e8505b" }),
    mp: field.color({ label: "MP bar", default: "#4fa4f0" }),
    xp: field.color({ label: "XP bar", default: "#7bd05c" }),
    font: field.file("font", { help: "In place of the built-in pixel font." }),
    textScale: field.number({
      label: "Size of text and menus",
      min: 0.5,
      max: 2,
      step: 0.1,
      unit: "×",
      default: 1,
    }),
    frame: field.file("image", {
      label: "Panel frame",
      help: "A nine-slice image: its corners are kept, and its edges and middle are repeated.",
    }),
    buttonFrame: field.file("image", { help: "A nine-slice image for buttons and the bag's slots." }),
    frameCorner: field.integer({
      label: "Size of a frame's corner",
      min: 1,
      max: 64,
      unit: "px",
      default: 4,
    }),
  },
  { label: "Skin", help: "The look of the game's dialog box, menus and bars." },
);

export const screensSettings = field.group(
  {
    tagline: field.text({ shown: true, help: "A line under the title." }),
    logo: field.file("image", { help: "Shown in place of the title." }),
    backdrop: field.file("image", { label: "Title backdrop" }),
    icon: field.file("image", {
      help: "A PNG for the browser's tab and the home screen. By default, the hero.",
    }),
    credits: field.text({ shown: true, multiline: true, help: "A line that starts with # is a heading." }),
    textSpeed: field.number({
      min: 0,
      unit: "letters/s",
      default: 45,
      help: "How fast dialog is typed out. 0 shows it at once. Players can change it in the options.",
    }),
    noticeSeconds: field.number({
      label: "Time a notice shows",
      min: 0.5,
      step: 0.5,
      unit: "s",
      default: 3.5,
    }),
    statusBars: field.choice(
      { auto: "If the game has monsters or levels", always: "Always", never: "Never" },
      { label: "Show HP, MP and XP" },
    ),
    clock: field.choice(
      { hidden: "Hidden", hours24: "As 18:30", hours12: "As 06:30 PM" },
      { label: "Show the clock" },
    ),
    questTracker: field.boolean({ label: "Show the current tasks on screen", default: true }),
  },
  { label: "Screens" },
);

export const savingSettings = field.group(
  {
    gameId: field.text({
      label: "Name that saves are kept under",
      help: "The title, if this is empty. Set it before you release, so that a new title keeps players' saves.",
    }),
    autosaveSeconds: field.number({
      label: "Time between autosaves",
      min: 0,
      unit: "s",
      default: 60,
      help: "It also saves on a new map, a finished quest, before and after a battle, and when the page is left. 0 turns all that off.",
    }),
    nameLength: field.integer({
      label: "Longest profile name",
      min: 1,
      max: 100,
      unit: "letters",
      default: 20,
    }),
  },
  { label: "Saving" },
);
