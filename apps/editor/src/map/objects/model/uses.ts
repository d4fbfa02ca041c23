import { usesOf, type Content, type Place } from "@questloom/core";
import { contentPath, idOfPath, kindOfPath } from "@questloom/project";
import { shownFields } from "../draw/sprites";
import type { Located } from "./located";

export const placeOf = (file: string, { raw }: Located): Place => ({ file, part: `${raw.id}` });

const found = new WeakMap<Content, WeakMap<Located["object"], readonly string[]>>();

/** The files of the quests that name an object, or the actor or item that it places. */
export function questFilesUsing(content: Content, mapPath: string, located: Located): readonly string[] {
  const known = found.get(content) ?? new WeakMap<Located["object"], readonly string[]>();
  let files = known.get(located.object);
  if (!files) {
    const { actor, item } = shownFields(located);
    const places = [
      ...(located.object.name ? [placeOf(mapPath, located)] : []),
      ...(actor ? [{ file: contentPath("actor", actor) }] : []),
      ...(item ? [{ file: contentPath("item", item) }] : []),
    ];
    const users = content.quests.size === 0 ? [] : places.flatMap((place) => usesOf(content, place));
    files = [...new Set(users.map(({ place }) => place.file))].filter(
      (file) => kindOfPath(file)?.name === "quest",
    );
    found.set(content, known.set(located.object, files));
  }
  return files;
}

export const questTitle = (content: Content, file: string): string =>
  content.quests.get(idOfPath(file))?.title || idOfPath(file);

export const questsUsing = (content: Content, mapPath: string, located: Located): string[] =>
  questFilesUsing(content, mapPath, located).map((file) => questTitle(content, file));
