import { field, type ValueOf } from "../content/field";

/** The id of a node, choice, task or note. It never changes, since saves and translations use it. */
export const idField = field.text({ hidden: true });

const note = field.variants({
  comment: { label: "Comment", fields: { id: idField, text: field.text({ multiline: true }) } },
  group: {
    label: "Group",
    fields: { id: idField, text: field.text({ label: "Title" }), color: field.color({ default: "#6366f1" }) },
  },
});
/** A comment on the canvas, or a frame round the nodes that lie inside it. The rules never read it. */
export type GraphNote = ValueOf<typeof note>;

const box = field.group({
  x: field.number(),
  y: field.number(),
  width: field.optional(field.number()),
  height: field.optional(field.number()),
});
export type GraphBox = ValueOf<typeof box>;

/** The last keys of a graph's file, so that moving a node never touches the words. */
export const canvasFields = {
  notes: field.list(note, { hidden: true }),
  layout: field.record(box, { hidden: true }),
};

/** Everything that can be reached from `roots`, the roots included, nearest first. */
export function reachedFrom<T>(roots: Iterable<T>, neighbours: (item: T) => Iterable<T>): Set<T> {
  const reached = new Set(roots);
  for (const item of reached) for (const next of neighbours(item)) reached.add(next);
  return reached;
}

/** A cycle for each edge that closes one, as the items along it. It does not recurse: chains can be long. */
export function* cyclesIn<T>(items: Iterable<T>, neighbours: (item: T) => Iterable<T>): Generator<T[]> {
  const finished = new Set<T>();
  const depths = new Map<T, number>();
  const path: T[] = [];
  const pending = [items[Symbol.iterator]()];
  for (let top = pending.at(-1); top; top = pending.at(-1)) {
    const { done, value } = top.next();
    if (done) {
      pending.pop();
      path.splice(-1).forEach((item) => finished.add(item));
    } else if (finished.has(value)) continue;
    else if (depths.has(value)) yield path.slice(depths.get(value));
    else {
      depths.set(value, path.push(value) - 1);
      pending.push(neighbours(value)[Symbol.iterator]());
    }
  }
}

/** Remembers a function's result for each (immutable) object that it is given. */
export function memoised<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}
