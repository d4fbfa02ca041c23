import { decodeText } from "@questloom/tiled";
import { frozenFiles } from "./frozen";

/** Ids from the frozen project: one of each kind of thing, and of each kind of part. */
// prettier-ignore
const IDS = [
  "steps", "herb", "stall", "spark", "poison", "slime", "marsh", "sling", "flint", "haste", "lurker", "embers",
  "elder", "offer", "errand", "dawn", "ask", "yes", "post", "hunt", "old", "well", "mouth", "Paved", "lever",
];

/** A function that gives each of those ids the same other name, in any text. */
export const renaming = (name: string) => (text: string) =>
  text.replace(new RegExp(`(?<![\\w-])(${IDS.join("|")})(?![\\w-]|": \\[)`, "g"), name);

/** The frozen project, with `change` made to every path and every text. */
export const changedProject = (change: (text: string) => string) =>
  Object.fromEntries(
    Object.entries(frozenFiles("project")).map(([path, bytes]) => [
      change(path),
      /\.(png|wav)$/.test(path) ? bytes : change(decodeText(bytes).text),
    ]),
  );
