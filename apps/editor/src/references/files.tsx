import { readMapFields, writeMapFields, type Place } from "@questloom/core";
import { usagesOf, type Doc } from "@questloom/project";
import { baseName, dirName } from "@questloom/tiled";
import { titleOf } from "../shell";
import { closeTab, currentProject, edit, freePath, reveal, undo, useProject, workspace } from "../store";
import { Modal, notify, showModal } from "../ui";
import { UsageBox } from "./UsageBox";
import { counted, countFiles } from "./words";

/** Whether to go on with deleting these files or parts. It asks only if something that stays uses them. */
export async function confirmDelete(places: readonly Place[]): Promise<boolean> {
  await workspace().whenLoaded();
  const project = currentProject();
  const goesToo = (use: Place): boolean =>
    places.some(
      ({ file, part, path }) => file === use.file && !path && (part === undefined || part === use.part),
    );
  const usages = places.flatMap((place) => usagesOf(project, place)).filter(({ place }) => !goesToo(place));
  if (usages.length === 0) return true;
  const [first] = places;
  const isOneFile = places.length === 1 && first?.part === undefined && !first?.path;
  const confirmed = await showModal<boolean>((close) => (
    <Modal
      title={isOneFile ? `Delete “${titleOf(first?.file ?? "")}”?` : "Delete something that is in use?"}
      width={560}
      action={{ label: "Delete anyway", danger: true, run: () => close(true) }}
    >
      <p>
        It has {counted(usages.length, "use")} in {countFiles(usages)}. Each will be listed under Problems
        until you mend it.
      </p>
      <UsageBox usages={usages} close={() => close(false)} />
    </Modal>
  ));
  return confirmed === true;
}

export async function deleteFile(file: string): Promise<void> {
  if (!(await confirmDelete([{ file }]))) return;
  edit(`Delete ${titleOf(file)}`, new Map([[file, undefined]]), { place: { file }, gesture: {} });
  closeTab(file);
  const lastStep = (): unknown => useProject.getState().history.done.at(-1);
  const step = lastStep();
  const restore = (): void =>
    lastStep() === step ? undo() : notify("There have been edits since. Use Edit › Undo.");
  notify(`Deleted ${file}`, { action: { label: "Undo", run: restore } });
}

/** Saves that knew the original by an earlier id must not find the copy. */
function withoutFormerIds(doc: Doc | undefined): Doc | undefined {
  const forgotten = { formerIds: undefined };
  if (doc?.type === "content") return { ...doc, value: { ...doc.value, ...forgotten } };
  if (doc?.type !== "map" || !readMapFields(doc.value).formerIds) return doc;
  return { ...doc, value: { ...doc.value, properties: writeMapFields(doc.value, forgotten) } };
}

export async function duplicateFile(original: string): Promise<void> {
  await workspace().load([original]);
  const doc = withoutFormerIds(currentProject().get(original));
  const joiner = doc?.type === "content" && doc.kind.name === "variable" ? "_" : "-";
  const file = freePath(dirName(original), baseName(original).replace(/(\.[^.]*)?$/, `${joiner}copy$1`));
  edit(`Duplicate ${titleOf(original)}`, new Map([[file, doc]]), { place: { file }, gesture: {} });
  reveal({ file });
}
