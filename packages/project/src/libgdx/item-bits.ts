/** The bits of an item's `itemAttributes`. */
export const ATTRIBUTE = { consumable: 1, equippable: 2, stackable: 4 };

/** The bits of its `itemUseType`. */
export const USE = {
  hp: 1,
  mp: 2,
  weapon: 8,
  twoHandedWeapon: 16,
  wand: 32,
  twoHandedWand: 64,
  shield: 128,
  head: 256,
  chest: 512,
  feet: 1024,
  quest: 2048,
};
