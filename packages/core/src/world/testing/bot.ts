import { isDeepStrictEqual } from "node:util";
import {
  countItem,
  dialogView,
  equipmentSlots,
  gameOf,
  newGame,
  readSave,
  sceneOf,
  tick,
  writeSave,
  type Content,
  type GameEvent,
  type GameState,
  type Input,
} from "../..";
import { playerBox } from "../player/sensing";

/** A new game begins this often, so that what can happen only once happens many times. */
const GAME_TICKS = 15_000;
/** The game is saved and loaded about this often, and the copy plays on beside it until the next time. */
const SAVE_TICKS = 200;

function generator(seed: number) {
  let value = seed;
  return () => (value = (Math.imul(value, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Mostly an input that suits the moment, and now and then any input at all. */
function randomInput(content: Content, state: GameState, random: () => number): Input {
  const below = (count: number) => Math.floor(random() * count);
  const pick = <T>(options: readonly T[]) => options[below(options.length)];
  const item = pick([...content.items.keys(), "nothing"]);
  const spell = pick([...content.spells.keys()]);
  const [slot, count, target] = [below(8) - 1, below(4), below(4)];
  const place = () => (random() < 0.7 ? below(8) : pick(equipmentSlots));
  const { right, bottom } = sceneOf({ content, state })!.map.bounds;
  const choice = state.dialog && pick(dialogView(gameOf(content, state))?.choices ?? [])?.id;
  const action = pick([
    { kind: "attack", target: 0 },
    { kind: "attack", target },
    { kind: "spell", spell, target },
    { kind: "item", item, target },
    { kind: "run" },
  ] as const);
  const inputs: Record<string, Input[]> = {
    dialog: [{ type: "advanceDialog" }, { type: "choose", choice: choice ?? "" }, { type: "closeDialog" }],
    shop: [{ type: "buy", item, count }, { type: "sell", item, count }, { type: "closeShop" }],
    battle: [{ type: "battleAction", action }, { type: "leaveBattle" }],
    bag: [
      { type: "moveItem", from: place(), to: place() },
      { type: "equipItem", slot },
      { type: "unequipItem", slot: pick(equipmentSlots) },
      { type: "useItem", slot },
      { type: "discardItem", slot },
      { type: "castSpell", spell },
    ],
    world: [
      { type: "walk", x: below(3) - 1, y: below(3) - 1 },
      { type: "walk", x: random() * 2 - 1, y: random() * 2 - 1 },
      { type: "walk", x: 0, y: 0 },
      { type: "walkTo", x: random() * right, y: random() * bottom },
      { type: "interact" },
    ],
  };
  const suited = state.dialog ? "dialog" : state.shop ? "shop" : state.battle ? "battle" : "world";
  return pick(inputs[random() < 0.8 ? suited : pick(Object.keys(inputs))]);
}

/** What may explain a gain of gold or items: a sale, a purchase, a pickup, a reward or loot. */
const SOURCES: readonly string[] = [
  "sold",
  "bought",
  "objectUsed",
  "questCompleted",
  "monsterDefeated",
  "battleEnded",
];

function brokenRule(content: Content, before: GameState, state: GameState, events: readonly GameEvent[]) {
  const scene = sceneOf({ content, state })!;
  if (scene.walls.blocked(playerBox({ content, state }, scene.map))) return "the player is in a wall";
  const total = (amountOf: (event: GameEvent) => number) =>
    events.reduce((sum, event) => sum + amountOf(event), 0);
  const goldGained = total((event) => (event.type === "goldChanged" ? event.amount : 0));
  if (state.gold < 0 || state.gold - before.gold !== goldGained) return "gold changed unannounced";
  let hasGained = goldGained > 0;
  for (const item of content.items.keys()) {
    const counted = (type: string) =>
      total((event) => (event.type === type && "count" in event && event.item === item ? event.count : 0));
    const gained = counted("itemGained") - counted("itemLost");
    if (countItem(state, item) - countItem(before, item) !== gained) return `${item} changed unannounced`;
    hasGained ||= gained > 0;
  }
  const hasSource = events.some(({ type }) => SOURCES.includes(type));
  if (hasGained && !hasSource) return "something came from nowhere";
  return events.find((event) => event.type === "warning")?.message;
}

const asJson = (state: GameState): unknown => JSON.parse(JSON.stringify(state));

function savedAndLoaded(content: Content, state: GameState) {
  const reading = readSave(content, writeSave(content, { profile: "Bot", savedAt: 0, state }));
  if ("fault" in reading) throw new Error(`A save could not be read: ${reading.cause}`);
  return reading.save.state;
}

/**
 * Plays at random, and throws at the first tick that breaks a rule or whose loaded copy has gone another way.
 * Each call of `play` goes on from the last.
 */
export function createBot(content: Content, seed: number) {
  const random = generator(seed);
  const seen = new Set<string>();
  let state = newGame(content, seed);
  let copy = state;

  function playTick() {
    if (state.gameOver || state.tick >= GAME_TICKS) copy = state = newGame(content, random() * 2 ** 32);
    const isBusy = state.world.player.path.length > 0;
    const inputs = random() < (isBusy ? 0.01 : 0.08) ? [randomInput(content, state, random)] : [];
    const result = tick(content, state, inputs);
    const twin = tick(content, copy, inputs);
    const isSaving = random() < 1 / SAVE_TICKS;
    const hasParted =
      !isDeepStrictEqual(twin.events, result.events) ||
      (isSaving && !isDeepStrictEqual(asJson(twin.state), asJson(result.state)));
    const fault = hasParted
      ? "a loaded save has another future"
      : brokenRule(content, state, result.state, result.events);
    if (fault)
      throw new Error(
        `At tick ${state.tick}, ${fault}: ${JSON.stringify({ inputs, events: result.events })}`,
      );
    for (const { type } of result.events) seen.add(type);
    ({ state } = result);
    copy = isSaving ? savedAndLoaded(content, state) : twin.state;
  }

  return {
    /** The types of the events that have happened. */
    seen,
    play(ticks: number) {
      for (let count = 0; count < ticks; count++) playTick();
    },
  };
}
