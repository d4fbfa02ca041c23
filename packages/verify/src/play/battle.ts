import {
  awaitsBattleAction,
  carriedWeapons,
  gameOf,
  sensibleBattleAction,
  statsOf,
  type BattleAction,
  type BattleOutcome,
  type Content,
  type GameState,
} from "@questloom/core";
import { EQUIPMENT, fact } from "../analysis/facts";
import type { Model } from "../model/model";
import { Setback, type Player } from "./player";

const MOST_TURNS = 300;
/** Below this share of the hero's HP, healing is worth an item. */
const HURT = 0.6;

export const healthOf = (content: Content, { party: [hero] }: GameState): number =>
  hero.hp / statsOf(content, hero).maxHp;

/** One number for how well the hero fights. */
export function powerOf(content: Content, state: GameState): number {
  const [hero] = state.party;
  const { attack, defence, strength, maxHp } = statsOf(content, hero);
  const drain = Object.values(hero.equipment).reduce(
    (sum, item) => sum + (content.items.get(item)?.equipment?.mpCost ?? 0),
    0,
  );
  return (
    (drain > 0 ? attack / 4 : attack) +
    defence +
    strength / 2 +
    maxHp / 5 +
    carriedWeapons(gameOf(content, state)).length
  );
}

/** Whether an item may be used up: nothing that matters asks for it. */
const isSpare = ({ catalogue, cone }: Model, item: string): boolean =>
  !catalogue.readers
    .get(fact.item(item))
    ?.some((unit) => cone.units.has(unit) && (unit.thing || unit.kind === "rule"));

function playOut(player: Player, actionAt: (turn: number) => BattleAction): BattleOutcome | undefined {
  for (let turn = 0; turn < MOST_TURNS && player.state.battle && !player.state.battle.result;) {
    if (awaitsBattleAction(player.state)) player.send({ type: "battleAction", action: actionAt(turn++) });
    else player.send();
  }
  return player.state.battle?.result?.outcome;
}

/** Brings the battle to the `wanted` end or, if none is wanted, to any that the hero lives through. */
export function fight(player: Player, model: Model, wanted?: BattleOutcome): void {
  const { content } = player;
  const { monsters = [], canRun, onLose = [] } = player.state.battle ?? {};
  const sensible = (): BattleAction => {
    const bag = player.state.bag.map((stack) => (stack && isSpare(model, stack.item) ? stack : null));
    return sensibleBattleAction(content, { ...player.state, bag });
  };
  const strike = (): BattleAction => ({
    kind: "attack",
    target: player.state.battle?.monsters.findLastIndex(({ hp }) => hp > 0) ?? 0,
  });
  const ends = (outcome: BattleOutcome, actionAt: (turn: number) => BattleAction, health = 0): boolean =>
    player.attempt(
      () => playOut(player, actionAt),
      () => player.state.battle?.result?.outcome === outcome && healthOf(content, player.state) >= health,
    );
  const wins = (health = 0): boolean => ends("won", sensible, health) || ends("won", strike, health);
  const escapes = (): boolean => Boolean(canRun) && ends("escaped", () => ({ kind: "run" }));
  const loses = (): boolean => onLose.length > 0 && ends("lost", strike);

  const isQuiet = [fact.kill(), ...monsters.map(({ monster }) => fact.kill(monster))].every(
    (kill) => !model.cone.facts.has(kill),
  );
  const ways = { won: wins, escaped: escapes, lost: loses };
  // A chance meeting is fought for its XP only if that is safe, and counts for nothing in the plan.
  const isOver = wanted ? ways[wanted]() : (isQuiet && wins(HURT)) || escapes() || wins() || loses();
  if (!isOver) {
    const names = [
      ...new Set(monsters.map(({ monster }) => content.monsters.get(monster)?.name || monster)),
    ].join(" and ");
    const verb = { won: "win", escaped: "run from", lost: "lose" }[wanted ?? "won"];
    throw new Setback(`found no way to ${verb} the battle against ${names}`, wanted !== "lost");
  }
  player.send({ type: "leaveBattle" });
}

/** Wears the best that the bag holds, and heals with what can be spared. */
export function getReady(player: Player, model: Model): void {
  const { content } = player;
  const itemAt = (slot: number) => content.items.get(player.state.bag[slot]?.item ?? "");
  for (const slot of player.state.bag.keys()) {
    const power = powerOf(content, player.state);
    if (itemAt(slot)?.equipment && !model.cone.facts.has(EQUIPMENT)) {
      player.attempt(
        () => player.send({ type: "equipItem", slot }),
        () => powerOf(content, player.state) > power,
      );
    }
    const onlyHeals = (): boolean => itemAt(slot)?.use?.effects.every(({ kind }) => kind === "heal") ?? false;
    while (
      healthOf(content, player.state) < HURT &&
      onlyHeals() &&
      isSpare(model, player.state.bag[slot]?.item ?? "")
    ) {
      const { hp } = player.state.party[0];
      if (
        !player.attempt(
          () => player.send({ type: "useItem", slot }),
          () => player.state.party[0].hp > hp,
        )
      )
        break;
    }
  }
}
