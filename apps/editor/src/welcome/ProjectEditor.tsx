import { encodeDoc } from "@questloom/project";
import { Download, House, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useCommands } from "../shell";
import { App } from "../shell/App";
import { currentProject, workspace } from "../store";
import { Button, notifyError } from "../ui";
import { WELCOME_ADDRESS } from "./address";
import type { Arrival } from "./ways";
import type { OpenProject } from "./home";

/** When the storage is full, the zip is the one way to keep the edits, so it must hold them too. */
async function downloadCopy(project: OpenProject): Promise<void> {
  await workspace().flush();
  const unsaved: [string, Uint8Array][] = [];
  if (workspace().status.state !== "saved") {
    await workspace().whenLoaded();
    for (const [path, doc] of currentProject())
      unsaved.push([path, await (doc.type === "asset" ? workspace().readAsset(path) : encodeDoc(path, doc))]);
  }
  await project.download?.(unsaved);
}

/** A fresh page is the one sure way to drop all that features hold of a project. */
const leave = (): void => location.assign(WELCOME_ADDRESS);

/** The editor on one project, with the way back to the welcome screen. */
export function ProjectEditor({ project, first }: Arrival): ReactNode {
  const saveCopy = (): Promise<void> => downloadCopy(project).catch(notifyError);
  const close = (): Promise<void> => workspace().flush().then(leave);
  const inBrowser = (): boolean => project.download !== undefined;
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
        <App id={project.id} connect={project.connect} onReady={first} onLeave={leave} />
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
