import { targetAt, targetsOf, type Place } from "@questloom/core";
import { contentOf, renamableAt, usagesOf, type Project } from "@questloom/project";
import { ArrowUpRight, Link2, Pencil } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { create } from "zustand";
import { showPanel, titleOf } from "../shell";
import { reveal } from "../store";
import { Button, EmptyState, notifyError, Select } from "../ui";
import { renameAt } from "./rename";
import { ResultList } from "./ResultList";
import { useSettled } from "./settled";
import { usageResult } from "./UsageBox";
import { counted, countFiles } from "./words";

const useShown = create<{ place?: Place }>(() => ({}));

/** Lists what uses a file, or a part of one, in the Usages panel. */
export function showUsages(place: Place): void {
  useShown.setState({ place });
  showPanel("usages");
}

/** The whole file, then those of its parts that have names: a map's objects, a dialog's sections, a quest's tasks. */
function partsIn(project: Project, file: string): { label: string; place: Place }[] {
  const content = contentOf(project);
  const thing = targetAt(content, { file });
  const partKind = { map: "object", dialog: "node", quest: "task" }[thing?.kind ?? ""];
  const parts = partKind ? targetsOf(content, partKind, thing?.id) : [];
  return [
    { label: `All of ${titleOf(file)}`, place: { file } },
    ...parts
      .filter(({ kind, place }) => kind !== "node" || renamableAt(project, place))
      .map(({ label, place }) => ({
        place,
        label: `${label} (${renamableAt(project, place)?.noun ?? partKind})`,
      })),
  ];
}

function UsagesOf({ project, place }: { project: Project; place: Place }): ReactNode {
  const usages = useMemo(() => usagesOf(project, place), [project, place]);
  const results = useMemo(() => usages.map(usageResult), [usages]);
  const parts = useMemo(() => partsIn(project, place.file), [project, place.file]);
  const target = targetAt(contentOf(project), place);
  const chosen = parts.findIndex((each) => each.place.part === target?.place.part && !place.path);
  const rename = async (): Promise<void> => {
    const renamed = await renameAt(place);
    if (renamed) useShown.setState({ place: renamed });
  };
  return (
    <div className="fill">
      <div className="results-bar row">
        {parts.length > 1 && chosen >= 0 ? (
          <Select
            label="Uses of"
            value={`${chosen}`}
            options={Object.fromEntries(parts.map(({ label }, index) => [index, label]))}
            onChange={(index) => useShown.setState({ place: parts[Number(index)]?.place })}
          />
        ) : (
          <b className="clip">{target?.label ?? place.file}</b>
        )}
        <span className="muted grow" role="status">
          {usages.length > 0
            ? `${counted(usages.length, "use")} in ${countFiles(usages)}`
            : "Nothing uses it"}
        </span>
        <Button look="ghost" icon={ArrowUpRight} onClick={() => reveal(place)}>
          Go to definition
        </Button>
        {renamableAt(project, place) && (
          <Button look="ghost" icon={Pencil} onClick={() => rename().catch(notifyError)}>
            Rename…
          </Button>
        )}
      </div>
      <ResultList label="Uses" results={results} />
    </div>
  );
}

export function UsagesPanel(): ReactNode {
  const project = useSettled((settled) => settled.project);
  const place = useShown((shown) => shown.place);
  if (project && place && project.has(place.file)) return <UsagesOf project={project} place={place} />;
  const text = "Right-click a map, item, actor or any other file in the project, and choose “Find usages”.";
  return <EmptyState icon={Link2} title="See where something is used" text={text} />;
}
