import { dialogView, playerIsHeld, type DialogView, type Input } from "@questloom/core";
import { hurryInputs } from "../holds";
import type { Model } from "../model/model";
import type { Answer } from "../model/move";
import { outcomesOf } from "../model/outcomes";
import { fight, getReady } from "./battle";
import { Setback, type Player } from "./player";

/** Long enough for someone who watches to see each line. */
const READING_TICKS = 40;
const MOST_ANSWERS = 250_000;

const fits = (answer: Answer | undefined, { dialog, node }: DialogView): boolean =>
  answer !== undefined && "node" in answer && answer.dialog === dialog && answer.node === node;

/** For a dialog that the plan did not foresee: the answers that change the least. */
function calmAnswers(player: Player, model: Model): readonly Answer[] {
  const from = model.situationOf(player.state);
  const harm = ({ end, values }: (typeof outcomes)[number]): number =>
    end ? Infinity : model.lens.changes(from.values, values).length;
  const outcomes = outcomesOf(model, from, { state: player.state, events: [] });
  return outcomes.toSorted((a, b) => harm(a) - harm(b))[0]?.answers ?? [];
}

function dialogInput(view: DialogView, answer: Answer | undefined): Input {
  if (answer?.kind === "leave") return { type: "closeDialog" };
  if (answer?.kind === "choice") return { type: "choose", choice: answer.choice };
  if (view.canAdvance) return { type: "advanceDialog" };
  return view.canLeave
    ? { type: "closeDialog" }
    : { type: "choose", choice: view.choices.findLast(({ enabled }) => enabled)?.id ?? "" };
}

interface Options {
  /** Called in place of closing a shop. */
  readonly atShop?: () => void;
  /** The answers lead into a dialog that has no way out. */
  readonly isStuck?: boolean;
}

/** Deals with whatever holds the player, by the `planned` answers if there are any, until they are free. */
export function respond(
  player: Player,
  model: Model,
  planned?: readonly Answer[],
  { atShop, isStuck }: Options = {},
): void {
  const answers = (planned ?? (player.state.dialog ? calmAnswers(player, model) : [])).filter(
    ({ kind }) => kind !== "chance",
  );
  let hasFought = false;
  // What a move sets off may come a tick later: a trigger on a spawn, a dialog in the queue.
  const isBusy = (): boolean =>
    playerIsHeld(player.state) || (planned !== undefined && (player.send(), playerIsHeld(player.state)));
  for (let count = 0; isBusy() && !player.state.ending; count++) {
    const { battle, shop, gameOver } = player.state;
    const [next] = answers;
    const view = dialogView(player.game);
    if (gameOver) throw new Setback("found no way for the hero to live through it", true);
    if (count > MOST_ANSWERS) throw new Setback("was held without end");
    if (isStuck && !next && view) return;
    if (battle) {
      fight(player, model, next?.kind === "battle" ? (answers.shift(), next.outcome) : undefined);
      hasFought = true;
    } else if (shop !== null) {
      atShop?.();
      player.send(next?.kind === "trade" ? (answers.shift(), next.input) : { type: "closeShop" });
    } else if (view) {
      for (let wait = 0; wait < READING_TICKS; wait++, count++) player.send();
      player.send(dialogInput(view, fits(next, view) ? answers.shift() : undefined));
    } else player.send(...hurryInputs(player.state));
  }
  if (hasFought && !player.state.ending) getReady(player, model);
}
