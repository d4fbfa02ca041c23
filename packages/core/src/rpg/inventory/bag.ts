import type { Content } from "../../content/content";
import type { GameState } from "../../game/state";
import type { Game, Step } from "../../game/step";
import { amountOf } from "../formula";
import type { ItemStack } from "../state";
import { changeHero } from "../stats/fighters";
import { equipmentSlots } from "./fields";

type Bag = GameState["bag"];

/** The most slots that gifts can add to a full bag. Past it, the last stack grows instead. */
const MOST_EXTRA_SLOTS = 500;

export const stackLimit = (content: Content, item: string): number =>
  content.items.get(item)?.stack || Infinity;

export const countInBag = ({ bag }: GameState, item: string): number =>
  bag.reduce((sum, stack) => sum + (stack?.item === item ? stack.count : 0), 0);

/** How many the party has, in the bag or equipped. */
export const countItem = (state: GameState, item: string): number =>
  item === ""
    ? 0
    : countInBag(state, item) +
      state.party.flatMap(({ equipment }) => Object.values(equipment)).filter((id) => id === item).length;

/** How many more of this item fit in the bag's own slots. */
function roomFor({ content, state }: Game, item: string): number {
  const limit = stackLimit(content, item);
  return state.bag.reduce((room, stack, slot) => {
    if (stack) return room + (stack.item === item ? Math.max(0, limit - stack.count) : 0);
    return room + (slot < content.settings.bag.slots ? limit : 0);
  }, 0);
}

export const hasRoomFor = (game: Game, item: string, count = 1): boolean => roomFor(game, item) >= count;

/** Stores the bag with as many slots as the settings say, and extra ones only while they hold something. */
export function setBag(step: Step, bag: Bag): void {
  const length = Math.max(step.content.settings.bag.slots, bag.findLastIndex(Boolean) + 1);
  step.set({ bag: Array.from({ length }, (_, slot) => bag[slot] ?? null) });
}

/** Puts items in the bag without a word: first on their own stacks, then in free slots, then in extra ones. */
export function stow(step: Step, { item, count }: ItemStack): void {
  const limit = stackLimit(step.content, item);
  const lastSlot = step.content.settings.bag.slots + MOST_EXTRA_SLOTS;
  let left = count;
  const take = (room: number): number => {
    const taken = Math.max(0, Math.min(left, room));
    left -= taken;
    return taken;
  };
  const bag = step.state.bag.map((stack) =>
    stack?.item === item ? { item, count: stack.count + take(limit - stack.count) } : stack,
  );
  for (let slot = 0; left > 0; slot++) bag[slot] ??= { item, count: take(slot < lastSlot ? limit : left) };
  setBag(step, bag);
}

/** Gives items even when the bag is full, so that no reward is lost. Ask `hasRoomFor` first where that matters. */
export function giveItem(step: Step, item: string, wanted = 1): void {
  const count = amountOf(wanted);
  if (!step.content.items.has(item)) {
    step.emit({ type: "warning", message: `There is no item "${item}" to give.` });
  } else if (count > 0) {
    stow(step, { item, count });
    step.emit({ type: "itemGained", item, count });
  }
}

const less = (stack: ItemStack, count: number): ItemStack | null =>
  stack.count > count ? { item: stack.item, count: stack.count - count } : null;

/** Takes from one slot of the bag. */
export function takeFromSlot(step: Step, slot: number, count: number): void {
  const stack = step.state.bag[slot];
  if (!stack) return;
  setBag(step, step.state.bag.with(slot, less(stack, count)));
  step.emit({ type: "itemLost", item: stack.item, count: Math.min(count, stack.count) });
}

/** Takes up to `wanted` items, from the bag before the equipment, and says how many it found. */
export function takeItem(step: Step, item: string, wanted = 1): number {
  const count = Math.min(amountOf(wanted), countItem(step.state, item));
  if (count === 0) return 0;
  let left = count;
  const fromTheEnd = step.state.bag.toReversed().map((stack) => {
    if (stack?.item !== item) return stack;
    const taken = Math.min(left, stack.count);
    left -= taken;
    return less(stack, taken);
  });
  setBag(step, fromTheEnd.reverse());
  step.state.party.forEach((hero, index) => {
    const slots = equipmentSlots.filter((slot) => hero.equipment[slot] === item).slice(0, left);
    left -= slots.length;
    const emptied = Object.fromEntries(slots.map((slot) => [slot, ""]));
    if (slots.length > 0) changeHero(step, { equipment: { ...hero.equipment, ...emptied } }, index);
  });
  step.emit({ type: "itemLost", item, count });
  return count;
}
