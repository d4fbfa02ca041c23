import {
  decodePacket,
  encodePacket,
  exportProject,
  zipFiles,
  type ExportFiles,
  type ExportResult,
  type ExportTarget,
} from "@questloom/project";
import { currentContent, slugOf, workspace } from "../store";

export interface FinishedExport extends ExportResult {
  readonly zip: Uint8Array;
  readonly zipName: string;
  /** Where a web game can be tried. */
  readonly url?: string;
}

const PREVIEW = "/api/preview";

async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => {
    throw new Error("Questloom's server does not answer. Start it again, then export.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

async function fetchPlayer(): Promise<ExportFiles> {
  const { head, files } = decodePacket(await (await request("/api/player")).arrayBuffer());
  return new Map((head as string[]).map((path, index) => [path, files[index] ?? new Uint8Array()]));
}

async function publishPreview(files: ExportFiles): Promise<string> {
  const body = new Blob([encodePacket({ head: [...files.keys()], files: [...files.values()] })]);
  await request(PREVIEW, { method: "POST", body });
  return `${PREVIEW}/`;
}

/** Exports the project as it is in the editor, saved or not. */
export async function runExport(
  target: ExportTarget,
  onProgress: (step: string, fraction: number) => void,
): Promise<FinishedExport> {
  // Each step waits a moment, so that the page can show it.
  const show = (step: string, fraction: number): Promise<void> =>
    new Promise((resolve) => {
      onProgress(step, fraction);
      setTimeout(resolve);
    });
  await show("Reading the project", 0);
  await workspace().whenLoaded();
  const player = target === "web" ? await fetchPlayer() : undefined;
  const result = await exportProject(workspace(), { player, onProgress: show });
  await show("Packing the zip", 0.95);
  return {
    ...result,
    zip: zipFiles(result.files),
    zipName: `${slugOf(currentContent().settings.title) || "game"}-${target}.zip`,
    url: player && (await publishPreview(result.files)),
  };
}
