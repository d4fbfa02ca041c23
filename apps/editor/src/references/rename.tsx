import type { Place } from "@questloom/core";
import {
  pathAfterRename,
  renamableAt,
  renameChanges,
  renameProblem,
  usagesOf,
  type Doc,
  type Project,
  type Renamable,
} from "@questloom/project";
import { baseName, dirName, extensionOf } from "@questloom/tiled";
import { useMemo, useState, type ReactNode } from "react";
import { currentProject, edit, useView, workspace } from "../store";
import { FormRow, Modal, showModal, TextInput } from "../ui";
import { UsageBox } from "./UsageBox";
import { counted, countFiles } from "./words";

/** The name that players see, where the thing has one besides its id. */
function shownNameOf(doc: Doc | undefined): { key: string; text: string } | undefined {
  if (doc?.type !== "content") return undefined;
  const key = ["name", "title"].find((each) => doc.kind.fields[each]?.type === "text");
  return key === undefined ? undefined : { key, text: (doc.value as Record<string, string>)[key] ?? "" };
}

/** Renames what is at `place`, and every use of it, as one undo step. Gives its new place; rejects with the reason if the name will not do. */
export async function renameTo(place: Place, name: string, shownName?: string): Promise<Place> {
  await workspace().whenLoaded();
  const project = currentProject();
  const file = pathAfterRename(project, place, name);
  const changes = new Map(renameChanges(project, place, name));
  const doc = changes.get(file) ?? project.get(file);
  const shown = shownNameOf(doc);
  if (doc?.type === "content" && shown && shownName !== undefined && shownName !== shown.text) {
    changes.set(file, { ...doc, value: { ...doc.value, [shown.key]: shownName } });
  }
  const follow = (path: string): string => (path === place.file ? file : path);
  const { tabs, active, currentFile } = useView.getState();
  edit(`Rename ${renamableAt(project, place)?.noun}`, changes, { place: { ...place, file }, gesture: {} });
  useView.setState({
    tabs: [...new Set(tabs.map(follow))],
    active: active && follow(active),
    currentFile: currentFile && follow(currentFile),
  });
  return { ...place, file };
}

interface RenameDialogProps {
  project: Project;
  place: Place;
  what: Renamable;
  close: (names?: [name: string, shownName: string]) => void;
}

function RenameDialog({ project, place, what, close }: RenameDialogProps): ReactNode {
  const isFile = what.by === "path";
  const extension = isFile ? what.current.slice(what.current.length - extensionOf(what.current).length) : "";
  const original = isFile ? baseName(what.current).slice(0, -extension.length || undefined) : what.current;
  const shown = what.by === "id" ? shownNameOf(project.get(place.file)) : undefined;
  const [typed, setTyped] = useState(original);
  const [folder, setFolder] = useState(isFile ? dirName(what.current) : "");
  const [shownName, setShownName] = useState(shown?.text ?? "");
  const stem = typed.trim();
  const ending = extension && stem.toLowerCase().endsWith(extension.toLowerCase()) ? "" : extension;
  const name = [folder.trim().replace(/^\/+|\/+$/g, ""), stem + ending].filter(Boolean).join("/");
  const problem = stem === "" ? "Type a name." : renameProblem(project, place, name);
  const usages = useMemo(
    // The uses of a thing's parts name it too, and are listed for that.
    () =>
      usagesOf(project, place).filter(({ mention }) => what.by === "name" || mention?.within === undefined),
    [project, place, what.by],
  );
  const broken = [...project.values()].filter(({ type }) => type === "broken").length;
  const label = what.by === "id" ? "Id" : "Name";
  return (
    <Modal
      title={`Rename ${what.noun} “${original}”`}
      width={560}
      action={{ label: "Rename", disabled: problem !== undefined, run: () => close([name, shownName]) }}
    >
      <FormRow
        label={label}
        help={what.by === "id" ? "The name of its file, and what conditions call it." : undefined}
      >
        <TextInput label={label} value={typed} onChange={setTyped} aria-invalid={problem !== undefined} />
      </FormRow>
      {isFile && (
        <FormRow label="Folder">
          <TextInput
            label="Folder"
            value={folder}
            onChange={setFolder}
            placeholder="The project's own folder"
          />
        </FormRow>
      )}
      {shown && (
        <FormRow label="Players see">
          <TextInput label="Players see" value={shownName} onChange={setShownName} />
        </FormRow>
      )}
      {problem ? (
        <p className="danger" role="alert">
          {problem}
        </p>
      ) : (
        <p className="muted">
          {usages.length > 0
            ? `${counted(usages.length, "use")} in ${countFiles(usages)} will follow.`
            : "Nothing uses it yet."}
        </p>
      )}
      {broken > 0 && (
        <p className="warning">
          {counted(broken, "file")} cannot be read, so any uses there will not follow.
        </p>
      )}
      <UsageBox usages={usages} close={() => close()} />
    </Modal>
  );
}

/** Asks for the new name of a thing, a file, or a named part of one. Gives its new place, unless cancelled. */
export async function renameAt(place: Place): Promise<Place | undefined> {
  await workspace().whenLoaded();
  const project = currentProject();
  const what = renamableAt(project, place);
  if (!what) return undefined;
  const names = await showModal<[string, string]>((close) => (
    <RenameDialog project={project} place={place} what={what} close={close} />
  ));
  return names && renameTo(place, names[0], what.by === "id" ? names[1] : undefined);
}
