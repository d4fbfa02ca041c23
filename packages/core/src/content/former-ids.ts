import { field } from "./field";

/** Every kind that a save can name has this field, as `formerIds`. A rename adds the old id to it. */
export const formerIdsField = field.optional(field.list(field.text(), { hidden: true }));

/** What the thing that a save calls `id` is called now. Undefined if it is gone. */
export function currentId(things: ReadonlyMap<string, object>, id: string): string | undefined {
  if (things.has(id)) return id;
  for (const [current, thing] of things) {
    if ((thing as { formerIds?: readonly string[] }).formerIds?.includes(id)) return current;
  }
  return undefined;
}
