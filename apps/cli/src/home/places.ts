import { homedir } from "node:os";
import { join, resolve } from "node:path";
import envPaths from "env-paths";

/** Where a user's own things are kept, outside any project. */
export interface Places {
  readonly config: string;
  /** Where new projects go. */
  readonly projects: string;
}

/** The system's usual folders, or else the one folder that `QUESTLOOM_HOME` names. */
export function usersPlaces(): Places {
  const chosen = process.env.QUESTLOOM_HOME;
  if (chosen) return { config: resolve(chosen), projects: resolve(chosen) };
  return { config: envPaths("questloom", { suffix: "" }).config, projects: join(homedir(), "Questloom") };
}
