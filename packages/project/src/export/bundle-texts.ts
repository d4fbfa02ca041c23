import { allTexts, collectionOf, contentKinds, entryOf, type Content, type Language } from "@questloom/core";
import { decodeText } from "@questloom/tiled";
import { nameProblem } from "../documents/paths";
import type { ProjectFiles } from "../workspace/workspace";
import { jsonBytes, textBytes } from "./text";

export const IDS_FILE = "ids.ts";
export const CREDITS_FILE = "credits.md";

/** For each language, every text that players see, by its id. What is not translated stands in the original. */
export function stringTables(content: Content): [string, Uint8Array][] {
  const texts = allTexts(content);
  const { code } = content.settings.language;
  const original: [string, Language["texts"]] = [nameProblem(code) ? "original" : code, {}];
  const translations = Array.from(content.languages, ([id, { texts }]): typeof original => [id, texts]);
  return Array.from(new Map([original, ...translations]), ([language, translated]) => [
    `strings/${language}.json`,
    jsonBytes(Object.fromEntries(texts.map(({ id, text }) => [id, entryOf(translated, id)?.text || text]))),
  ]);
}

/** A union type of each kind's ids, and `Ids`, which gathers them for the entry points. */
export function idsFile(content: Content): Uint8Array {
  const kinds = contentKinds.map((kind) => [kind.name, collectionOf(content, kind)] as const);
  const unions = [["map", content.maps] as const, ...kinds].map(([name, things]) => {
    const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Id`;
    const members = [...things.keys()].sort().map((id) => `\n  | ${JSON.stringify(id)}`);
    return {
      member: `  readonly ${name}: ${type};\n`,
      text: `export type ${type} =${members.join("") || " never"};\n\n`,
    };
  });
  const [types, members] = [unions.map(({ text }) => text), unions.map(({ member }) => member)];
  return textBytes(
    `// Written by Questloom at each export.\n\n${types.join("")}export interface Ids {\n${members.join("")}}\n`,
  );
}

/** The game's credits, then the project's own `CREDITS` files, where art and sound from others get theirs. */
export async function creditsFile({ settings }: Content, source: ProjectFiles): Promise<Uint8Array> {
  const paths = [...source.project.keys()].filter((path) => /^credits(\.md|\.txt)?$/i.test(path)).sort();
  const own = await Promise.all(
    paths.map(async (path) => decodeText(await source.readAsset(path), path).text),
  );
  const parts = [settings.screens.credits || `# ${settings.title}`, ...own, "Made with Questloom."];
  return textBytes(`${parts.map((part) => part.trim().replaceAll("\r\n", "\n")).join("\n\n")}\n`);
}
