import { useMutation, useQuery } from "@tanstack/react-query";
import { Download, Folder, Globe, Trash2, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, IconButton } from "../ui";
import type { Home, RecentProject } from "./home";

function Actions({ project, remove }: { project: RecentProject; remove: () => void }): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const { download } = project;
  if (!download) return <IconButton icon={X} label="Take off this list" onClick={remove} />;
  if (!isAsking) {
    return (
      <>
        <IconButton icon={Download} label="Download a copy" onClick={() => download()} />
        <IconButton icon={Trash2} label="Delete" onClick={() => setAsking(true)} />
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

export function RecentProjects({
  home,
  onOpen,
}: {
  home: Home;
  onOpen: (project: RecentProject) => void;
}): ReactNode {
  const recent = useQuery({ queryKey: ["recent projects"], queryFn: home.recent, staleTime: 0 });
  const forget = useMutation({
    networkMode: "always",
    mutationFn: (project: RecentProject) => project.forget(),
    onSuccess: () => recent.refetch(),
  });
  const error = recent.error ?? forget.error;
  return (
    <section className="column welcome-recent">
      <h2>Recent projects</h2>
      {error && <p className="danger">{error.message}</p>}
      {recent.data?.length === 0 && (
        <p className="welcome-none muted">The projects that you make or open will be here.</p>
      )}
      {!!recent.data?.length && (
        <ul className="welcome-list" aria-label="Recent projects">
          {recent.data.map((project) => (
            <li key={project.id} className="row">
              <button
                type="button"
                className="row grow"
                title={project.place}
                onClick={() => onOpen(project)}
              >
                {project.download ? <Globe aria-hidden /> : <Folder aria-hidden />}
                <span className="grow">
                  <b className="clip">{project.title}</b>
                  <small className="clip muted">{project.place}</small>
                </span>
                <span className="muted">
                  {new Date(project.openedAt).toLocaleDateString(undefined, { dateStyle: "medium" })}
                </span>
              </button>
              <Actions project={project} remove={() => forget.mutate(project)} />
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
