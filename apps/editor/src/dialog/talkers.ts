import type { Actor, Content } from "@questloom/core";
import { contentPath } from "@questloom/project";
import { oncePerValue } from "../graph";
import { editFile } from "../store";

const talkersByDialog = oncePerValue((actors: Content["actors"]) => {
  const talkers = new Map<string, string[]>();
  for (const [id, { talk }] of actors) {
    for (const dialog of new Set(talk?.dialogs.map((each) => each.dialog))) {
      if (!talkers.get(dialog)?.push(id)) talkers.set(dialog, [id]);
    }
  }
  return talkers;
});
const nobody: readonly string[] = [];

/** The actors that have this dialog in their list. */
export const talkersOf = ({ actors }: Content, dialog: string): readonly string[] =>
  talkersByDialog(actors).get(dialog) ?? nobody;

/** Adds a dialog to an actor's list: after those with a condition, and before any that would always hide it. */
export function giveDialog(actor: string, dialog: string): void {
  editFile<Actor>(contentPath("actor", actor), "Give the dialog to an actor", (draft) => {
    const others = (draft.talk?.dialogs ?? []).filter((each) => each.dialog);
    if (others.some((each) => each.dialog === dialog)) return;
    const fallback = others.findIndex(({ when }) => !when);
    const dialogs = others.toSpliced(fallback < 0 ? others.length : fallback, 0, { dialog, when: "" });
    draft.talk = { quest: "", ...draft.talk, dialogs };
  });
}
