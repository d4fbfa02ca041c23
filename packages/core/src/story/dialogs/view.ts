import { OWN } from "../../content/field";
import type { Game } from "../../game/step";
import type { Picture } from "../../rpg";
import { applyMarkup } from "../languages/markup";
import { textId, textOf } from "../languages/text";
import type { LineView, OpenDialog } from "../state";
import type { DialogNodeOf } from "./dialog";
import { findDialogNode } from "./nodes";
import { isAvailable, visitCount, wayKey } from "./visits";

type Line = DialogNodeOf<"line">;

export interface DialogView extends LineView {
  /** The speaker's actor id, if it is an actor. */
  readonly actor: string;
  readonly portrait: Picture | undefined;
  /** Whether the input `advanceDialog` goes on. If not, the player must `choose`. */
  readonly canAdvance: boolean;
  /** Whether the input `closeDialog` works. */
  readonly canLeave: boolean;
}

const actorOf = ({ speaker }: Line, { scope }: OpenDialog): string =>
  speaker === OWN ? (scope.actor ?? "") : speaker;

export function lineView(game: Game, open: OpenDialog, line: Line): LineView {
  const { content, state } = game;
  const { dialog, scope } = open;
  const words = (source: string, ...keys: string[]): string => {
    const text = textOf(game, source, textId("dialog", dialog, "nodes", line.id, ...keys, "text"), scope);
    const { markup } = content.dialogs.get(dialog) ?? {};
    return markup ? applyMarkup(text, state.language || content.settings.language.code) : text;
  };
  // Conditions come first: a translation with other dice in it must not change what can be chosen.
  const enabled = line.choices.map((choice) => isAvailable(game, open, wayKey(line.id, choice.id), choice));
  const actor = actorOf(line, open);
  const speaker = line.name
    ? textOf(game, line.name, textId("speaker", line.name), scope)
    : textOf(game, content.actors.get(actor)?.name ?? "", textId("actor", actor, "name"), scope);
  const text = words(line.text);
  const choices = line.choices.flatMap(({ id, text, unavailable }, index) => {
    if (!enabled[index] && unavailable === "hide") return [];
    const chosen = visitCount(game, dialog, wayKey(line.id, id)) > 0;
    return [{ id, text: words(text, "choices", id), enabled: enabled[index] === true, chosen }];
  });
  return { dialog, node: line.id, speaker, text, choices };
}

/** What the dialog box shows. Undefined when no dialog is open. */
export function dialogView(game: Game): DialogView | undefined {
  const open = game.state.dialog;
  const dialog = game.content.dialogs.get(open?.dialog ?? "");
  const line = findDialogNode(dialog, open?.node);
  if (!open || !dialog || line?.kind !== "line") return undefined;
  const view = lineView(game.withRandom(open.random), open, line);
  const actor = actorOf(line, open);
  return {
    ...view,
    actor,
    portrait: [line.portrait, game.content.actors.get(actor)?.portrait].find((picture) => picture?.image),
    canAdvance: !view.choices.some(({ enabled }) => enabled),
    canLeave: dialog.canLeave,
  };
}
