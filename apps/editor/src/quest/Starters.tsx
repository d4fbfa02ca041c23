import { Play, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Chip } from "../graph";
import { reveal, useContent } from "../store";
import { startersOf } from "./summary";

const MOST_SHOWN = 3;

/** Links to what starts a quest, or a warning that nothing does. */
export function Starters({ id, onOpen }: { id: string; onOpen: (chip: Element) => void }): ReactNode {
  const content = useContent((all) => all);
  const starters = startersOf(content, id);
  if (content.quests.get(id)?.automatic)
    return (
      <Chip icon={Play} onOpen={onOpen}>
        By itself
      </Chip>
    );
  if (starters.length === 0)
    return (
      <Chip icon={TriangleAlert} tone="warning" onOpen={onOpen}>
        Nothing starts it
      </Chip>
    );
  return starters.slice(0, MOST_SHOWN).map(({ label, place }, index) => (
    <Chip key={index} icon={Play} onOpen={() => reveal(place)}>
      From {label}
    </Chip>
  ));
}
