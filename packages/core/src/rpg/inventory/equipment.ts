import type { Content } from "../../content/content";
import type { Game, Step } from "../../game/step";
import { refuse } from "../refuse";
import type { ItemPlace } from "../state";
import { changeHero } from "../stats/fighters";
import { hasRoomFor, setBag, stackLimit, stow } from "./bag";
import { equipmentSlots, type EquipmentSlot } from "./fields";

/** The slots in which an item can be worn. */
export function slotsFor(content: Content, item: string): readonly EquipmentSlot[] {
  const slot = content.items.get(item)?.equipment?.slot;
  if (slot === undefined) return [];
  return slot === "hand" ? ["mainHand", "offHand"] : slot === "bothHands" ? ["mainHand"] : [slot];
}

const needsBothHands = (content: Content, item: string): boolean =>
  content.items.get(item)?.equipment?.slot === "bothHands";

/** The slots that must be emptied for `item` to go in `slot`. */
export function displacedBy({ content, state }: Game, item: string, slot: EquipmentSlot): EquipmentSlot[] {
  const { equipment } = state.party[0];
  const bothHands =
    (slot === "mainHand" && needsBothHands(content, item)) ||
    (slot === "offHand" && needsBothHands(content, equipment.mainHand));
  const slots: EquipmentSlot[] = bothHands ? ["mainHand", "offHand"] : [slot];
  return slots.filter((each) => equipment[each] !== "");
}

/** Where an item goes when the player does not say: a free hand, else in place of its own sort. */
export function bestSlotFor({ content, state }: Game, item: string): EquipmentSlot | undefined {
  const { equipment } = state.party[0];
  const slots = slotsFor(content, item);
  const { attack = 0, defence = 0 } = content.items.get(item)?.equipment?.bonus ?? {};
  const preferred = defence > attack ? slots.toReversed() : slots;
  const free = needsBothHands(content, equipment.mainHand)
    ? undefined
    : preferred.find((slot) => !equipment[slot]);
  return free ?? preferred[0];
}

function wear(step: Step, slots: Partial<Record<EquipmentSlot, string>>): void {
  changeHero(step, { equipment: { ...step.state.party[0].equipment, ...slots } });
}

/** Equips one item of a bag slot. What it displaces goes to that slot if it is left empty. */
export function equip(step: Step, from: number, wanted: EquipmentSlot | undefined): void {
  const stack = step.state.bag[from];
  if (!stack) return;
  const slot = wanted === "offHand" && needsBothHands(step.content, stack.item) ? "mainHand" : wanted;
  if (!slot || !slotsFor(step.content, stack.item).includes(slot)) return refuse(step, "cannotEquip");

  const { bag, party } = step.state;
  const displaced = displacedBy(step, stack.item, slot);
  const takenOff = displaced.map((each) => ({ item: party[0].equipment[each], count: 1 }));
  const leftBehind = stack.count > 1 ? { ...stack, count: stack.count - 1 } : (takenOff.shift() ?? null);
  setBag(step, bag.with(from, leftBehind));
  for (const each of takenOff) {
    if (!hasRoomFor(step, each.item)) {
      step.set({ bag });
      return refuse(step, "bagFull");
    }
    stow(step, each);
  }
  wear(step, { ...Object.fromEntries(displaced.map((each) => [each, ""])), [slot]: stack.item });
  step.emit({ type: "equipmentChanged" });
}

/** Takes something off: into the bag slot `to` if that is free, in exchange if that fits, else wherever there is room. */
export function unequip(step: Step, from: EquipmentSlot, to?: number): void {
  const item = step.state.party[0].equipment[from];
  if (!item) return;
  const there = to === undefined ? undefined : step.state.bag[to];
  if (to !== undefined && there && there.item !== item && slotsFor(step.content, there.item).includes(from)) {
    return equip(step, to, from);
  }
  if (to !== undefined && there === null) setBag(step, step.state.bag.with(to, { item, count: 1 }));
  else if (hasRoomFor(step, item)) stow(step, { item, count: 1 });
  else return refuse(step, "bagFull");
  wear(step, { [from]: "" });
  step.emit({ type: "equipmentChanged" });
}

function swapHands(step: Step, from: EquipmentSlot, to: EquipmentSlot): void {
  const { equipment } = step.state.party[0];
  if (!equipment[from]) return;
  if (!slotsFor(step.content, equipment[from]).includes(to)) return refuse(step, "cannotEquip");
  wear(step, { [from]: equipment[to], [to]: equipment[from] });
  step.emit({ type: "equipmentChanged" });
}

function moveInBag(step: Step, from: number, to: number): void {
  const { bag } = step.state;
  const [source, target = null] = [bag[from], bag[to]];
  if (!source) return;
  const room = target?.item === source.item ? stackLimit(step.content, source.item) - target.count : 0;
  if (!target || room <= 0) return setBag(step, bag.with(from, target).with(to, source));
  const moved = Math.min(room, source.count);
  const rest = moved < source.count ? { ...source, count: source.count - moved } : null;
  setBag(step, bag.with(from, rest).with(to, { ...target, count: target.count + moved }));
}

/** Inputs can come from a file or a host game, so a place may be anything. */
export const isPlace = ({ state }: Game, place: ItemPlace): boolean =>
  typeof place === "number" ? state.bag[place] !== undefined : equipmentSlots.includes(place);

export function moveItem(step: Step, from: ItemPlace, to: ItemPlace): void {
  if (from === to || !isPlace(step, from) || !isPlace(step, to)) return;
  if (typeof from === "number") {
    if (typeof to === "number") moveInBag(step, from, to);
    else equip(step, from, to);
  } else if (typeof to === "number") unequip(step, from, to);
  else swapHands(step, from, to);
}
