import { idOfPath } from "../../documents/paths";
import { asShownText, inWords, withoutNumber } from "../names";
import { unknownFields, withOrigin } from "../origin";
import { asCount, asList, asText } from "../source/values";
import { entityOrigin, statedName } from "./actors";
import { statOf, type Cast, type Entity } from "./cast";
import type { GameMaps } from "./maps";
import type { Session } from "./session";
import type { Wiring } from "./wiring";

const BATTLE_CHANCE = 24;

/** A fighter's stats. In the book, all of a hero's attack and defence comes from gear. */
export const statsOf = (entity: Entity | undefined, maxHp: number, maxMp: number): object => ({
  maxHp: Math.max(1, maxHp),
  maxMp,
  attack: statOf(entity?.record ?? {}, /ATTACK/) ?? 0,
  defence: statOf(entity?.record ?? {}, /DEFEN[SC]E/) ?? 0,
  strength: 0,
  intelligence: 0,
});

/** MONSTER007 says less than the name of its sheet, Demon0.png. */
function monsterName(entity: Entity): string {
  const sheet = /^(monster|enemy)_?\d+$/i.test(entity.key) && entity.art?.picture.image;
  return statedName(entity) || inWords(sheet ? withoutNumber(idOfPath(sheet)) : entity.key);
}

export function importMonsters(session: Session, { entities }: Cast): void {
  for (const entity of [...entities.values()].filter(({ isMonster }) => isMonster)) {
    const monster = {
      name: asShownText(monsterName(entity)),
      picture: entity.art?.picture,
      stats: statsOf(entity, statOf(entity.record, /HEALTH|_HP$/) ?? 1, 0),
      xp: statOf(entity.record, /XP_REWARD/) ?? 0,
      gold: statOf(entity.record, /(GP|GOLD)_REWARD/) ?? 0,
    };
    session.put("monster", entity.id, withOrigin(monster, entityOrigin(entity)));
  }
}

export function importZones(session: Session, { entities }: Cast, maps: GameMaps, wiring: Wiring): void {
  const ids = new Map<string, string>();
  for (const [key, { file, record }] of session.byId(session.game.zones, "zoneID")) {
    const monsters = asList(record.monsters)
      .map(asText)
      .flatMap((name) => {
        const entity = entities.get(name);
        if (!entity?.isMonster)
          session.note("warning", file, `Zone ${key} names the monster “${name}”, which does not exist.`);
        return entity?.isMonster ? [entity.id] : [];
      });
    const id = session.newId("zone", key);
    const zone = { name: `Zone ${key}`, monsters, chance: BATTLE_CHANCE };
    session.put("zone", id, withOrigin(zone, unknownFields(record, ["zoneID", "monsters"])));
    ids.set(key, id);
  }
  for (const { path, marks } of maps.used) {
    for (const mark of marks.filter(({ role }) => role === "zone")) {
      const zone = ids.get(mark.name);
      if (zone) wiring.give(mark, "zone", { zone });
      else session.note("warning", path, `There is no monster zone “${mark.name}”.`);
    }
  }
}

/** The book's row holds up to its `xpMax`, so the next begins one above that. */
export function importLevels(session: Session, { player }: Cast): void {
  const rows = [...session.byId(session.game.levels, "levelID")].sort(
    ([, a], [, b]) => asCount(a.record.xpMax) - asCount(b.record.xpMax),
  );
  let xp = 0;
  for (const [key, { record }] of rows) {
    const level = { xp, stats: statsOf(player, asCount(record.hpMax), asCount(record.mpMax)) };
    session.put(
      "level",
      session.newId("level", key),
      withOrigin(level, unknownFields(record, ["levelID", "hpMax", "mpMax"])),
    );
    xp = asCount(record.xpMax) + 1;
  }
}
