import { useQuery } from "@tanstack/react-query";
import { Download, Folder, Globe, Trash2, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "../ui";
import type { KnownProject } from "./database";
import { downloadZip, forget, recentProjects } from "./projects";

function Actions({ project, remove }: { project: KnownProject; remove: () => void }): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const action = (icon: typeof X, label: string, run: () => unknown): ReactNode => (
    <Button look="ghost" className="icon" icon={icon} title={label} aria-label={label} onClick={run} />
  );
  if (project.folder) return action(X, "Take off this list", remove);
  if (!isAsking) {
    return (
      <>
        {action(Download, "Download a copy", () => downloadZip(project))}
        {action(Trash2, "Delete", () => setAsking(true))}
      </>
    );
  }
  return (
    <>
      <Button small look="danger" onClick={remove}>
        Delete for good
      </Button>
      <Button small autoFocus onClick={() => setAsking(false)}>
        Keep
      </Button>
    </>
  );
}

export function RecentProjects({ onOpen }: { onOpen: (project: KnownProject) => void }): ReactNode {
  const { data: projects, refetch } = useQuery({ queryKey: ["recent projects"], queryFn: recentProjects });
  if (!projects?.length) return null;
  return (
    <section className="column">
      <h2>Recent projects</h2>
      <ul className="welcome-recent" aria-label="Recent projects">
        {projects.map((project) => (
          <li key={project.id} className="row">
            <button type="button" className="row grow" onClick={() => onOpen(project)}>
              {project.folder ? <Folder aria-hidden /> : <Globe aria-hidden />}
              <b className="clip grow">{project.name}</b>
              <span className="muted">
                {project.folder ? "Folder" : "In this browser"} ·{" "}
                {new Date(project.openedAt).toLocaleDateString(undefined, { dateStyle: "medium" })}
              </span>
            </button>
            <Actions project={project} remove={() => void forget(project).then(() => refetch())} />
          </li>
        ))}
      </ul>
    </section>
  );
}
