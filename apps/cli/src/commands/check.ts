import { checkProject, checkSounds, readProject } from "@questloom/project";
import { diskStore } from "../disk/disk-store";
import { describeProblem, showProgress } from "../terminal";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export async function check(folder: string, { json }: { json?: boolean }): Promise<void> {
  const store = diskStore(folder);
  showProgress("Reading the project", 0);
  const { project, readAsset } = await readProject(store);
  showProgress("Checking", 0.5);
  const problems = [...checkProject(project), ...(await checkSounds({ project, readAsset }))];
  showProgress();
  const errors = problems.filter(({ severity }) => severity === "error").length;
  if (errors > 0) process.exitCode = 1;
  if (json) return console.log(JSON.stringify({ problems }, null, 2));
  for (const problem of problems) console.log(describeProblem(problem));
  const documents = [...project.values()].filter(({ type }) => type !== "asset").length;
  const found = `${counted(errors, "error")}, ${counted(problems.length - errors, "warning")}`;
  console.log(`${problems.length > 0 ? found : "No problems"} in ${counted(documents, "file")}.`);
}
