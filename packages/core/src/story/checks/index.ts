import type { Content } from "../../content/content";
import { OWN } from "../../content/field";
import type { Problem } from "../../content/kind";
import { sourcesOf } from "../../references/entries";
import { reachedFrom } from "../graph";
import { checkDialogs } from "./dialogs";
import { checkQuests } from "./quests";
import { checkVariables } from "./variables";

type Sets = Map<string, Set<string>>;
const addTo = (sets: Sets, key: string, member: string): Sets =>
  sets.set(key, (sets.get(key) ?? new Set<string>()).add(member));

/**
 * What is wrong with the shape of dialogs, quests and formulas. It reads the whole vocabulary, which is made
 * of the systems, so it cannot be a system's own `check`.
 */
export function* checkStory(content: Content): Generator<Problem> {
  const started = new Set<string>();
  /** For each dialog, the nodes at which it is entered. */
  const entrances: Sets = new Map();
  /** Files are named `kind/id` here. Each dialog's openers, and those that start "the speaker's quest". */
  const openers: Sets = new Map();
  const offers: string[] = [];
  for (const { kind, id, entries } of sourcesOf(content)) {
    for (const { field, value, siblings } of entries) {
      if (field.type !== "ref") continue;
      if (field.to === "dialog") addTo(openers, `dialog/${value}`, `${kind}/${id}`);
      else if (field.to === "node") addTo(entrances, String(siblings.dialog || id), value);
      else if (field.to !== "quest" || !field.writes) continue;
      else if (value === OWN) offers.push(`${kind}/${id}`);
      else started.add(value);
    }
  }
  const offering = reachedFrom(offers, (file) => openers.get(file) ?? []);
  for (const [id, { talk }] of content.actors)
    if (talk && offering.has(`actor/${id}`)) started.add(talk.quest);
  yield* checkDialogs(content, entrances);
  yield* checkQuests(content, started);
  yield* checkVariables(content);
}
