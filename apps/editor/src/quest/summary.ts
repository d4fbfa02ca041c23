import {
  questKind,
  targetAt,
  usesOf,
  type Content,
  type NameOf,
  type Place,
  type Quest,
} from "@questloom/core";
import { contentPath } from "@questloom/project";

export const questPath = (id: string): string => contentPath(questKind, id);

export const rewardsOf = ({ rewards: { gold, xp, items } }: Quest, nameOf: NameOf): string[] => [
  ...(gold > 0 ? [`${gold} gold`] : []),
  ...(xp > 0 ? [`${xp} XP`] : []),
  ...items.filter(({ item }) => item).map(({ item, count }) => `${count} × ${nameOf("item", item)}`),
];

/** The files with an effect that starts a quest, or else the actors that have it as their own. */
export function startersOf(content: Content, id: string): { label: string; place: Place }[] {
  const uses = usesOf(content, { file: questPath(id) }).filter(({ kind }) => kind === "quest");
  const effects = uses.filter(({ entry }) => entry.siblings.kind === "startQuest");
  const starts =
    effects.length > 0 ? effects : uses.filter(({ place }) => place.path?.join() === "talk,quest");
  const byFile = new Map(starts.map(({ place }) => [place.file, place]));
  return Array.from(byFile, ([file, place]) => ({
    label: targetAt(content, { file })?.label ?? file,
    place,
  }));
}
