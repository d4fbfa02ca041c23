import { exportYarn, idOfPath, importYarn, contentPath } from "@questloom/project";
import { currentContent, currentProject, edit, reveal, workspace } from "../store";
import { download, Modal, notify, showModal } from "../ui";
import "./dialog.css";

function showNotes(title: string, lead: string, notes: readonly string[]): Promise<unknown> {
  return showModal(() => (
    <Modal title={title} width={600}>
      <p>{lead}</p>
      <ul className="yarn-notes">
        {notes.map((note, index) => (
          <li key={index}>{note}</li>
        ))}
      </ul>
    </Modal>
  ));
}

const confirmReplace = (id: string): Promise<boolean | undefined> =>
  showModal<boolean>((close) => (
    <Modal
      title={`Replace the dialog “${id}”?`}
      action={{ label: "Replace", danger: true, run: () => close(true) }}
    >
      <p>The project has a dialog of this name. The script takes its place, and Undo brings it back.</p>
    </Modal>
  ));

/** Makes a dialog, and its variables, from a Yarn script, as one undo step. */
export async function importYarnFile(file: File): Promise<void> {
  await workspace().whenLoaded();
  const { id, changes, warnings } = importYarn(
    new Uint8Array(await file.arrayBuffer()),
    file.name,
    currentContent(),
  );
  const path = contentPath("dialog", id);
  if (currentProject().has(path) && !(await confirmReplace(id))) return;
  edit(`Import ${file.name}`, changes, { place: { file: path }, gesture: {} });
  reveal({ file: path });
  if (warnings.length === 0) return notify(`Imported ${file.name}.`);
  const notes = warnings.map(({ line, message }) => `Line ${line}: ${message}`);
  await showNotes(`Imported ${file.name}`, "These parts will not work as they do in Yarn Spinner.", notes);
}

export async function exportYarnFile(path: string): Promise<void> {
  await workspace().whenLoaded();
  const id = idOfPath(path);
  const { text, warnings } = exportYarn(currentContent(), id);
  download(`${id}.yarn`, text);
  if (warnings.length > 0)
    await showNotes(`Exported ${id}.yarn`, "Yarn has no exact way to say these things.", warnings);
}
