/** A map whose keys are known, and whose values are made when first asked for. */
export class LazyMap<Value> implements ReadonlyMap<string, Value> {
  private readonly made = new Map<string, Value>();

  constructor(private readonly makers: ReadonlyMap<string, () => Value>) {}

  get size(): number {
    return this.makers.size;
  }

  has(key: string): boolean {
    return this.makers.has(key);
  }

  get(key: string): Value | undefined {
    const make = this.makers.get(key);
    if (make && !this.made.has(key)) this.made.set(key, make());
    return this.made.get(key);
  }

  keys(): MapIterator<string> {
    return this.makers.keys();
  }

  *values(): MapIterator<Value> {
    for (const key of this.keys()) yield this.get(key) as Value;
  }

  *entries(): MapIterator<[string, Value]> {
    for (const key of this.keys()) yield [key, this.get(key) as Value];
  }

  [Symbol.iterator](): MapIterator<[string, Value]> {
    return this.entries();
  }

  forEach(visit: (value: Value, key: string, map: ReadonlyMap<string, Value>) => void): void {
    for (const [key, value] of this) visit(value, key, this);
  }
}
