import type { Content } from "../content/content";
import { currentId } from "../content/former-ids";
import type { Scope } from "../game/step";

/** A saved scope, with the ids that its things have now. */
export function currentScope({ actors, quests, items, shops }: Content, scope: Scope): Scope {
  const collections: Record<string, ReadonlyMap<string, object>> = {
    quest: quests,
    item: items,
    shop: shops,
  };
  const own = Object.entries(scope.own ?? {}).map(([kind, id]) => {
    const things = collections[kind];
    return [kind, (things && currentId(things, id)) ?? id];
  });
  return {
    ...scope,
    ...(scope.actor && { actor: currentId(actors, scope.actor) ?? scope.actor }),
    ...(scope.own && { own: Object.fromEntries(own) }),
  };
}
