import { exportLibgdx, ExportRefused, readProject } from "@questloom/project";
import { diskStore } from "../disk/disk-store";
import { exportWriter } from "../disk/write-export";
import { UsageError } from "../errors";
import { describeProblem, printable } from "../terminal";

export async function exportToLibgdx(folder: string, out: string): Promise<void> {
  if (/\.html?$/i.test(out)) throw new UsageError(`${out}: these files go to a folder or a .zip.`);
  const store = diskStore(folder);
  const write = exportWriter(out);
  const { files, losses } = await exportLibgdx((await readProject(store)).project).catch((error: unknown) => {
    if (error instanceof ExportRefused) console.error(error.problems.map(describeProblem).join("\n"));
    throw error;
  });
  write(files);
  console.log(`Exported ${files.size} files to ${out}`);
  if (losses.length > 0) console.log("\nWhat the book's formats cannot express");
  for (const loss of losses) console.log(printable(`  ${loss}`));
}
