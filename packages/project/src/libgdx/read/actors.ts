import { FACINGS, OWN, type Facing } from "@questloom/core";
import { asShownText, inWords, plain } from "../names";
import { unknownFields, withOrigin, type Origin } from "../origin";
import { asList, asText } from "../source/values";
import type { Cast, Entity } from "./cast";
import { giversDialogs, type ImportedDialog } from "./conversations";
import { countItems, type ImportedItems } from "./items";
import { isPlayerStart, isStandingPlace, type GameMaps } from "./maps";
import type { Session } from "./session";
import { spriteBox, type Wiring } from "./wiring";

const READ_FIELDS = [
  "entityID",
  "state",
  "direction",
  "conversationConfigPath",
  "questConfigPath",
  "currentQuestID",
  "itemTypeID",
  "inventory",
  "animationConfig",
];

/** `entityProperties` are kept whole, since games add their own. */
export const entityOrigin = ({ file, record }: Entity): Origin => ({
  file,
  ...unknownFields(record, READ_FIELDS),
});

export const statedName = ({ record }: Entity): string =>
  asText(record.entityName ?? record.displayName ?? record.name);

export const facingOf = ({ record }: Entity): Facing =>
  FACINGS.find((way) => way === asText(record.direction).toLowerCase()) ?? "down";

export interface Story {
  readonly dialogs: readonly ImportedDialog[];
  /** Quests' ids by their files. */
  readonly quests: ReadonlyMap<string, string>;
  readonly items: ImportedItems;
}

/** The book's hitboxes, as shares of a sprite that is no larger than a tile. */
function bodyOf({ size }: Entity, isPlayer: boolean, tile: number): object {
  const share = (side: number, part: number): number =>
    Math.max(1, Math.round(Math.min(side, tile) * part * 10) / 10);
  return {
    width: share(size.width, isPlayer ? 0.7 : 0.6),
    height: share(size.height, isPlayer ? 0.5 : 0.85),
  };
}

function behaviourOf({ id, walks, isMonster }: Entity, talks: boolean): object | undefined {
  if (isMonster && !talks)
    return { kind: "chase", speed: 1, sight: 2, onCatch: [{ kind: "startBattle", monsters: [id] }] };
  return walks ? { kind: "wander", speed: 2, radius: 0, seconds: 1, restChance: 50 } : undefined;
}

export function importActors(session: Session, { entities, player }: Cast, story: Story, tile: number): void {
  const actors = [...entities.values()].filter(({ isActor }) => isActor);
  const dialogsByFile = new Map(story.dialogs.map((dialog) => [dialog.file, dialog]));
  function named<Thing>(
    { file, key, record }: Entity,
    field: string,
    things: ReadonlyMap<string, Thing>,
  ): Thing | undefined {
    const written = asText(record[field]).trim();
    const thing = things.get(session.game.find(written) ?? "");
    if (written && !thing)
      session.note("warning", file, `${key} names ${written}, which is missing or cannot be read.`);
    return thing;
  }
  const dialogOf = (entity: Entity): ImportedDialog | undefined =>
    named(entity, "conversationConfigPath", dialogsByFile);
  const questOf = (entity: Entity): string | undefined => named(entity, "questConfigPath", story.quests);
  const owned = new Set(actors.map(dialogOf));
  const givers =
    actors.some(questOf) &&
    giversDialogs(
      session,
      story.dialogs.filter((each) => !owned.has(each)),
    );

  function talkOf(dialog: ImportedDialog | undefined, quest: string | undefined): object | undefined {
    const later =
      quest && givers
        ? [
            { dialog: givers.done, when: `questDone("${OWN}")` },
            { dialog: givers.active, when: `questActive("${OWN}")` },
          ]
        : [];
    return dialog || quest
      ? { dialogs: [...later, ...(dialog ? [{ dialog: dialog.id }] : [])], quest }
      : undefined;
  }

  for (const entity of actors) {
    const { id, key, file, record, art } = entity;
    const isPlayer = entity === player;
    const dialog = dialogOf(entity);
    const itemKey = asText(record.itemTypeID);
    const item = story.items.get(itemKey);
    if (!item && itemKey && itemKey !== "NONE")
      session.note("warning", file, `There is no item “${itemKey}”.`);
    const name = asShownText(statedName(entity)) || item?.name || asShownText(inWords(key));
    const inventory = asList(record.inventory);
    const hasShop = !isPlayer && (inventory.length > 0 || dialog?.events.has("LOAD_STORE_INVENTORY"));
    if (hasShop) session.put("shop", id, { name, stock: countItems(session, story.items, file, inventory) });
    const actor = {
      name,
      portrait: art?.picture,
      look: art?.look,
      body: bodyOf(entity, isPlayer, tile),
      behaviour: isPlayer ? undefined : behaviourOf(entity, dialog !== undefined),
      talk: talkOf(dialog, questOf(entity)),
      shop: hasShop && dialog ? id : undefined,
      pickup: item && { item: item.id },
    };
    session.put("actor", id, withOrigin(actor, entityOrigin(entity)));
  }
}

/** An entity stands at the spawn that bears its id, and a walking one that has none at each `NPC_START`. */
export function placeActors(
  session: Session,
  { entities, player }: Cast,
  maps: GameMaps,
  wiring: Wiring,
): void {
  const actors = [...entities.values()].filter((entity) => entity.isActor && entity !== player);
  const byName = new Map(actors.map((entity) => [plain(entity.key), entity]));
  const spawns = maps.used.flatMap(({ path, marks }) =>
    marks.filter(isStandingPlace).map((mark) => ({ path, mark })),
  );
  const names = new Set(spawns.map(({ mark }) => plain(mark.name)));
  const walkers = actors.filter(
    ({ key, walks }) => walks && !names.has(plain(key)) && !/player|hero/i.test(key),
  );
  const walker = walkers.find(({ key }) => /guard/i.test(key)) ?? walkers[0];
  const options = actors.map(({ key }) => key);

  for (const { path, mark } of spawns) {
    const { name } = mark;
    if (isPlayerStart(mark) || !name) {
      if (player && name) wiring.give(mark, "spawn", {}, spriteBox(mark, player.size));
      continue;
    }
    const question = { topic: "spawns", key: name, label: `Who stands at ${name}`, options } as const;
    const entity =
      byName.get(plain(name)) ??
      entities.get(session.ask(question, plain(name) === "npcstart" ? walker?.key : ""));
    if (entity)
      wiring.give(
        mark,
        "actor",
        { actor: entity.id, facing: facingOf(entity) },
        spriteBox(mark, entity.size),
      );
    else session.note("leftOut", path, `No entity is known for the spawn ${name}.`);
  }
}
