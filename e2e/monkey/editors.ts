import { SURFACES } from "./moves";

/** One of the editors that the monkey visits: the files of a folder, a page, or a panel. */
export interface Stop {
  name: string;
  /** The tabs that count as this editor. */
  tabs?: RegExp;
  page?: string;
  panel?: string;
  /** The commands that open its panel, or that make a file where there is none. */
  commands?: string[];
  /** On arriving, each of these buttons is pressed in turn, and then `surface` is dragged on. */
  tools?: { buttons: string; surface: string };
  /** False for one in which nothing, or too little to count on, is edited. */
  edits?: false;
}

const files = (name: string, tabs: RegExp, create: string): Stop => ({ name, tabs, commands: [create] });
const page = (name: string, id: string): Stop => ({ name, page: `page:${id}` });
const panel = (title: string, ...commands: string[]): Stop => ({
  name: title.toLowerCase(),
  panel: title,
  commands,
  edits: false,
});

const MAP = "[role=application][aria-label=Map]";
const TOOLS = "[aria-label='Map tools'] > button[aria-pressed]";
const OBJECT_TOOLS = "[aria-label='Map tools'] > .divider ~ button[aria-pressed]";

export const stops: Stop[] = [
  {
    ...files("tiles", /^maps\/.*\.tm[xj]$/, "New map…"),
    tools: { buttons: `${TOOLS}:not(${OBJECT_TOOLS})`, surface: MAP },
  },
  { ...files("objects", /^maps\/.*\.tm[xj]$/, "New map…"), tools: { buttons: OBJECT_TOOLS, surface: MAP } },
  {
    ...files("tilesets", /^tilesets\/.*\.ts[xj]$/, "New tileset…"),
    tools: { buttons: "main [role=toolbar] button[aria-pressed]", surface: SURFACES },
  },
  { ...page("world", "world"), edits: false },
  files("dialogs", /^dialogs\//, "New dialog…"),
  files("quests", /^quests\//, "New quest…"),
  { ...page("quest overview", "quests"), edits: false },
  page("database", "database"),
  files("enemies", /^behaviours\//, "New behaviour…"),
  files("cutscenes", /^cutscenes\//, "New cutscene…"),
  files("particles", /^emitters\//, "New particle emitter…"),
  page("translation", "translation"),
  page("settings", "settings"),
  panel("Search", "Find and replace in the project"),
  panel("Problems", "Problems"),
  panel("Play-test", "Play the game"),
  panel("Debugger", "Play the game", "Debugger"),
];
