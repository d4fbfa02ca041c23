import { readMap, readTileset } from "../formats/files";
import type { Tileset } from "../model/types";
import { extensionOf, normalizePath, resolvePath } from "../resolve/paths";
import { listReferences } from "../resolve/references";
import { resolveTilesets } from "../resolve/tilesets";
import { decodeText } from "../text/encoding";
import { FileError } from "../text/file-error";
import { isBuiltInTileset } from "./conditions";
import { compileRuleMap, type RuleMap } from "./rule-map";

export interface AutomapRules {
  /** In order, each with the pattern of the map names that it is for. */
  readonly steps: readonly { readonly ruleMap: RuleMap; readonly filter: string }[];
  /** Every file that was asked for: load the rules again when one of them changes. */
  readonly files: readonly string[];
  readonly warnings: readonly string[];
}

/** Lists that name each other several times over can multiply without ever forming a loop. */
const MAX_ENTRIES = 10_000;

/** Loads a `rules.txt` with all that it names, or a single rule map. `read` gives nothing for a missing file. */
export async function loadAutomapRules(
  rulesPath: string,
  { read }: { readonly read: (path: string) => Promise<Uint8Array | undefined> },
): Promise<AutomapRules> {
  const steps: { ruleMap: RuleMap; filter: string }[] = [];
  const warnings: string[] = [];
  const files = new Map<string, Uint8Array | undefined>();
  const ruleMaps = new Map<string, RuleMap>();
  const tilesets = new Map<string, Tileset>();
  let entries = 0;

  async function bytesOf(path: string): Promise<Uint8Array | undefined> {
    if (!files.has(path)) files.set(path, await read(path));
    return files.get(path);
  }

  async function loadRuleMap(bytes: Uint8Array, path: string): Promise<RuleMap> {
    const warn = (message: string): void => void warnings.push(`${path}: ${message}`);
    const map = await readMap(bytes, path);
    for (const named of listReferences(map, path)) {
      if (named.kind !== "tileset" || isBuiltInTileset(named.path) || tilesets.has(named.path)) continue;
      const tilesetBytes = await bytesOf(named.path);
      if (tilesetBytes) tilesets.set(named.path, await readTileset(tilesetBytes, named.path));
      else warn(`the tileset "${named.written}" is missing`);
    }
    return compileRuleMap(
      map,
      path,
      resolveTilesets(map, path, { tileset: (tileset) => tilesets.get(tileset) }),
      warn,
    );
  }

  async function load(
    path: string,
    inherited: string,
    chain: readonly string[],
    fault: (cause: string) => FileError,
  ): Promise<void> {
    if (chain.some((outer) => outer.toLowerCase() === path.toLowerCase()))
      throw fault(`the rules are recursive: ${[...chain, path].join(" → ")}`);
    if (++entries > MAX_ENTRIES) throw fault(`the rules name more than ${MAX_ENTRIES} files`);
    const bytes = await bytesOf(path);
    if (!bytes) throw fault(chain.length === 0 ? "there is no such rules file" : `there is no file ${path}`);
    if (extensionOf(path) !== ".txt") {
      const ruleMap = ruleMaps.get(path) ?? (await loadRuleMap(bytes, path));
      ruleMaps.set(path, ruleMap);
      steps.push({ ruleMap, filter: inherited });
      return;
    }
    let filter = inherited;
    for (const [index, text] of decodeText(bytes, path)
      .text.split(/\r\n?|\n/)
      .entries()) {
      const line = text.trim();
      if (/^\[.*]$/.test(line)) filter = line.slice(1, -1);
      else if (!/^(#|\/\/|$)/.test(line)) {
        await load(
          resolvePath(path, line),
          filter,
          [...chain, path],
          (cause) => new FileError(path, index + 1, cause),
        );
      }
    }
  }

  await load(normalizePath(rulesPath), "*", [], (cause) => new FileError(rulesPath, undefined, cause));
  return { steps, warnings, files: [...files.keys()] };
}
