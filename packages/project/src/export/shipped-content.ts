import { mapsNamedFrom, startMapOf, type Content } from "@questloom/core";
import { contentOf } from "../content/content-of";
import { decodeDoc, encodeDoc } from "../documents/codec";
import type { Doc, Project } from "../documents/doc";

/** Reads edited documents back from their bytes, so that the editor exports just what the command would. */
async function asSaved(path: string, doc: Doc): Promise<Doc> {
  const edited = "value" in doc && doc.value !== doc.stored?.value;
  return edited ? decodeDoc(path, { bytes: await encodeDoc(path, doc), version: "" }) : doc;
}

/** Where a graph's nodes lie matters to the editor alone. */
function withoutLayout(doc: Doc): Doc {
  if (doc.type !== "content" || !("layout" in doc.value)) return doc;
  const { layout, ...value } = doc.value;
  return { ...doc, value };
}

export async function savedProject(project: Project): Promise<Project> {
  const saved = new Map<string, Doc>();
  for (const [path, doc] of project) saved.set(path, await asSaved(path, doc));
  return saved;
}

/**
 * The content without the maps that play can never come to. Every other thing stays, since a host game may ask
 * for any dialog, quest or item by its id.
 */
export function shippedContent(project: Project): Content {
  const content = contentOf(new Map([...project].map(([path, doc]) => [path, withoutLayout(doc)])));
  const reached = mapsNamedFrom(content, startMapOf(content)?.path);
  return { ...content, maps: new Map([...content.maps].filter(([path]) => reached.has(path))) };
}
