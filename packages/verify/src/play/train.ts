import { countItem, levelAt, offersOf } from "@questloom/core";
import { CLOCK, GOLD, isGoods, XP } from "../analysis/facts";
import type { Unit } from "../analysis/unit";
import type { Model } from "../model/model";
import type { Move } from "../model/move";
import { Range } from "../model/range";
import { getReady, healthOf, powerOf } from "./battle";
import { perform } from "./perform";
import type { Player } from "./player";
import { respond } from "./respond";

const POTIONS = 4;
const RESTED = 0.7;

/** Buys what makes the hero stronger, the dearest first, and then something to heal with. */
function shop(player: Player, model: Model): void {
  const { content } = player;
  const offers = offersOf(player.game, player.state.shop ?? "").toSorted((a, b) => b.price - a.price);
  for (const { item } of offers.filter((offer) => content.items.get(offer.item)?.equipment)) {
    const power = powerOf(content, player.state);
    const buyAndWear = (): void => (player.send({ type: "buy", item, count: 1 }), getReady(player, model));
    player.attempt(buyAndWear, () => powerOf(content, player.state) > power);
  }
  const potion = offers.find(({ item }) =>
    content.items.get(item)?.use?.effects.some(({ kind, points }) => kind === "heal" && points !== "mp"),
  );
  for (
    let count = potion ? countItem(player.state, potion.item) : POTIONS;
    potion && count < POTIONS && potion.price <= player.state.gold;
    count++
  ) {
    player.send({ type: "buy", item: potion.item, count: 1 });
  }
}

/** Whether more battles could still make the hero stronger: by a level, or by gold to spend. */
export const hasMoreToGain = ({ content, state }: Player): boolean =>
  levelAt(content, state.party[0].xp) < content.levels.size ||
  [...content.shops.values()].some(({ stock }) =>
    stock.some(({ item }) => content.items.get(item)?.equipment && countItem(state, item) === 0),
  );

/** Makes the hero stronger by what lies in range, changing nothing that the plan rests on. */
export class Trainer {
  constructor(
    private readonly player: Player,
    private readonly model: Model,
  ) {}

  /** Collects what is lying about, wins some battles, shops and rests. */
  train(battles: number): void {
    const { player, model } = this;
    const isGiver = ({ kind, gifts, shops }: Unit): boolean =>
      kind === "use" && gifts.size > 0 && shops.size === 0;
    for (const move of this.movesOf((unit) => isGiver(unit) && !model.cone.units.has(unit))) this.take(move);
    const fights = this.movesOf(({ kind }) => kind === "fight");
    const worth = ({ outcome }: Move): number => outcome.state.party[0].xp + outcome.state.gold;
    const grounds = [...new Map(fights.map((move) => [move.act.unit, move])).values()].sort(
      (a, b) => worth(b) - worth(a),
    );
    // The richest ground is tried first, and tried again now and then as the hero grows.
    for (let won = 0, from = 0; won < battles && from < grounds.length;) {
      if (healthOf(player.content, player.state) < RESTED) this.rest();
      if (!this.take(grounds[from] as Move)) from++;
      else if (++won % 10 === 0) from = 0;
    }
    const visits = this.movesOf(({ shops }) => shops.size > 0).filter(
      ({ outcome }) => outcome.answers.filter(({ kind }) => kind === "trade").length === 1,
    );
    for (const move of visits) this.take(move, () => shop(player, model));
    this.rest();
  }

  private rest(): void {
    const { hp } = this.player.state.party[0];
    if (healthOf(this.player.content, this.player.state) === 1) return;
    const hpAfter = ({ outcome }: Move): number => outcome.state.party[0].hp;
    const cures = this.movesOf(({ kind, heals }) => kind === "use" && heals).filter(
      (move) => hpAfter(move) > hp,
    );
    cures.sort((a, b) => hpAfter(b) - hpAfter(a)).some((move) => this.take(move));
  }

  private movesOf(isWanted: (unit: Unit) => boolean): Move[] {
    const { model } = this;
    const situation = model.situationOf(this.player.state);
    const range = new Range(model, situation);
    const acts = model.catalogue.units.filter(isWanted).flatMap((unit) => range.actsOf(unit).slice(0, 1));
    return acts.flatMap((act) => model.play(situation, act)).filter(({ outcome }) => !outcome.end);
  }

  private take({ act, outcome }: Move, atShop?: () => void): boolean {
    const { player, model } = this;
    const before = model.situationOf(player.state);
    const start = model.atlas.cellOf(player.state);
    const isHarmless = (): boolean => {
      const after = model.situationOf(player.state);
      const isGain = (place: number): boolean => {
        const name = model.lens.facts[place] ?? "";
        return (
          name === XP ||
          name === GOLD ||
          name === CLOCK ||
          (isGoods(name) && Number(after.values[place]) > Number(before.values[place]))
        );
      };
      return (
        !player.state.ending &&
        model.lens.changes(before.values, after.values).every(isGain) &&
        (!start || new Range(model, after).home.has(start))
      );
    };
    return player.attempt(() => {
      perform(player, model, act);
      respond(player, model, outcome.answers, { atShop });
      getReady(player, model);
    }, isHarmless);
  }
}
