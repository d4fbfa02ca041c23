import { schemaOf, settingsFields, type Settings } from "@questloom/core";
import { decodeText, extensionOf } from "@questloom/tiled";
import { asShownText, inWords, plainFileName } from "../names";
import { asList } from "../source/values";
import { facingOf } from "./actors";
import { statsOf } from "./battles";
import type { Cast } from "./cast";
import { countItems, type ImportedItems } from "./items";
import type { SourceMap } from "./maps";
import { cutRegion } from "./pictures";
import type { Session } from "./session";

export type SettingsPatch = {
  readonly [Key in keyof Settings]?: Settings[Key] extends object ? object : Settings[Key];
};

const DAMAGE = "attack - defence";

/** The numbers in the book's Java. */
const BOOKS_RULES: SettingsPatch = {
  // The book's 32 px between corners, as a gap between hitboxes.
  movement: { speed: 2, diagonal: false, reach: 1.5 },
  view: { columns: 13, rows: 10 },
  transitions: { maps: "fade", battles: "fade", seconds: 1 },
  clock: { startHour: 12, speed: 60, alwaysRuns: true },
  bag: { slots: 50, canDiscard: false },
  trade: { buyPrice: "price", sellPrice: "floor(0.33 * price) + 2" },
  battle: {
    heroDamage: DAMAGE,
    monsterDamage: DAMAGE,
    actionSeconds: 1,
    checkSeconds: 1,
    restSeconds: 0,
    escapeChance: 39,
    caughtChance: 10,
    itemsTakeTurn: false,
    withoutMp: "losesTurn",
  },
};

const COMMON_FOLDER = /^(assets?|core|android|desktop|resources|res|main|src|data)$/i;

export function askTitle(session: Session): SettingsPatch {
  const folder = session.game.name.split(/[\\/]/).findLast((name) => name && !COMMON_FOLDER.test(name));
  const title = session.ask({ topic: "game", key: "title", label: "The title" }, inWords(folder ?? ""));
  return title ? { title: asShownText(title) } : {};
}

async function screensOf(session: Session): Promise<object> {
  const { regions, paths, read } = session.game;
  const options = regions.map(({ name }) => name).filter((name) => /title|logo/i.test(name));
  const name =
    options.length > 0 && session.ask({ topic: "game", key: "logo", label: "The logo", options }, options[0]);
  const region = regions.find((each) => each.name === name);
  const logo = region && (await cutRegion(session, region));
  const file = paths.find((path) => plainFileName(path) === "credits" && extensionOf(path) === ".txt");
  const credits = file && (await session.attempt(async () => decodeText(await read(file), file).text));
  return {
    clock: "hours12",
    ...(logo && { logo }),
    ...(credits && {
      credits: asShownText(
        credits
          .replace(/\r\n?/g, "\n")
          .replace(/^\s*credits\s*\n/i, "")
          .trim(),
      ),
    }),
  };
}

export async function gameSettings(
  session: Session,
  { player }: Cast,
  items: ImportedItems,
  start: SourceMap | undefined,
): Promise<SettingsPatch> {
  return {
    ...BOOKS_RULES,
    ...(start && { start: { map: start.path, spawn: "", facing: player ? facingOf(player) : "down" } }),
    ...(player && { player: { actor: player.id } }),
    hero: {
      stats: statsOf(player, 50, 50),
      gold: 20,
      xp: 0,
      items: player ? countItems(session, items, player.file, asList(player.record.inventory)) : [],
    },
    screens: await screensOf(session),
  };
}

/** What a patch does not name stays as it is. */
export function patchSettings(settings: Settings, patch: SettingsPatch): Settings {
  const patched = Object.entries(patch).map(([key, value]) => [
    key,
    typeof value === "object" ? { ...(settings[key as keyof Settings] as object), ...value } : value,
  ]);
  return schemaOf(settingsFields).parse({ ...settings, ...Object.fromEntries(patched) });
}
