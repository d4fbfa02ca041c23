import { idOfPath, nameProblem } from "../documents/paths";

/** A name as it is compared: `TOP_WORLD` and `topworld` are one. */
export const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** A file's name as it is compared, without its folder and extension. */
export const plainFileName = (path: string): string => plain(idOfPath(path.replaceAll("\\", "/")));

/** `TOWN_FOLK04` gives `Town Folk 4`. */
export const inWords = (id: string): string =>
  id
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)/gu, " ")
    .split(/[\s_-]+/)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase())
    .map((word) => word.replace(/^0+(?=\d)/, ""))
    .join(" ")
    .trim();

export const withoutNumber = (name: string): string => name.replace(/[\s_-]?\d{1,9}$/, "") || name;

/** Text that players see as it is written: a brace would otherwise open an expression. */
export const asShownText = (text: string): string => text.replaceAll("{", "\\{");

/** Gives out ids that are valid names of files, and differ in more than their case. */
export function idMaker(): (wanted: string) => string {
  const taken = new Set<string>();
  return (wanted) => {
    const safe = nameProblem(wanted)
      ? `id-${wanted.replace(/[^\p{L}\p{N}_-]+/gu, "-").slice(0, 80)}`
      : wanted;
    let id = safe;
    for (let number = 2; taken.has(id.toLowerCase()); number++) id = `${safe.slice(0, 90)}-${number}`;
    taken.add(id.toLowerCase());
    return id;
  };
}
