// Gold that can be earned without end, and spent in many ways, makes more states than can be searched. Here the
// player is only rich or penniless: they start rich, may lose it all at any moment, and get rich again wherever
// monsters give gold without end. As long as more gold never shuts a way, the rich can do whatever a real player
// can, and a real player whatever the penniless can. So what has no win here has none at all, and what has no trap
// here has none at all. A win or a trap here may need more gold, or less, than real play has.
import type { Content, GameState } from "@questloom/core";
import { catalogueOf, factsIn, type Catalogue } from "../analysis/catalogue";
import type { Cone } from "../analysis/cone";
import { DEADLOCK, GOLD } from "../analysis/facts";
import type { Footprint } from "../analysis/footprint";
import { Unit } from "../analysis/unit";
import { Atlas } from "../geometry/atlas";
import { Model, type Ground } from "./model";
import type { Act, Move, Situation } from "./move";
import { stagedContent } from "./stage";

/** The most gold that the rules hold. */
const RICH = 1e15;

const paysGold = (content: Content, monster = ""): boolean => (content.monsters.get(monster)?.gold ?? 0) > 0;

/** Whether a unit is a zone or a spawner whose foes give gold, and never run out. */
function isEndlessIncome(content: Content, { kind, thing, takesGold }: Unit): boolean {
  const object = thing?.object;
  if (object?.role === "zone")
    return content.zones.get(object.fields.zone)?.monsters.some((id) => paysGold(content, id)) ?? false;
  if (object?.role !== "spawner" || kind !== "defeat" || object.fields.waves > 0 || takesGold) return false;
  const behaviour = content.actors.get(object.fields.actor)?.behaviour;
  return behaviour?.kind === "enemy" && behaviour.gold > 0;
}

/** The game in which nothing changes gold but endless income, and losing it all. */
export function purseGround(content: Content): Ground {
  const catalogue = catalogueOf(content, (units) => {
    for (const unit of units) {
      if (!isEndlessIncome(content, unit)) unit.writes.delete(GOLD);
      if (unit.shops.size > 0) unit.reads.add(GOLD);
    }
    const squander = new Unit("squander", { file: "questloom.json" }, {});
    squander.writes.add(GOLD);
    return [...units, squander];
  });
  const stage = stagedContent(catalogue);
  const settings = { ...stage.settings, hero: { ...stage.settings.hero, gold: RICH } };
  return { content, stage: { ...stage, settings }, catalogue, atlas: new Atlas(catalogue) };
}

/** Whether, in all that bears on a cone, more gold only ever opens more ways. */
export function isMoreGoldBetter(catalogue: Catalogue, cone: Cone): boolean {
  const { content, opening, things, units } = catalogue;
  // In a dialog with no sure way out, a player may have enough for one choice and then too little for the next.
  const minds = ({ mindsWealth, reads, writes }: Footprint): boolean =>
    mindsWealth || (reads.has(GOLD) && writes.has(DEADLOCK));
  const comesWithGold = [...things.values()].some(
    ({ map, object: { fields } }) =>
      "when" in fields && factsIn(catalogue, fields.when, {}, map.path).has(GOLD),
  );
  const taxesIncome = units.some(
    ({ kind, subject, takesGold }) => kind === "rule" && takesGold && content.quests.get(subject)?.repeatable,
  );
  return !comesWithGold && !taxesIncome && ![opening, ...cone.units].some(minds);
}

export const isRich = ({ gold }: GameState): boolean => gold > RICH / 2;

export class PurseModel extends Model {
  override kept(state: GameState): GameState {
    const gold = isRich(state) ? RICH : 0;
    return gold === state.gold ? state : { ...state, gold };
  }

  override play(from: Situation, act: Act): Move[] {
    return super.play(from, act).map((move) => {
      if (!this.earnsAgain(from, move)) return move;
      const rich = this.situationOf({ ...move.outcome.state, gold: RICH });
      return {
        act,
        outcome: { ...move.outcome, ...rich },
        changes: this.lens.changes(from.values, rich.values),
      };
    });
  }

  /** Whether a move earns gold and changes nothing else, so that it can be made any number of times. */
  private earnsAgain(from: Situation, { act: { unit, cell, detail }, outcome, changes }: Move): boolean {
    if (!unit?.thing || !isEndlessIncome(this.content, unit)) return false;
    const { key } = unit.thing;
    const fallen = ({ state }: Situation): number => state.world.objects[key]?.defeated ?? 0;
    const hasEarned =
      unit.kind === "fight"
        ? paysGold(this.content, detail) &&
          outcome.answers.some((answer) => answer.kind === "battle" && answer.outcome === "won")
        : fallen(outcome) > fallen(from);
    return (
      hasEarned &&
      !outcome.end &&
      outcome.completed.length === 0 &&
      this.atlas.cellOf(outcome.state) === cell &&
      changes.every((place) => this.lens.isSurplus(place, from.values, outcome.values))
    );
  }
}
