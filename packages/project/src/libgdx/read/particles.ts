import { extensionOf } from "@questloom/tiled";
import { idOfPath } from "../../documents/paths";
import { readParticles } from "../../particles/read-particles";
import { plain, plainFileName } from "../names";
import type { GameMaps } from "./maps";
import type { Session } from "./session";
import type { SettingsPatch } from "./settings";
import type { Wiring } from "./wiring";

/** The book's effects: a word of each one's file, and how many tiles one of that file's units covers. */
const BOOKS_EFFECTS = new Map([
  ["candlefire", { word: "candle", scale: 0.04 }],
  ["lanternfire", { word: "candle", scale: 0.02 }],
  ["lavasmoke", { word: "smoke", scale: 0.04 }],
  ["wandattack", { word: "magic", scale: 0.04 }],
]);
const USUAL_SCALE = 0.04;
const WAND = "WAND_ATTACK";
/** The wand's effect is drawn in the pixels of the book's window, which are smaller than a map's. */
const WAND_SCALE = 0.4;

async function importEmitter(session: Session, file: string, scale: number): Promise<string | undefined> {
  const images: string[] = [];
  const findImage = (name: string): string | undefined => {
    const image = session.game.find(file.replace(/[^/]*$/, () => name));
    if (image) images.push(image);
    else session.note("warning", file, `The image ${name} is not in the folder.`);
    return image;
  };
  const emitter = await session.attempt(async () =>
    readParticles(await session.game.read(file), file, { scale, findImage }),
  );
  if (!emitter) return undefined;
  for (const image of images) await session.copy(image);
  const id = session.newId("emitter", idOfPath(file));
  session.put("emitter", id, emitter);
  return id;
}

/** Makes an emitter of each particle file, and places them at the objects that are named after an effect. */
export async function importParticles(
  session: Session,
  maps: GameMaps,
  wiring: Wiring,
): Promise<SettingsPatch> {
  const options = session.game.paths.filter((path) => [".p", ".party", ".pfx"].includes(extensionOf(path)));
  function fileOf(name: string): string {
    const words = [
      plain(name),
      BOOKS_EFFECTS.get(plain(name))?.word ?? "",
      ...name.split(/[\s_-]+/).map(plain),
    ];
    const [guess] = words.flatMap((word) =>
      word ? options.filter((path) => plainFileName(path).includes(word)) : [],
    );
    return options.length > 0
      ? session.ask({ topic: "particles", key: name, label: `The particles of ${name}`, options }, guess)
      : "";
  }
  function scaleOf(name: string): number {
    const guess = BOOKS_EFFECTS.get(plain(name))?.scale ?? USUAL_SCALE;
    const answer = session.ask(
      { topic: "particleScales", key: name, label: `The scale of ${name}` },
      String(guess),
    );
    if (Number(answer) > 0) return Number(answer);
    session.note("warning", "", `“${answer}” is no scale. Write it as ${guess}.`);
    return guess;
  }

  const wand = fileOf(WAND);
  const ids = new Map<string, string | undefined>();
  for (const file of options)
    ids.set(file, await importEmitter(session, file, file === wand ? WAND_SCALE : 1));
  for (const { path, map, marks } of maps.used) {
    for (const mark of marks.filter(({ role }) => role === "emitter")) {
      const file = fileOf(mark.name);
      const emitter = ids.get(file);
      if (emitter) {
        const scale = (scaleOf(mark.name) * map.tileWidth) / (file === wand ? WAND_SCALE : 1);
        wiring.give(mark, "emitter", { emitter, scale: Math.min(16, Math.max(0.05, scale)) });
      } else {
        wiring.give(mark, "scenery", {});
        session.note("leftOut", path, `No particle file is known for ${mark.name}.`);
      }
    }
  }
  return ids.get(wand) ? { battleParticles: { wand: ids.get(wand) } } : {};
}
