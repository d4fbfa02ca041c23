import { currentId } from "../content/former-ids";
import type { Step } from "../game/step";
import type { System } from "../game/system";
import type { Battle, Fighter, Hero, RpgContent } from "./state";

function followRenames(step: Step): void {
  const { party, bag, shop, purchases, battle } = step.state;
  const now = (kind: keyof RpgContent, id: string): string => (id && currentId(step.content[kind], id)) ?? id;
  const withItem = <T extends { readonly item: string }>(holder: T): T => ({
    ...holder,
    item: now("items", holder.item),
  });
  const withStatuses = <F extends Fighter>(fighter: F): F => ({
    ...fighter,
    statuses: fighter.statuses.map((each) => ({ ...each, status: now("statuses", each.status) })),
  });
  const renameHero = (hero: Hero): Hero => ({
    ...withStatuses(hero),
    spells: hero.spells.map((spell) => now("spells", spell)),
    equipment: Object.fromEntries(
      Object.entries(hero.equipment).map(([slot, item]) => [slot, now("items", item)]),
    ) as Hero["equipment"],
  });
  const renameAction = (action: Battle["action"]): Battle["action"] => {
    if (action?.kind === "spell") return { ...action, spell: now("spells", action.spell) };
    return action?.kind === "item" ? withItem(action) : action;
  };

  step.set({
    party: party.map(renameHero) as [Hero, ...Hero[]],
    bag: bag.map((stack) => stack && withItem(stack)),
    shop: shop && now("shops", shop),
    purchases: purchases.map((each) => ({ ...withItem(each), shop: now("shops", each.shop) })),
    battle: battle && {
      ...battle,
      zone: now("zones", battle.zone),
      action: renameAction(battle.action),
      monsters: battle.monsters.map((foe) => ({
        ...withStatuses(foe),
        monster: now("monsters", foe.monster),
      })),
      result: battle.result && { ...battle.result, loot: battle.result.loot.map(withItem) },
    },
  });
}

/** Comes first, so that the other systems drop only what is really gone. */
export const renamesSystem: System = { reconcile: followRenames };
