import type { Changes, Doc, DocOf, Project } from "../documents/doc";

type Path = readonly (string | number)[];
type Editable = Extract<Doc, { value: unknown }>["type"];

/** A copy with the value at `path` replaced. It shares everything else. */
export function withValueAt<Holder>(holder: Holder, [key, ...rest]: Path, value: unknown): Holder {
  if (key === undefined) return value as Holder;
  const changed = withValueAt((holder as Record<string, unknown>)[key], rest, value);
  return (
    Array.isArray(holder) ? holder.with(Number(key), changed) : { ...holder, [key]: changed }
  ) as Holder;
}

/** Gathers changes to many files, each building on the last, into one set. */
export class Revision {
  private readonly changed = new Map<string, Doc | undefined>();

  constructor(readonly before: Project) {}

  get changes(): Changes {
    return this.changed;
  }

  get(path: string): Doc | undefined {
    return this.changed.has(path) ? this.changed.get(path) : this.before.get(path);
  }

  set(path: string, doc: Doc): void {
    this.changed.set(path, doc);
  }

  /** Does nothing unless the file is of one of these types, and `change` gives another value. */
  update<Type extends Editable>(
    path: string,
    types: readonly Type[],
    change: (value: DocOf<Type>["value"]) => DocOf<Type>["value"],
  ): void {
    const doc = this.get(path) as DocOf<Editable> | undefined;
    if (!doc || !types.includes(doc.type as Type)) return;
    const value = change(doc.value as DocOf<Type>["value"]);
    if (value !== doc.value) this.changed.set(path, { ...doc, value } as Doc);
  }

  /** The moved file comes first among the changes, since it is what an undo should show. */
  move(from: string, to: string): void {
    const [doc, others] = [this.get(from), [...this.changed].filter(([path]) => path !== from)];
    this.changed.clear();
    this.changed.set(from, undefined).set(to, doc);
    for (const [path, other] of others) this.changed.set(path, other);
  }
}
