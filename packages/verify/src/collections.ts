/** The value under a key, made when it is first asked for. */
export function cached<Key, Value>(
  store: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = make()));
  return value;
}

export function addAll<T>(set: Set<T>, more: Iterable<T>): void {
  for (const each of more) set.add(each);
}

/** The starts, and all that `next` leads to from them, nearest first. */
export function closure<T>(starts: Iterable<T>, next: (from: T) => Iterable<T>): Set<T> {
  const found = new Set(starts);
  for (const each of found) addAll(found, next(each));
  return found;
}

/** Each item under each of its keys. */
export function indexBy<Key, T>(items: Iterable<T>, keysOf: (item: T) => Iterable<Key>): Map<Key, T[]> {
  const index = new Map<Key, T[]>();
  for (const item of items) for (const key of keysOf(item)) cached(index, key, (): T[] => []).push(item);
  return index;
}

/** Gives back the item of lowest rank, and of equals the oldest. Made for few distinct ranks. */
export class RankedQueue<T> {
  private readonly lines = new Map<number, { readonly items: T[]; next: number }>();

  push(item: T, rank: number): void {
    cached(this.lines, rank, () => ({ items: [], next: 0 })).items.push(item);
  }

  pop(): T | undefined {
    let rank = Infinity;
    for (const each of this.lines.keys()) rank = Math.min(rank, each);
    const line = this.lines.get(rank);
    if (line && line.next === line.items.length - 1) this.lines.delete(rank);
    return line?.items[line.next++];
  }
}
