import { findPath, type Project } from "@questloom/project";
import { automap, loadAutomapRules, resolvePath, type AutomapRules, type Rect } from "@questloom/tiled";
import { Workflow } from "lucide-react";
import type { Command } from "../../shell";
import { currentProject, workspace } from "../../store";
import { notify, notifyError } from "../../ui";
import { optionCommand } from "../editor/commands";
import type { MapEditor, MapEditOptions } from "../editor/map-editor";
import { useMapOptions } from "../model/options";
import { runsOf } from "./cells/mask";

const loaded = new Map<string, { rules: AutomapRules; project: Project }>();

/** As in Tiled: the `rules.txt` beside the map, or else the file that the Tiled project names. */
function rulesPathOf(mapPath: string): string | undefined {
  const named = [...currentProject()].flatMap(([path, doc]) =>
    doc.type === "types" && doc.value.automappingRulesFile
      ? [resolvePath(path, doc.value.automappingRulesFile)]
      : [],
  );
  return [resolvePath(mapPath, "rules.txt"), ...named]
    .map((path) => findPath(currentProject(), path))
    .find(Boolean);
}

/** Reads the rules again only when one of their files has changed. */
async function rulesAt(path: string): Promise<AutomapRules> {
  const project = currentProject();
  const docIn = (files: Project, file: string): unknown => files.get(findPath(files, file) ?? file);
  const known = loaded.get(path);
  if (known?.rules.files.every((file) => docIn(known.project, file) === docIn(project, file)))
    return known.rules;
  const rules = await loadAutomapRules(path, {
    read: async (file) => (findPath(project, file) === undefined ? undefined : workspace().readAsset(file)),
  });
  for (const warning of rules.warnings) notify(warning);
  loaded.set(path, { rules, project });
  return rules;
}

async function automapNow(editor: MapEditor): Promise<void> {
  const path = rulesPathOf(editor.path);
  if (!path)
    throw new Error(`There are no automapping rules. Put a rules.txt beside ${editor.path}, as for Tiled.`);
  const rules = await rulesAt(path);
  const { map, lookup, geometry, bounds } = editor.open;
  const selected = editor.view.cells.bounds();
  const result = automap(map, editor.path, rules, { lookup, region: selected && runsOf(editor.view.cells) });
  if (result === map) notify("The rules changed nothing.");
  editor.commit("Automap", result, { pixels: selected ? geometry.cellsToPixels(selected) : bounds });
}

/** If the user has asked for that, applies the rules to what was just painted, in the same undo step. */
export function automapStroke(
  editor: MapEditor,
  label: string,
  region: Rect,
  touchedLayers: string[],
  options: MapEditOptions,
): void {
  const path = useMapOptions.getState().automapWhileDrawing && rulesPathOf(editor.path);
  if (!path) return;
  const painted = editor.map;
  const apply = (rules: AutomapRules): void => {
    const { map, lookup } = editor.open;
    if (map === painted)
      editor.commit(label, automap(map, editor.path, rules, { lookup, region, touchedLayers }), options);
  };
  rulesAt(path).then(apply).catch(notifyError);
}

export const automapCommands = (editor: MapEditor): Command[] => [
  {
    id: "map.automap",
    title: "Automap",
    icon: Workflow,
    keys: ["Mod+M"],
    menu: "Map/6 automap",
    run: () => automapNow(editor),
  },
  optionCommand("automapWhileDrawing", { title: "Automap while drawing", menu: "Map/6 automap" }),
];
