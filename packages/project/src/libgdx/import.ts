import { contentKinds, createContent, writeMapFields } from "@questloom/core";
import { settingsDoc, type Doc, type Project } from "../documents/doc";
import { idOfPath, SETTINGS_PATH } from "../documents/paths";
import type { LibgdxHints } from "./hints";
import { asShownText, inWords } from "./names";
import { importActors, placeActors } from "./read/actors";
import { importAudio } from "./read/audio";
import { importLevels, importMonsters, importZones } from "./read/battles";
import { readCast } from "./read/cast";
import { importConversations } from "./read/conversations";
import { importItems } from "./read/items";
import { addWithFiles, GameMaps } from "./read/maps";
import { importParticles } from "./read/particles";
import { importQuests } from "./read/quests";
import { Session, type ImportNote, type ImportQuestion } from "./read/session";
import { askTitle, gameSettings, patchSettings } from "./read/settings";
import { Wiring } from "./read/wiring";
import type { LibgdxGame } from "./source/game";

export interface LibgdxImport {
  /** The files to put into the project. */
  readonly changes: ReadonlyMap<string, Doc>;
  /** How many of each kind of thing they hold. */
  readonly counts: readonly { readonly label: string; readonly count: number }[];
  readonly notes: readonly ImportNote[];
  readonly questions: readonly ImportQuestion[];
}

const BOOKS_TILE = 16;
const LICENCE = /(licen[sc]e|copyright|credits)[^]*\.(txt|md)$|(^|\/)licen[sc]e$/i;

function wirePortals(session: Session, maps: GameMaps, wiring: Wiring): void {
  for (const { path, marks } of maps.used) {
    for (const mark of marks.filter(({ role }) => role === "portal")) {
      const target = maps.named(mark.name);
      if (target) wiring.give(mark, "portal", { map: target.path });
      else {
        wiring.give(mark, "scenery", {});
        session.note("warning", path, `No map is known for the portal “${mark.name}”, so it does nothing.`);
      }
    }
  }
}

function countsOf(changes: ReadonlyMap<string, Doc>): LibgdxImport["counts"] {
  const docs = [...changes.values()];
  const counts = [
    { label: "Maps", count: docs.filter(({ type }) => type === "map").length },
    ...contentKinds.map((kind) => ({
      label: kind.plural,
      count: docs.filter((doc) => doc.type === "content" && doc.kind === kind).length,
    })),
    { label: "Pictures, sounds and licences", count: docs.filter(({ type }) => type === "asset").length },
  ];
  return counts.filter(({ count }) => count > 0);
}

function refuseIfEmpty(game: LibgdxGame): void {
  const { conversations, quests, entities, items, levels, zones, tiled, unreadable } = game;
  const hasRecords = [conversations, quests, entities, items, levels, zones].some(({ length }) => length > 0);
  if (hasRecords || [...tiled.values()].some(({ type }) => type === "map")) return;
  const faults = unreadable.map(({ message }) => ` ${message}.`).join("");
  throw new Error(
    `${game.name} holds no maps, entities, conversations, quests or items that can be read.${faults}`,
  );
}

/**
 * Turns a game in the formats of *Mastering LibGDX Game Development* into an ordinary project's files. The
 * settings are those of `project`, with the book's rules over them. Throws if there is nothing to import.
 */
export async function importLibgdx(
  game: LibgdxGame,
  hints: LibgdxHints = {},
  project: Project = new Map(),
): Promise<LibgdxImport> {
  refuseIfEmpty(game);
  const session = new Session(game, hints);
  for (const { message } of game.unreadable) session.note("warning", "", message);
  for (const file of game.unknown)
    session.note("leftOut", file, "It holds none of the book's kinds of data.");

  const title = askTitle(session);
  const maps = new GameMaps(session);
  const start = maps.askStart();
  const tile = start?.map.tileWidth || BOOKS_TILE;
  const wiring = new Wiring();
  const items = await importItems(session);
  const dialogs = importConversations(session);
  const cast = await readCast(session, maps, tile);
  const quests = importQuests(session, { cast, items, maps, wiring });
  importActors(session, cast, { dialogs, quests, items }, tile);
  placeActors(session, cast, maps, wiring);
  importMonsters(session, cast);
  importZones(session, cast, maps, wiring);
  importLevels(session, cast);
  wirePortals(session, maps, wiring);
  const particles = await importParticles(session, maps, wiring);
  const audio = await importAudio(session, maps);

  for (const { path, map } of maps.used) {
    const properties = writeMapFields(map, {
      title: asShownText(inWords(idOfPath(path))),
      music: audio.mapMusic.get(path) ?? "",
    });
    await addWithFiles(session, path, {
      ...game.tiled.get(path),
      type: "map",
      value: { ...wiring.applyTo(map), properties },
    });
  }
  for (const path of game.paths.filter((each) => LICENCE.test(each))) await session.copy(path);

  const before = project.get(SETTINGS_PATH);
  const own = before?.type === "settings" ? before : settingsDoc(createContent().settings);
  const value = patchSettings(own.value, {
    ...(await gameSettings(session, cast, items, start)),
    ...title,
    ...particles,
    ...audio.settings,
  });
  if (before?.type === "broken") throw before.error;
  session.changes.set(SETTINGS_PATH, { ...own, value });
  session.noteUnusedHints();
  const { changes, notes, questions } = session;
  return { changes, counts: countsOf(changes), notes, questions };
}
