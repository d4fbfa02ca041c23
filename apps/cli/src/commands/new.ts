import { basename, resolve } from "node:path";
import { makeProject } from "../disk/make-project";

/** `my-first_game` gives "My first game". */
function titleFor(folder: string): string {
  const words = basename(resolve(folder)).replace(/[-_]+/g, " ").trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export async function newProject(
  folder: string,
  { template }: { template: "blank" | "sample" },
): Promise<void> {
  await makeProject(folder, template, template === "blank" ? titleFor(folder) : undefined);
  const quoted = /^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder);
  console.log(`Made a ${template} project in ${folder}. Open it with:\n\n  questloom edit ${quoted}`);
}
