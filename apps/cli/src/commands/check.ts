import {
  changeProject,
  checkProject,
  checkSounds,
  DUPLICATE_OBJECT_ID,
  readProject,
  repairObjectIds,
} from "@questloom/project";
import { diskStore } from "../disk/disk-store";
import { describeProblem, showProgress } from "../terminal";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export async function check(
  folder: string,
  { json, repairIds }: { json?: boolean; repairIds?: boolean },
): Promise<void> {
  const store = diskStore(folder);
  showProgress("Reading the project", 0);
  if (repairIds) await changeProject(store, repairObjectIds);
  const { project, readAsset } = await readProject(store);
  showProgress("Checking", 0.5);
  const problems = [...checkProject(project), ...(await checkSounds({ project, readAsset }))];
  showProgress();
  const errors = problems.filter(({ severity }) => severity === "error").length;
  if (errors > 0) process.exitCode = 1;
  if (json) return console.log(JSON.stringify({ problems }, null, 2));
  for (const problem of problems) console.log(describeProblem(problem));
  if (problems.some(({ code }) => code === DUPLICATE_OBJECT_ID))
    console.log("To give each object an id of its own, check again with --repair-ids.");
  const documents = [...project.values()].filter(({ type }) => type !== "asset").length;
  const found = `${counted(errors, "error")}, ${counted(problems.length - errors, "warning")}`;
  console.log(`${problems.length > 0 ? found : "No problems"} in ${counted(documents, "file")}.`);
}
