import { nameOf, usesOf, type Content, type Quest } from "@questloom/core";
import { storedIn, type Link } from "../graph";
import { asOneStep, currentContent, editFile } from "../store";
import { PORT } from "./nodes";
import { questPath } from "./summary";

/** What unlocks what: a quest's list of prerequisites, and, as implied links, its condition and effects. */
export function unlocksOf(content: Content): Link[] {
  const ids = new Map([...content.quests.keys()].map((id) => [questPath(id), id]));
  const links = new Map<string, Link>();
  const add = (from: string, to: string, implied: boolean): void => {
    const key = JSON.stringify([from, to]);
    if (from !== to && content.quests.has(from) && !links.has(key))
      links.set(key, { from, port: PORT, to, implied });
  };
  for (const [id, { requires }] of content.quests) for (const required of requires) add(required, id, false);
  for (const [path, id] of ids) {
    for (const { place, entry } of usesOf(content, { file: path })) {
      const user = ids.get(place.file);
      if (user !== undefined && entry.siblings.kind === "startQuest") add(user, id, true);
      else if (user !== undefined && place.path?.[0] === "when") add(id, user, true);
    }
  }
  return [...links.values()];
}

/** The quests from `id` back along their prerequisites to `goal`, if there is such a chain. */
function chainOfNeeds({ quests }: Content, id: string, goal: string): string[] | undefined {
  const chains = new Map([[id, [id]]]);
  for (const [each, chain] of chains) {
    for (const required of quests.get(each)?.requires ?? [])
      if (!chains.has(required)) chains.set(required, [...chain, required]);
  }
  return chains.get(goal);
}

function changeRequires(id: string, label: string, change: (requires: readonly string[]) => string[]): void {
  const quest = storedIn<Quest>(questPath(id));
  editFile<Quest>(questPath(id), label, () => ({ ...quest, requires: change(quest.requires) }), {
    place: { file: questPath(id), path: ["requires"] },
  });
}

/** Makes `from` a prerequisite of `to`. Throws the reason if that would make a loop. */
export function requireQuest({ from, to }: Pick<Link, "from" | "to">): void {
  const content = currentContent();
  if (from === to) throw new Error("A quest cannot need itself.");
  const names = chainOfNeeds(content, from, to)?.map((id) => `“${nameOf(content)("quest", id)}”`);
  if (names)
    throw new Error(
      `That would make a loop that can never start: ${names.at(-1)} needs ${names.join(", which needs ")}.`,
    );
  if (!content.quests.get(to)?.requires.includes(from))
    changeRequires(to, "Add prerequisite", (requires) => [...requires, from]);
}

export const dropRequirements = (links: readonly Link[]): void =>
  asOneStep(() =>
    links.forEach(({ from, to }) =>
      changeRequires(to, "Remove prerequisite", (requires) => requires.filter((id) => id !== from)),
    ),
  );
