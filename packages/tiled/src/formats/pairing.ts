/**
 * For each of the items as they are now, the place of the item that it was when the file was read, or -1 if it is new.
 * Items that have no identity go by their position. A copy pairs with the same place as its original.
 */
export function pairItems<Item>(
  before: readonly Item[],
  now: readonly Item[],
  identity: (item: Item) => unknown,
): number[] {
  const places = new Map(before.map((item, place) => [identity(item), place]));
  return now.map((item, place) => {
    const key = identity(item);
    const samePlace = before[place];
    if (samePlace !== undefined && identity(samePlace) === key) return place;
    return key === undefined ? -1 : (places.get(key) ?? -1);
  });
}
