import {
  exportProject,
  PLAYER_FILES,
  singleFileOf,
  zipFiles,
  type ExportFiles,
  type ExportResult,
  type ExportTarget,
} from "@questloom/project";
import { currentContent, slugOf, workspace } from "../store";
import { objectUrl, releaseUrl } from "../ui";
import { fetchSiteFile } from "../welcome/site";

/** "page" is the web game as one HTML file. */
export type ExportChoice = ExportTarget | "page";

export interface FinishedExport extends ExportResult {
  readonly bytes: Uint8Array;
  readonly fileName: string;
  /** Opens a web game in a new tab. */
  readonly play?: () => void;
}

const fetchPlayer = async (): Promise<ExportFiles> =>
  new Map(
    await Promise.all(
      PLAYER_FILES.map(async (path) => [path, await fetchSiteFile(`player/${path}`)] as const),
    ),
  );

/** Of the game that was opened last. It stays valid, so that its tab can be reloaded. */
let playedUrl = "";

function play(site: ExportFiles): void {
  releaseUrl(playedUrl);
  playedUrl = objectUrl(singleFileOf(site), "text/html");
  open(playedUrl, "_blank", "noopener");
}

/** Exports the project as it is in the editor, saved or not. */
export async function runExport(
  choice: ExportChoice,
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
  const player = choice === "bundle" ? undefined : await fetchPlayer();
  const result = await exportProject(workspace(), { player, onProgress: show });
  await show("Packing", 0.95);
  const name = slugOf(currentContent().settings.title) || "game";
  const packed =
    choice === "page"
      ? { bytes: singleFileOf(result.files), fileName: `${name}.html` }
      : { bytes: zipFiles(result.files), fileName: `${name}-${choice}.zip` };
  return { ...result, ...packed, play: player && (() => play(result.files)) };
}
