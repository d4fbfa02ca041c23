import { field, type Values } from "../../content/field";
import type { Game } from "../../game/step";
import { defineEffect, type NameOf } from "../../logic/effect";
import { defineQuery } from "../../logic/query";
import { findDialogNode } from "./nodes";
import { startDialog } from "./run";
import { isAvailable, visitCount, wayKey } from "./visits";

const fields = {
  dialog: field.ref("dialog"),
  node: field.optional(field.ref("node", { within: "dialog", help: "Left empty, the dialog's start." })),
};
type Target = Values<typeof fields>;

const describe = ({ dialog, node }: Target, nameOf: NameOf): string =>
  nameOf("dialog", dialog) + (node ? ` at ${nameOf("node", node)}` : "");

function visits(game: Game, { dialog, node }: Target): number {
  const found = findDialogNode(game.content.dialogs.get(dialog), node);
  return found ? visitCount(game, dialog, found.id) : 0;
}

export const dialogEffects = [
  defineEffect({
    kind: "startDialog",
    label: "Start a dialog",
    category: "Dialogs",
    description: "Opens a dialog. If another is open, it comes after that one.",
    fields,
    summary: (target, nameOf) => `Start the dialog ${describe(target, nameOf)}`,
    run: (step, { dialog, node }, scope) => startDialog(step, dialog, scope, node),
  }),
];

export const dialogQueries = [
  defineQuery({
    name: "visited",
    label: "Has seen a dialog or node",
    category: "Dialogs",
    description: "Whether the player has been at a dialog's node.",
    fields,
    returns: "boolean",
    summary: (target, nameOf) => `has seen ${describe(target, nameOf)}`,
    ask: (game, target) => visits(game, target) > 0,
  }),
  defineQuery({
    name: "visits",
    label: "Times a dialog or node was seen",
    category: "Dialogs",
    description: "How often the player has been at a dialog's node.",
    fields,
    returns: "number",
    summary: (target, nameOf) => `visits to ${describe(target, nameOf)}`,
    ask: visits,
  }),
  defineQuery({
    name: "hasContent",
    label: "A dialog or node has something to say",
    category: "Dialogs",
    description:
      "False for a random pick, or a section that starts with one, when none of its ways is available.",
    fields,
    returns: "boolean",
    summary: (target, nameOf) => `${describe(target, nameOf)} has something to say`,
    ask(game, { dialog, node }, scope) {
      const graph = game.content.dialogs.get(dialog);
      const named = findDialogNode(graph, node);
      const first = named?.kind === "section" && named.next ? findDialogNode(graph, named.next) : named;
      if (first?.kind !== "random" || first.next) return first !== undefined;
      return first.cases.some((each) =>
        isAvailable(game, { dialog, scope }, wayKey(first.id, each.id), each),
      );
    },
  }),
];
