import { statSync } from "node:fs";
import { UsageError } from "../errors";

export async function importSource(
  source: string,
  folder: string,
  options: { hints?: string },
): Promise<void> {
  if (statSync(source, { throwIfNoEntry: false })?.isDirectory())
    return (await import("../libgdx/import")).importGame(source, folder, options);
  if (options.hints !== undefined) throw new UsageError(`${source}: --hints needs a libGDX game's folder.`);
  return (await import("../story/import")).importScript(source, folder);
}
