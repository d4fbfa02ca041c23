import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { zipSync } from "fflate";
import type { Plugin } from "vite";

const root = join(import.meta.dirname, "../..");

function filesIn(folder: string): [string, Uint8Array][] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((file) => [relative(folder, file).replaceAll(sep, "/"), readFileSync(file)]);
}

const playerFiles = (): [string, Uint8Array][] =>
  filesIn(join(root, "apps/player/dist")).map(([path, bytes]) => [`player/${path}`, bytes]);

/** Puts beside the editor what it needs to work on a static host: the player to export, and the sample. */
export const siteFiles = (): Plugin => ({
  name: "site-files",
  generateBundle() {
    const sample = zipSync(Object.fromEntries(filesIn(join(root, "assets"))));
    const files = { "api/host.json": '{ "server": false }\n', "sample.zip": sample };
    for (const [fileName, source] of [...Object.entries(files), ...playerFiles()])
      this.emitFile({ type: "asset", fileName, source });
  },
  configureServer({ middlewares }) {
    middlewares.use((request, response, next) => {
      const file = request.url?.startsWith("/player/") && new Map(playerFiles()).get(request.url.slice(1));
      return file ? response.end(file) : next();
    });
  },
});
