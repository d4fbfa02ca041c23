import { exportProject, ExportRefused, formatSize, readProject, type ExportTarget } from "@questloom/project";
import { diskStore } from "../disk/disk-store";
import { exportWriter, isPagePath } from "../disk/write-export";
import { UsageError } from "../errors";
import { readBuiltPlayer } from "../installation";
import { describeProblem, printable, showProgress } from "../terminal";

export async function exportGame(
  folder: string,
  { to, out }: { to: ExportTarget; out: string },
): Promise<void> {
  if (isPagePath(out) && to !== "web") throw new UsageError("Only --to web can be a single HTML file.");
  const store = diskStore(folder);
  const write = exportWriter(out);
  const player = to === "web" ? readBuiltPlayer() : undefined;
  showProgress("Reading the project");
  const { files, sizes, leftOut } = await exportProject(await readProject(store), {
    player,
    onProgress: showProgress,
  })
    .finally(() => showProgress())
    .catch((error: unknown) => {
      if (error instanceof ExportRefused) console.error(error.problems.map(describeProblem).join("\n"));
      throw error;
    });
  write(files);
  console.log(`Exported ${isPagePath(out) ? "the game" : `${files.size} files`} to ${out}`);
  for (const { label, bytes } of sizes) console.log(`${formatSize(bytes).padStart(10)}  ${label}`);
  if (leftOut.length > 0)
    console.log(printable(`Left out, since nothing leads there: ${leftOut.join(", ")}`));
}
