import { labelOf, settingsFields, type Field } from "@questloom/core";
import { extensionOf } from "@questloom/tiled";
import { idOfPath } from "../../documents/paths";
import { plainFileName } from "../names";
import type { GameMaps } from "./maps";
import type { Session } from "./session";
import type { SettingsPatch } from "./settings";

/**
 * What a file's plain name holds, best guess first: the start of the name that the book gave the file, which
 * most of its readers keep, and then a telling word.
 */
const CUES = {
  music: {
    title: [/^10112013/, /menu|title/],
    battle: [/battle|fight|combat/],
    gameOver: [/gameover/, /^10112013/],
  },
  sounds: {
    levelUp: [/levelup/, /jingle|fanfare/],
    questCompleted: [/quest/, /jingle|fanfare/],
    trade: [/^00954/, /coin/],
    enemyHurt: [/^27780/, /(monster|creature|enemy)(pain|hurt|hit)/],
    heroHurt: [/^27678/, /(player|hero)(pain|hurt|hit)/],
    wand: [/^26230/, /wand/],
    healed: [/^17661/, /^eat|heal/],
    mpRestored: [/^27677/, /drink/],
  },
};
const BOOKS_MAP_MUSIC = new Map([
  ["topworld", "n3535n5n335n35nj"],
  ["castleofdoom", "darkchamber"],
]);

export interface Audio {
  readonly settings: SettingsPatch;
  /** By the map's path. */
  readonly mapMusic: ReadonlyMap<string, string>;
}

/** Copies every sound, so that any can be picked later, and asks what each is for. */
export async function importAudio(session: Session, maps: GameMaps): Promise<Audio> {
  const options: string[] = [];
  for (const path of session.game.paths.filter((each) =>
    [".mp3", ".ogg", ".wav"].includes(extensionOf(each)),
  ))
    if (await session.copy(path)) options.push(path);
  if (options.length === 0) return { settings: {}, mapMusic: new Map() };

  function cues(topic: keyof typeof CUES): object {
    const group: Field = settingsFields[topic];
    const fields =
      group.type === "group" ? Object.entries(group.fields).filter(([, { type }]) => type === "file") : [];
    const patterns = new Map(Object.entries(CUES[topic]));
    const silent: string[] = [];
    const answers = fields.map(([key, field]) => {
      const [guess] = (patterns.get(key) ?? []).flatMap((pattern) =>
        options.filter((path) => pattern.test(plainFileName(path))),
      );
      const label = labelOf(key, field);
      const answer = session.ask({ topic, key, label, options }, guess);
      if (!answer && patterns.has(key)) silent.push(label);
      return [key, answer];
    });
    if (silent.length > 0) session.note("warning", "", `No ${topic} found for: ${silent.join("; ")}.`);
    return Object.fromEntries(answers.filter(([, answer]) => answer));
  }

  const mapMusic = new Map<string, string>();
  for (const { path } of maps.used) {
    const words = [plainFileName(path), BOOKS_MAP_MUSIC.get(plainFileName(path))];
    const guess = options.find((file) => words.some((word) => word && plainFileName(file).includes(word)));
    const music = session.ask(
      { topic: "mapMusic", key: path, label: `The music of ${idOfPath(path)}`, options },
      guess,
    );
    if (music) mapMusic.set(path, music);
    else session.note("warning", path, "No music was found for this map.");
  }
  return { settings: { music: cues("music"), sounds: cues("sounds") }, mapMusic };
}
