import "./welcome.css";
import { serverStore } from "@questloom/project";
import { useQuery } from "@tanstack/react-query";
import { TriangleAlert } from "lucide-react";
import { useState, type ReactNode } from "react";
import { App } from "../shell/App";
import { Button, EmptyState } from "../ui";
import type { KnownProject } from "./database";
import { projectOfTab } from "./projects";
import { hasServer } from "./site";
import { StaticEditor } from "./StaticEditor";
import { Welcome } from "./Welcome";

async function findHost(): Promise<{ server: boolean; project?: KnownProject }> {
  if (await hasServer()) return { server: true };
  if (!isSecureContext)
    throw new Error("Browsers let the editor work only at an https:// address, or on localhost.");
  return { server: false, project: await projectOfTab() };
}

/** Opens the server's project; on a static host, this tab's project or the welcome screen. */
export function Start(): ReactNode {
  const { data: host, error, refetch } = useQuery({ queryKey: ["host"], queryFn: findHost });
  const [chosen, setChosen] = useState<KnownProject>();
  if (error) {
    return (
      <EmptyState icon={TriangleAlert} title="Questloom can't start" text={error.message}>
        <Button onClick={() => refetch()}>Try again</Button>
      </EmptyState>
    );
  }
  if (!host) return null;
  if (host.server) return <App connect={serverStore} />;
  const project = chosen ?? host.project;
  return project ? <StaticEditor project={project} /> : <Welcome onOpen={setChosen} />;
}
