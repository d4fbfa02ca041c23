import { idOfPath } from "../../documents/paths";
import type { JsonObject } from "../../json/values";
import { plain, plainFileName } from "../names";
import type { SourceRecord } from "../source/game";
import { asCount, asList, asRecord, asText } from "../source/values";
import { askFrameSize, canWalk, lookOf, readAnimations } from "./looks";
import { isStandingPlace, type GameMaps } from "./maps";
import type { Size } from "./pictures";
import type { Session } from "./session";

/** An entity, with its id as an actor or a monster. */
export interface Entity extends SourceRecord {
  readonly key: string;
  readonly id: string;
  readonly isMonster: boolean;
  readonly isActor: boolean;
  readonly walks: boolean;
  readonly art: ReturnType<typeof lookOf>;
  readonly size: Size;
}

export interface Cast {
  /** By `entityID`. */
  readonly entities: ReadonlyMap<string, Entity>;
  readonly player?: Entity;
}

/** The first of an entity's properties whose name matches. Games add words, as in ENTITY_PHYSICAL_ATTACK_POINTS. */
export function statOf(record: JsonObject, name: RegExp): number | undefined {
  const found = Object.entries(asRecord(record.entityProperties))
    .filter(([key]) => name.test(key))
    .sort(([a], [b]) => Number(/MAGIC/.test(a)) - Number(/MAGIC/.test(b)))[0];
  return found && asCount(found[1]);
}

/**
 * The book loads an entity by its file, so copies of a file often share an id. The one in player.json, or else
 * the first, keeps it, and the others are named after their files.
 */
function withOwnIds(session: Session, all: readonly SourceRecord[]): SourceRecord[] {
  const isMain = ({ file }: SourceRecord): number => Number(plainFileName(file) === "player");
  const files = new Map<string, string>();
  return all
    .toSorted((a, b) => isMain(b) - isMain(a))
    .map((source) => {
      const { file, record } = source;
      const id = asText(record.entityID);
      if (!files.has(id)) files.set(id, file);
      if (files.get(id) === file) return source;
      const entityID = `${id} (${idOfPath(file)})`;
      session.note("guessed", file, `${id} is also in ${files.get(id)}, so this one is ${entityID}.`);
      return { file, record: { ...record, entityID } };
    });
}

function askPlayer(session: Session, sources: ReadonlyMap<string, SourceRecord>): string {
  const options = [...sources.keys()];
  const inFile = (key: string): string => plainFileName(sources.get(key)?.file ?? "");
  const guess =
    options.find((key) => plain(key) === "player") ??
    options.find((key) => inFile(key) === "player") ??
    options.find((key) => /player|hero/.test(plain(key) + inFile(key)));
  return options.length > 0
    ? session.ask({ topic: "game", key: "player", label: "The player", options }, guess)
    : "";
}

/** Sorts the entities into the player, actors and monsters, and works out their looks. */
export async function readCast(session: Session, maps: GameMaps, tile: number): Promise<Cast> {
  const { entities: all, zones } = session.game;
  const sources = session.byId(withOwnIds(session, all), "entityID");
  const player = askPlayer(session, sources);
  const read = [];
  for (const [key, source] of sources)
    read.push({ key, source, animations: await readAnimations(session, source) });
  if (read.length === 0) return { entities: new Map() };

  const players = read.find(({ key }) => key === player)?.animations;
  const usual = askFrameSize(
    session,
    read.map(({ animations }) => animations),
    players,
    tile,
  );
  const inZones = new Set(zones.flatMap(({ record }) => asList(record.monsters).map(asText)));
  const spawns = new Set(
    maps.used.flatMap(({ marks }) => marks.filter(isStandingPlace).map(({ name }) => plain(name))),
  );
  const entities = new Map<string, Entity>();
  for (const { key, source, animations } of read) {
    const { record } = source;
    const talks = asText(record.conversationConfigPath) !== "";
    const isMonster =
      key !== player && (inZones.has(key) || (!talks && statOf(record, /HEALTH|_HP$/) !== undefined));
    const walks =
      canWalk(animations) && (key === player || asText(record.state).toUpperCase() !== "IMMOBILE");
    const art = lookOf(animations, walks, usual);
    const isActor = !isMonster || talks || spawns.has(plain(key));
    entities.set(key, {
      ...source,
      key,
      id: session.newId("entity", key),
      isMonster,
      isActor,
      walks,
      art,
      size: art?.picture ?? usual,
    });
  }
  return { entities, player: entities.get(player) };
}
