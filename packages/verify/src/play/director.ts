import { canDiscardItem, playerIsHeld, usesCombat } from "@questloom/core";
import { CLOCK, fact, isGoods, XP } from "../analysis/facts";
import { cached } from "../collections";
import type { Values } from "../model/lens";
import type { Model } from "../model/model";
import { isLucky, unitsOf, type Move } from "../model/move";
import { getReady, powerOf } from "./battle";
import { perform, waitUntil } from "./perform";
import { newMoment, Player, Setback, type Moment } from "./player";
import { respond } from "./respond";
import { hasMoreToGain, Trainer } from "./train";

const SEEDS = 12;
/** How many battles are fought for practice before each new try at something that the hero lost. */
const TRAINING = [0, 6, 15, 40, 80];
/** How often a move is made again for want of luck or gold. */
const MOST_REPEATS = 150;

/** A plan's first moves, played. Plans that begin alike share the play. */
interface Take {
  readonly result: Moment | Setback;
  readonly isTrained: boolean;
  readonly next: Map<Move, Take>;
}

export type Performance =
  /** `trained` are the places in the plan before which the hero had to grow stronger. */
  | { readonly moment: Moment; readonly trained: ReadonlySet<number> }
  | { readonly failure: string; readonly at: Move | undefined };

/** Turns the search's plans into real play. */
export class Director {
  private readonly openings = new Map<number, Take>();

  constructor(private readonly model: Model) {}

  /** Plays a plan from a new game, on other seeds too if need be, until `succeeded` holds for how it ends. */
  play(plan: readonly Move[], succeeded: (moment: Moment) => boolean): Performance {
    let failed: Performance | undefined;
    for (let seed = 1, defeats = 0; seed <= SEEDS && defeats < 2; seed++) {
      let take = cached(this.openings, seed, () => ({
        result: newMoment(this.model.content, seed),
        isTrained: false,
        next: new Map(),
      }));
      const trained = new Set<number>();
      let at: Move | undefined;
      for (const [index, move] of plan.entries()) {
        const { result, next } = take;
        if (result instanceof Setback) break;
        take = cached(next, (at = move), () => this.take(result, move, plan[index - 1]?.outcome.values));
        if (take.isTrained) trained.add(index);
      }
      const { result } = take;
      if (!(result instanceof Setback) && succeeded(result)) return { moment: result, trained };
      failed ??= {
        failure: result instanceof Setback ? result.message : "found that real play went another way",
        at,
      };
      const isLuck = plan.some(isLucky) || this.model.cone.doubts.length > 0;
      if (!isLuck) defeats++;
    }
    return failed as Performance;
  }

  private take(from: Moment, move: Move, before: Values | undefined): Take {
    const player = new Player(this.model.content, from);
    const next = new Map<Move, Take>();
    let ready = from;
    for (let round = 0; ; round++) {
      try {
        this.playMove(player, move, before);
        return { result: player.now, isTrained: round > 0, next };
      } catch (error) {
        if (!(error instanceof Setback)) throw error;
        if (error.isDefeat && !player.isWary && usesCombat(player.content)) {
          [player.isWary, player.now] = [true, ready];
          round--;
          continue;
        }
        const battles = TRAINING[round];
        if (!error.isDefeat || battles === undefined || playerIsHeld(from.state))
          return { result: error, isTrained: false, next };
        player.now = ready;
        new Trainer(player, this.model).train(battles);
        const hasGained =
          powerOf(player.content, player.state) > powerOf(player.content, ready.state) ||
          hasMoreToGain(player);
        if (battles > 0 && (player.now === ready || !hasGained))
          return { result: error, isTrained: false, next };
        ready = player.now;
      }
    }
  }

  private playMove(player: Player, move: Move, before: Values | undefined): void {
    const { model } = this;
    const { act, outcome } = move;
    const clock = model.lens.placeOf(CLOCK);
    const isTime = (values: Values) => (): boolean =>
      clock === undefined || model.lens.read(player.state)[clock] === values[clock];
    if (act.unit?.kind === "wait")
      return waitUntil(player, model, "for the time of day", isTime(outcome.values));
    const isTimed =
      model.content.settings.clock.speed > 0 && unitsOf(act).some(({ reads }) => reads.has(CLOCK));

    for (let repeats = 0; repeats < MOST_REPEATS; repeats++) {
      if (before && isTimed) waitUntil(player, model, "for the time of day", isTime(before));
      if (before) this.makeRoom(player);
      const start = model.lens.read(player.state);
      perform(player, model, act);
      respond(player, model, outcome.answers, { isStuck: outcome.end === "stuck" });
      if (playerIsHeld(player.state)) return;
      getReady(player, model);
      if (!before || !this.fallsShort(player, move, before)) return;
      const isChancy =
        isLucky(move) ||
        outcome.answers.some(({ kind }) => kind === "battle") ||
        model.cone.doubts.length > 0;
      if (
        !isChancy &&
        (repeats > 0 || act.unit?.thing?.object.role !== "actor") &&
        model.lens.changes(start, model.lens.read(player.state)).length === 0
      )
        return;
    }
  }

  /** Whether real play has not yet made the changes that the move is there for. */
  private fallsShort(player: Player, { changes, outcome }: Move, before: Values): boolean {
    const { lens } = this.model;
    const now = lens.read(player.state);
    const isAmount = (place: number): boolean => lens.facts[place] === XP || isGoods(lens.facts[place] ?? "");
    const lacks = (place: number): boolean =>
      Number(now[place]) < Number(outcome.values[place]) &&
      Number(outcome.values[place]) > Number(before[place]);
    const events = changes.filter((place) => !isAmount(place));
    return events.length > 0 ? events.every((place) => now[place] === before[place]) : changes.some(lacks);
  }

  /** Throws away something that nothing needs, if the bag is full. */
  private makeRoom(player: Player): void {
    const { bag } = player.state;
    const slot = bag.findLastIndex(
      (stack) =>
        stack && !this.model.cone.facts.has(fact.item(stack.item)) && canDiscardItem(player.game, stack.item),
    );
    if (slot >= 0 && !bag.includes(null)) player.send({ type: "discardItem", slot });
  }
}
