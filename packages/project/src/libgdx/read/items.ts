import type { Item } from "@questloom/core";
import type { JsonObject } from "../../json/values";
import { ATTRIBUTE, USE } from "../item-bits";
import { asShownText, inWords, withoutNumber } from "../names";
import { difference, withOrigin } from "../origin";
import { asCount, asNumber, asText } from "../source/values";
import { writeItem } from "../write/item";
import { regionPicture } from "./pictures";
import type { Session } from "./session";

/** By `itemTypeID`. */
export type ImportedItems = ReadonlyMap<string, { readonly id: string; readonly name: string }>;

const WANDS = USE.wand | USE.twoHandedWand;
const WEAPONS = USE.weapon | USE.twoHandedWeapon | WANDS;

/** The book's code lets a two-handed weapon share the hands, so here too it takes one. */
function equipmentOf(use: number, value: number): object | undefined {
  if (use & WEAPONS) return { slot: "hand", bonus: { attack: value }, mpCost: use & WANDS ? value : 0 };
  const slot =
    use & USE.shield ? "hand" : (["head", "chest", "feet"] as const).find((each) => use & USE[each]);
  return slot && { slot, bonus: { defence: value } };
}

function useOf(use: number, amount: number): object {
  const points = use & USE.hp ? (use & USE.mp ? "both" : "hp") : use & USE.mp && "mp";
  return { effects: points && amount > 0 ? [{ kind: "heal", points, amount }] : [] };
}

/** The book's items have no names. A number is dropped from the id unless it tells two apart. */
function nameOf(key: string, record: JsonObject, stems: ReadonlyMap<string, number>): string {
  const description = asText(record.itemShortDescription);
  const isName = description.length <= 12 && !/[a-z]/i.test(description);
  const stem = withoutNumber(key);
  return (
    asText(record.itemName ?? record.name) ||
    (isName && description) ||
    inWords(stems.get(stem) === 1 ? stem : key)
  );
}

export async function importItems(session: Session): Promise<ImportedItems> {
  const sources = session.byId(session.game.items, "itemTypeID");
  const stems = new Map<string, number>();
  for (const stem of [...sources.keys()].map(withoutNumber)) stems.set(stem, (stems.get(stem) ?? 0) + 1);
  const imported = new Map<string, { id: string; name: string }>();
  for (const [key, { file, record }] of sources) {
    const [attributes, use, value] = [
      asCount(record.itemAttributes),
      asCount(record.itemUseType),
      asCount(record.itemUseTypeValue),
    ];
    const icon = await regionPicture(session, key);
    if (!icon) session.note("warning", file, `No atlas has a picture of ${key}.`);
    const item = session.complete<Item>("item", {
      name: asShownText(nameOf(key, record, stems)),
      description: asShownText(asText(record.itemShortDescription)),
      icon,
      price: asCount(record.itemValue),
      sellPrice: (asNumber(record.itemValue) ?? 0) < 0 ? 0 : undefined,
      stack: attributes & ATTRIBUTE.stackable ? 0 : 1,
      quest: (use & USE.quest) !== 0,
      equipment: equipmentOf(use, value),
      use: attributes & ATTRIBUTE.consumable ? useOf(use, value) : undefined,
    });
    const id = session.newId("item", key);
    const written = writeItem(id, item, () => undefined);
    session.put(
      "item",
      id,
      withOrigin(item, { file, order: imported.size + 1, ...difference(record, written) }),
    );
    imported.set(key, { id, name: item.name });
  }
  return imported;
}

/** An `inventory` as items and their counts. */
export function countItems(
  session: Session,
  items: ImportedItems,
  file: string,
  inventory: readonly unknown[],
): { item: string; count: number }[] {
  const counts = new Map<string, number>();
  for (const key of inventory.map(asText)) {
    const id = items.get(key)?.id;
    if (id) counts.set(id, (counts.get(id) ?? 0) + 1);
    else session.note("warning", file, `There is no item “${key}”.`);
  }
  return [...counts].map(([item, count]) => ({ item, count }));
}
