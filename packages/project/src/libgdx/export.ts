import { collectionOf, contentKinds, type Content } from "@questloom/core";
import { encodeText } from "@questloom/tiled";
import { contentOf } from "../content/content-of";
import type { Project } from "../documents/doc";
import { contentPath, kindOfPath, nameProblem } from "../documents/paths";
import { ExportRefused } from "../export/export";
import { MANIFEST_FILE, withManifest, type ExportFiles } from "../export/manifest";
import { printJson } from "../json/print";
import type { JsonObject } from "../json/values";
import { checkProject } from "../references/check-project";
import { originOf } from "./origin";
import { asNumber, asText } from "./source/values";
import { writeConversation } from "./write/conversation";
import { writeItem } from "./write/item";
import { writeQuest } from "./write/quest";
import type { Lose } from "./write/writing";

export interface LibgdxExport {
  readonly files: ExportFiles;
  /** What the book's formats cannot express, each beginning with its file in the project. */
  readonly losses: readonly string[];
}

const BOOKS_PACKAGE = "com.packtpub.libgdx.bludbourne";
const ITEMS_FILE = "scripts/inventory_items.json";
const EXPORTED = ["dialog", "quest", "item"];

/** The file that a thing came from, unless that would lie outside the export. */
function fileOf(thing: object): string | undefined {
  const file = asText(originOf(thing).file);
  return file === MANIFEST_FILE || file.split("/").some(nameProblem) ? undefined : file;
}

/** A thing made here takes the class of those that were imported. */
function classFinder(things: Iterable<object>, inTheBook: string): (thing: object) => string {
  const known = [...things].map((thing) => asText(originOf(thing).class)).find(Boolean);
  return (thing) => asText(originOf(thing).class ?? known ?? `${BOOKS_PACKAGE}.${inTheBook}`);
}

function otherKinds(content: Content): string[] {
  const others = contentKinds.filter(
    (kind) => !EXPORTED.includes(kind.name) && collectionOf(content, kind).size > 0,
  );
  const names = [
    ...(content.maps.size > 0 ? ["maps"] : []),
    ...others.map(({ plural }) => plural.toLowerCase()),
  ];
  return names.length > 0 ? [`Only dialogs, quests and items are written, and not ${names.join(", ")}.`] : [];
}

/** Writes a project's dialogs, quests and items in the book's formats. Throws `ExportRefused` if one is unreadable. */
export async function exportLibgdx(project: Project): Promise<LibgdxExport> {
  const unreadable = checkProject(project).filter(
    ({ code, file }) => code === "broken-file" && EXPORTED.includes(kindOfPath(file)?.name ?? ""),
  );
  if (unreadable.length > 0) throw new ExportRefused(unreadable);
  const content = contentOf(project);
  const { dialogs, quests, items } = content;
  const losses = new Set<string>();
  const loseIn =
    (kind: string, id: string): Lose =>
    (what) =>
      void losses.add(`${contentPath(kind, id)}: ${what}`);
  const records = new Map<string, unknown>();

  const itemsFile = [...items.values()].map(fileOf).find(Boolean) ?? ITEMS_FILE;
  const orderOf = (item: object): number => asNumber(originOf(item).order) ?? Number.MAX_SAFE_INTEGER;
  for (const [id, item] of [...items].sort(([, a], [, b]) => orderOf(a) - orderOf(b))) {
    const file = fileOf(item) ?? itemsFile;
    const list = (records.get(file) ?? []) as JsonObject[];
    list.push(writeItem(id, item, loseIn("item", id)));
    records.set(file, list);
  }

  // A duplicate names the same file as its original, which is the one whose id is that file's name.
  function add(folder: string, id: string, thing: object, record: JsonObject): void {
    const own = fileOf(thing);
    let file = own && !records.has(own) ? own : `${folder}/${id}.json`;
    for (let number = 2; records.has(file); number++) file = `${folder}/${id}-${number}.json`;
    records.set(file, record);
  }
  const originalsFirst = <Thing extends object>(things: ReadonlyMap<string, Thing>): [string, Thing][] => {
    const isOriginal = ([id, thing]: [string, Thing]): number =>
      Number(`/${fileOf(thing)}`.includes(`/${id}.`));
    return [...things].sort((a, b) => isOriginal(b) - isOriginal(a));
  };
  const choiceClass = classFinder(dialogs.values(), "dialog.ConversationChoice");
  for (const [id, dialog] of originalsFirst(dialogs)) {
    const writing = { className: choiceClass(dialog), lose: loseIn("dialog", id) };
    add("conversations", id, dialog, writeConversation(dialog, writing));
  }
  const dependencyClass = classFinder(quests.values(), "quest.QuestTaskDependency");
  for (const [id, quest] of originalsFirst(quests))
    add(
      "quests",
      id,
      quest,
      writeQuest(id, quest, { className: dependencyClass(quest), lose: loseIn("quest", id) }),
    );

  const files = new Map([...records].map(([file, record]) => [file, encodeText(printJson(record))]));
  return {
    files: await withManifest("libgdx", content.settings.title, files),
    losses: [...losses, ...otherKinds(content)],
  };
}
