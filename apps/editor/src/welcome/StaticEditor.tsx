import { encodeDoc } from "@questloom/project";
import { Download, House, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useCommands } from "../shell";
import { App } from "../shell/App";
import { currentProject, workspace } from "../store";
import { Button, notifyError } from "../ui";
import type { KnownProject } from "./database";
import { downloadZip, leave, storeOf } from "./projects";

/** When the storage is full, the zip is the one way to keep the edits, so it must hold them too. */
async function downloadCopy(project: KnownProject): Promise<void> {
  await workspace().flush();
  const unsaved: [string, Uint8Array][] = [];
  if (workspace().status.state !== "saved") {
    await workspace().whenLoaded();
    for (const [path, doc] of currentProject())
      unsaved.push([path, await (doc.type === "asset" ? workspace().readAsset(path) : encodeDoc(path, doc))]);
  }
  await downloadZip(project, unsaved);
}

/** The editor with no server behind it. */
export function StaticEditor({ project }: { project: KnownProject }): ReactNode {
  const saveCopy = (): Promise<void> => downloadCopy(project).catch(notifyError);
  const close = (): Promise<void> => workspace().flush().then(leave);
  const inBrowser = (): boolean => !project.folder;
  const menu = "File/9 project";
  useCommands([
    {
      id: "project.zip",
      title: "Download the project as a zip",
      icon: Download,
      menu,
      when: inBrowser,
      run: saveCopy,
    },
    { id: "project.close", title: "Open another project…", icon: House, menu, run: close },
  ]);
  return (
    <div className="fill">
      <div className="grow">
        <App connect={() => storeOf(project)} />
      </div>
      {inBrowser() && (
        <aside className="reminder row" aria-label="No copy on disk">
          <TriangleAlert className="warning" aria-hidden />
          <span className="grow clip">
            <b>This project is only in this browser.</b> No copy is on your disk, and clearing the browser's
            data deletes it.
          </span>
          <Button small icon={Download} onClick={saveCopy}>
            Download a copy
          </Button>
        </aside>
      )}
    </div>
  );
}
