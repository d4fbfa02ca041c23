import {
  countItem,
  dialogView,
  findDialogNode,
  gameOf,
  giveItem,
  offersOf,
  rules,
  runStep,
  tick,
  wantedBy,
  type Battle,
  type BattleOutcome,
  type GameState,
  type Input,
  type ItemStack,
  type TickResult,
} from "@questloom/core";
import { fact } from "../analysis/facts";
import type { Model } from "./model";
import type { Answer } from "./move";

/** One way to go on from a dialog, a shop or a battle. */
export interface Option {
  readonly answer?: Answer;
  play(): TickResult;
}

function dialogOptions({ stage, content }: Model, state: GameState): Option[] {
  const view = dialogView(gameOf(stage, state));
  if (!view) return [];
  const { dialog, node } = view;
  const by = (input: Input, answer?: Answer): Option => ({ answer, play: () => tick(stage, state, [input]) });
  const kind = findDialogNode(content.dialogs.get(dialog), node)?.kind === "random" ? "chance" : "choice";
  const choices = view.choices
    .filter(({ enabled }) => enabled)
    .map(({ id }) => by({ type: "choose", choice: id }, { kind, dialog, node, choice: id }));
  return [
    ...(view.canAdvance ? [by({ type: "advanceDialog" })] : choices),
    ...(view.canLeave && kind === "choice"
      ? [by({ type: "closeDialog" }, { kind: "leave", dialog, node })]
      : []),
  ];
}

function shopOptions(
  { stage, cone, catalogue }: Model,
  state: GameState,
  shop: string,
  mayTrade: boolean,
): Option[] {
  const game = gameOf(stage, state);
  const counts = ({ item }: { readonly item: string }): boolean =>
    mayTrade && cone.facts.has(fact.item(item));
  const wants = offersOf(game, shop).filter(
    (offer) =>
      counts(offer) &&
      offer.available > 0 &&
      offer.price <= state.gold &&
      countItem(state, offer.item) < catalogue.demand.plenty(fact.item(offer.item)),
  );
  const inputs: Extract<Answer, { kind: "trade" }>["input"][] = [
    { type: "closeShop" },
    ...wants.map(({ item }) => ({ type: "buy" as const, item, count: 1 })),
    ...wantedBy(game, shop)
      .filter(counts)
      .map(({ item }) => ({ type: "sell" as const, item, count: 1 })),
  ];
  return inputs.map((input) => ({
    answer: { kind: "trade", input },
    play: () => tick(stage, state, [input]),
  }));
}

/** A battle may go any way that it can end. Whether it can be won is for the replay to show. */
function battleOptions({ stage, content, cone }: Model, state: GameState, battle: Battle): Option[] {
  const monsters = battle.monsters.map(({ monster }) => monster);
  const ending = (outcome: BattleOutcome, loot: readonly ItemStack[] = []): Option => ({
    answer: { kind: "battle", outcome, monsters },
    play: () =>
      runStep(stage, state, (step) => {
        if (outcome === "won")
          for (const monster of monsters) step.emit({ type: "monsterDefeated", monster });
        for (const { item, count } of loot) giveItem(step, item, count);
        rules.decideBattle(step, outcome);
      }),
  });
  const drops = monsters
    .flatMap((monster) => content.monsters.get(monster)?.loot ?? [])
    .filter(({ item, chance }) => chance > 0 && chance < 100 && cone.facts.has(fact.item(item)));
  return [
    ending("won"),
    ...drops.map((drop) => ending("won", [drop])),
    ...(drops.length > 1 ? [ending("won", drops)] : []),
    ...(battle.canRun && content.settings.battle.escapeChance > 0 ? [ending("escaped")] : []),
    ...(battle.onLose.length > 0 ? [ending("lost")] : []),
  ];
}

/** The ways on from a state in which the player is held. Undefined if by something that offers no choice. */
export function optionsAt(model: Model, state: GameState, mayTrade: boolean): Option[] | undefined {
  if (state.battle?.result) return [{ play: () => tick(model.stage, state, [{ type: "leaveBattle" }]) }];
  if (state.battle) return battleOptions(model, state, state.battle);
  if (state.shop !== null) return shopOptions(model, state, state.shop, mayTrade);
  return state.dialog ? dialogOptions(model, state) : undefined;
}
