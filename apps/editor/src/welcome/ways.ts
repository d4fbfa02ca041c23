import type { Template } from "@questloom/project";
import { FileArchive, FileInput, FolderInput, Map as MapIcon, type LucideIcon } from "lucide-react";
import { showChecklist } from "../checklist";
import { runCommand } from "../shell";
import { chooseFile } from "../ui";
import type { Home, OpenProject } from "./home";
import { askForPlan } from "./NewProject";

/** A project to go into, and what to do first once the editor shows it. */
export interface Arrival {
  readonly project: OpenProject;
  readonly first?: () => unknown;
}

/** One way from the welcome screen into a project. It gives undefined if the user turns back. */
export type Way = () => Promise<Arrival | undefined>;

export const into =
  (find: () => Promise<OpenProject | undefined>, first?: Arrival["first"]): Way =>
  async () => {
    const project = await find();
    return project && { project, first };
  };

export const playSample = (home: Home): Way => into(home.sample, () => runCommand("play.start"));

export const newProject =
  (home: Home): Way =>
  async () => {
    const plan = await askForPlan(home, { heading: "New project" });
    return (
      plan && {
        project: await home.create(plan),
        first: plan.template === "blank" ? showChecklist : undefined,
      }
    );
  };

async function projectFor(
  home: Home,
  what: string,
  template: Template,
  title?: string,
): Promise<OpenProject | undefined> {
  const plan = await askForPlan(home, { heading: `A new project for ${what}`, template, title });
  return plan && home.create(plan);
}

interface Import {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly way: Way;
}

export function imports(home: Home): Import[] {
  const libgdx = into(
    () => projectFor(home, "your libGDX game", "empty"),
    () => runCommand("import.libgdx"),
  );
  const yarn: Way = async () => {
    const file = await chooseFile(".yarn");
    const project = file && (await projectFor(home, file.name, "blank", file.name.replace(/\.yarn$/i, "")));
    return project && { project, first: async () => (await import("../dialog/yarn")).importYarnFile(file) };
  };
  return [
    ...(home.chooseFolder ? [{ icon: MapIcon, title: "Tiled maps", way: into(home.chooseFolder) }] : []),
    { icon: FileInput, title: "Yarn script", way: yarn },
    { icon: FolderInput, title: "libGDX game", way: libgdx },
    ...(home.chooseZip ? [{ icon: FileArchive, title: "Zip file", way: into(home.chooseZip) }] : []),
  ];
}
