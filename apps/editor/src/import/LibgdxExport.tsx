import { exportLibgdx, ExportRefused, zipFiles } from "@questloom/project";
import { CircleCheck, Download } from "lucide-react";
import { counted } from "../references";
import { currentProject, workspace } from "../store";
import { Button, download, Modal, showModal } from "../ui";
import "./import.css";
import { Lines } from "./Report";

const FRAME = { title: "Export to libGDX", width: 640 };

export async function showLibgdxExport(): Promise<void> {
  await workspace().whenLoaded();
  const result = await exportLibgdx(currentProject()).catch((error: unknown) => {
    if (error instanceof ExportRefused) return error;
    throw error;
  });
  if (result instanceof ExportRefused) {
    const lines = result.problems.map(({ file, message }) => `${file}: ${message}`);
    return showModal(() => (
      <Modal {...FRAME}>
        <p className="danger" role="alert">
          {result.message}
        </p>
        <Lines heading="Errors" lines={lines} open />
      </Modal>
    ));
  }
  const save = (): void => download(`${workspace().name}-libgdx.zip`, zipFiles(result.files));
  return showModal(() => (
    <Modal
      {...FRAME}
      footer={
        <Button autoFocus look="primary" icon={Download} onClick={save}>
          Download zip
        </Button>
      }
    >
      <p className="row" role="status">
        <CircleCheck className="libgdx-done" aria-hidden />
        <b>Ready: {counted(result.files.size, "file")}</b>
      </p>
      <p className="muted">
        Dialogs, quests and items, in the formats of <i>Mastering LibGDX Game Development</i>. Unpack them in
        your Java game's assets folder.
      </p>
      <Lines heading="What those formats cannot express" lines={result.losses} open />
    </Modal>
  ));
}
