/** A queue that gives the item of least `priority` first. */
export class Heap<Item extends { readonly priority: number }> {
  private readonly items: Item[] = [];

  push(item: Item): void {
    const { items } = this;
    let index = items.length;
    while (index > 0) {
      const parent = items[(index - 1) >> 1] as Item;
      if (parent.priority <= item.priority) break;
      items[index] = parent;
      index = (index - 1) >> 1;
    }
    items[index] = item;
  }

  pop(): Item | undefined {
    const { items } = this;
    const first = items[0];
    const last = items.pop();
    if (!last || items.length === 0) return first;
    let index = 0;
    for (let child = 1; child < items.length; child = index * 2 + 1) {
      if ((items[child + 1]?.priority ?? Infinity) < (items[child] as Item).priority) child++;
      const smaller = items[child] as Item;
      if (smaller.priority >= last.priority) break;
      items[index] = smaller;
      index = child;
    }
    items[index] = last;
    return first;
  }
}
