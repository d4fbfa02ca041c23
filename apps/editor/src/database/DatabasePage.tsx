import "./database.css";
import { collectionOf, type ContentKind } from "@questloom/core";
import { contentPath, idOfPath, kindOfPath } from "@questloom/project";
import { Download, Plus, Upload } from "lucide-react";
import { useState, type ReactNode } from "react";
import { CommandButton, iconOfKind, recall, remember, runCommand, useCommands, type Command } from "../shell";
import { useContent, useHint, useCurrentFile, useReveal, type EditorPlace } from "../store";
import { Button, EmptyState, Panel, Split, SplitHandle, TabButton, TextInput, Toolbar } from "../ui";
import { exportCsv, importCsv, tableKinds } from "./actions";
import { LevelCurve } from "./LevelCurve";
import { ThingForm } from "./ThingForm";
import { ThingTable } from "./ThingTable";

export function DatabasePage({ path: tab }: { path: string }): ReactNode {
  const [place, setPlace] = useState(() => recall<EditorPlace>("database"));
  const show = (next: EditorPlace): void => {
    setPlace(next);
    remember("database", { file: next.file });
  };
  useReveal(tab, show);
  const kind = kindOfPath(place?.file ?? "") ?? tableKinds[0];
  return (
    <div className="fill panel">
      <Toolbar label="Tables">
        <div className="tab-buttons table-tabs">
          {tableKinds.map((each) => (
            <TabButton
              key={each.name}
              label={each.plural}
              icon={iconOfKind(each.name)}
              pressed={each === kind}
              onClick={() => show({ file: contentPath(each, "*") })}
            />
          ))}
        </div>
      </Toolbar>
      {kind && <KindEditor key={kind.name} kind={kind} place={place} onShow={show} />}
    </div>
  );
}

interface KindEditorProps {
  kind: ContentKind;
  place: EditorPlace | undefined;
  onShow: (place: EditorPlace) => void;
}

function KindEditor({ kind, place, onShow }: KindEditorProps): ReactNode {
  const things = useContent((content) => collectionOf(content, kind));
  const [search, setSearch] = useState("");
  const wanted = idOfPath(place?.file ?? "");
  const id = things.has(wanted) ? wanted : things.keys().next().value;
  const plural = kind.plural.toLowerCase();
  const csv: Command[] = [
    {
      id: "table.export",
      title: `Export ${plural} as CSV`,
      icon: Download,
      menu: "File/7 table",
      run: () => exportCsv(kind),
    },
    {
      id: "table.import",
      title: `Import ${plural} from CSV…`,
      icon: Upload,
      menu: "File/7 table",
      run: () => importCsv(kind),
    },
  ];
  useCommands(csv);
  useHint(
    "Type in a cell to change it. Tick several rows, and a change to one goes to them all. Enter moves down.",
  );
  useCurrentFile(id === undefined ? undefined : contentPath(kind, id));

  const create = (
    <Button look="primary" icon={Plus} onClick={() => runCommand(`new.${kind.name}`)}>
      New {kind.label.toLowerCase()}
    </Button>
  );
  if (id === undefined) {
    return (
      <EmptyState icon={iconOfKind(kind.name)} title={`No ${plural} yet`} text={kind.description}>
        {create}
        <Button onClick={() => runCommand("table.import")}>Import CSV…</Button>
      </EmptyState>
    );
  }
  return (
    <Split id="database">
      <Panel id="table" minSize={320}>
        <div className="fill">
          <div className="toolbar table-tools">
            {create}
            <span className="grow" />
            <TextInput
              type="search"
              label={`Search ${plural}`}
              placeholder={`Search ${things.size} ${things.size === 1 ? kind.label.toLowerCase() : plural}`}
              value={search}
              onChange={setSearch}
            />
            {csv.map((command) => (
              <CommandButton key={command.id} command={command} />
            ))}
          </div>
          <ThingTable
            kind={kind}
            things={things}
            search={search}
            current={id}
            onPick={(picked) => onShow({ file: contentPath(kind, picked) })}
          />
          {kind.name === "level" && <LevelCurve />}
        </div>
      </Panel>
      <SplitHandle />
      <Panel id="form" defaultSize={390} minSize={280} groupResizeBehavior="preserve-pixel-size">
        <ThingForm key={id} kind={kind} id={id} highlight={place?.path} />
      </Panel>
    </Split>
  );
}
