import { FileError } from "@questloom/tiled";
import { isObject } from "../json/values";
import { readLenientJson } from "./source/lenient-json";
import { asText } from "./source/values";

/** What can be asked, with each one's heading. */
export const HINT_TOPICS = {
  game: "The game",
  portals: "Where portals lead",
  spawns: "Who stands at which spawn",
  mapMusic: "Music of each map",
  music: "Other music",
  sounds: "Sounds",
  particles: "Particles",
  particleScales: "Size of particles",
};
export type HintTopic = keyof typeof HINT_TOPICS;

/** The answers to what only a game's Java knows, by topic and key. An empty answer means "none". */
export type LibgdxHints = { readonly [Topic in HintTopic]?: Readonly<Record<string, string>> };

/** Throws a `FileError`. */
export function readLibgdxHints(bytes: Uint8Array, file: string): LibgdxHints {
  const fail = (cause: string): never => {
    throw new FileError(file, undefined, cause);
  };
  const hints = readLenientJson(bytes, file);
  if (!isObject(hints)) return fail("hints must be one object, in { }");
  const topics = Object.entries(hints).map(([topic, answers]) => {
    if (!Object.hasOwn(HINT_TOPICS, topic))
      fail(`there is no topic “${topic}”; the topics are ${Object.keys(HINT_TOPICS).join(", ")}`);
    if (!isObject(answers)) return fail(`${topic} must be an object, in { }`);
    const texts = Object.entries(answers).map(([key, answer]) =>
      typeof answer === "object" && answer
        ? fail(`${topic}.${key} must be a text or a number`)
        : [key, asText(answer)],
    );
    return [topic, Object.fromEntries(texts)];
  });
  return Object.fromEntries(topics) as LibgdxHints;
}
