import type { TestGame } from "../../testing";
import { dialogView } from "../dialogs/view";

export const line = (id: string, more: object = {}) => ({ kind: "line", id, text: id, ...more });
export const choice = (id: string, more: object = {}) => ({ id, text: id, ...more });
export const set = (variable: string, value: string, operation = "set") => ({
  kind: "setVariable",
  variable,
  operation,
  value,
});
export const task = (id: string, kind: string, more: object = {}) => ({ kind, id, text: id, ...more });

export const shown = (play: TestGame) => dialogView(play.game);
export const open = (play: TestGame, dialog = "d", scope = {}) =>
  play.send({ type: "startDialog", dialog, scope });
export const advance = (play: TestGame) => play.send({ type: "advanceDialog" });
export const choose = (play: TestGame, id: string) => play.send({ type: "choose", choice: id });

/** Opens a dialog, and gives its lines up to its end or its first choice. */
export function linesOf(play: TestGame, dialog = "d") {
  const lines: string[] = [];
  for (let view = shown(open(play, dialog)); view; view = view.canAdvance ? shown(advance(play)) : undefined)
    lines.push(view.text);
  return lines;
}
