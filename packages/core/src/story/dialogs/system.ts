import { currentId } from "../../content/former-ids";
import type { Step } from "../../game/step";
import type { System } from "../../game/system";
import { currentScope } from "../scope";
import { findDialogNode } from "./nodes";
import { answerLine, closeDialog, startDialog } from "./run";
import { dialogEffects, dialogQueries } from "./vocabulary";

function startQueued(step: Step): void {
  const [first, ...dialogQueue] = step.state.dialogQueue;
  if (!first || step.state.dialog) return;
  step.set({ dialogQueue });
  startDialog(step, first.dialog, first.scope, first.node);
}

function reconcile(step: Step): void {
  const { content, state } = step;
  const renamed = <T extends { dialog: string }>(position: T): T => ({
    ...position,
    dialog: currentId(content.dialogs, position.dialog) ?? position.dialog,
  });
  const visits = Object.entries(state.visits).map(([dialog, counts]) => [renamed({ dialog }).dialog, counts]);
  const open = state.dialog && {
    ...renamed(state.dialog),
    scope: currentScope(content, state.dialog.scope),
    callers: state.dialog.callers.map(renamed),
  };
  const dialogQueue = state.dialogQueue.map((each) => ({
    ...renamed(each),
    scope: currentScope(content, each.scope),
  }));
  step.set({ visits: Object.fromEntries(visits), dialog: open, dialogQueue });
  if (open && findDialogNode(content.dialogs.get(open.dialog), open.node)?.kind !== "line") {
    step.emit({
      type: "warning",
      message: `The open line of the dialog “${open.dialog}” is gone, so it was closed.`,
    });
    closeDialog(step);
  }
}

export const dialogSystem: System = {
  effects: dialogEffects,
  queries: dialogQueries,
  input(step, input) {
    if (input.type === "advanceDialog") answerLine(step);
    else if (input.type === "choose") answerLine(step, input.choice);
    else if (input.type === "closeDialog") {
      if (step.content.dialogs.get(step.state.dialog?.dialog ?? "")?.canLeave) closeDialog(step);
    } else if (input.type === "startDialog") {
      closeDialog(step);
      startDialog(step, input.dialog, input.scope, input.node);
    }
  },
  update(step) {
    // The one before it in the queue may have failed to open, and so never have ended.
    if (step.state.dialogQueue.length > 0) startQueued(step);
  },
  react(step, { type }) {
    if (type === "dialogEnded") startQueued(step);
    else if (type === "gameEnded" || type === "gameOver") {
      step.set({ dialogQueue: [] });
      closeDialog(step);
    }
  },
  holdsPlayer: (state) => state.dialog !== null,
  reconcile,
};
