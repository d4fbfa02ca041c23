import { OWN, targetsOf, type Content, type Dialog, type DialogNodeOf } from "@questloom/core";
import { idOfPath } from "@questloom/project";
import { ActorFace, withValue } from "../forms";
import { choose, storedIn } from "../graph";
import { currentContent } from "../store";
import { changeNode } from "./edits";
import { talkersOf } from "./talkers";

type Line = DialogNodeOf<"line">;

const TALKED_TO = "Whoever is talked to";
const NARRATOR = "Narrator";

/** The line's speaker, or the one actor that can be meant by "whoever is talked to". */
export function speakerOf(content: Content, file: string, { speaker }: Line): string {
  const [only = OWN, ...others] = talkersOf(content, idOfPath(file));
  return speaker === OWN && others.length === 0 ? only : speaker;
}

export const speakerName = ({ actors }: Content, speaker: string): string =>
  speaker === OWN ? TALKED_TO : actors.get(speaker)?.name || speaker || NARRATOR;

/** Asks who says a line: an actor, the narrator, or just a name. */
export function chooseSpeaker(file: string, line: Line, at: Element): void {
  const set = (speaker: string, name?: string): void =>
    changeNode(file, withValue({ ...line, speaker }, "name", name), "Set the speaker");
  const names = storedIn<Dialog>(file).nodes.flatMap((node) =>
    node.kind === "line" && node.name ? [node.name] : [],
  );
  choose({
    label: "Who speaks",
    at,
    options: [
      { value: `actor ${OWN}`, label: TALKED_TO },
      { value: "actor ", label: NARRATOR },
      ...targetsOf(currentContent(), "actor").map(({ id, label }) => ({
        value: `actor ${id}`,
        label,
        group: "Actors",
        icon: <ActorFace id={id} size={18} />,
      })),
      ...[...new Set(names)].map((name) => ({
        value: `named ${name}`,
        label: name,
        group: "Names in this dialog",
      })),
    ],
    onPick: (picked) => (picked.startsWith("actor") ? set(picked.slice(6)) : set("", picked.slice(6))),
    extra: (typed) => (typed ? { label: `Just the name “${typed}”`, run: () => set("", typed) } : undefined),
  });
}
