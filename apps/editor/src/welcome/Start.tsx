import "./welcome.css";
import { useQuery } from "@tanstack/react-query";
import { TriangleAlert } from "lucide-react";
import { lazy, Suspense, useState, type ReactNode } from "react";
import { useThemeOnPage } from "../shell/theme";
import { Button, EmptyState } from "../ui";
import { projectAddress, readAddress } from "./address";
import { browserHome } from "./browser-home";
import type { Home, OpenProject } from "./home";
import { ProjectEditor } from "./ProjectEditor";
import { servedHome } from "./served-home";
import { readHost } from "./site";
import type { Arrival } from "./ways";
import { Welcome } from "./Welcome";

const Manual = lazy(() => import("../manual/Manual"));

const NOT_OPENED = "The project at this address is not in this browser, or its folder must be opened again.";

async function findHome(): Promise<{ home: Home; project?: OpenProject; notice?: string }> {
  const host = await readHost();
  if (!host.server && !isSecureContext)
    throw new Error("Browsers let the editor work only at an https:// address, or on localhost.");
  const home = host.server ? servedHome(host) : browserHome;
  const { welcome, project: id } = readAddress();
  if (welcome) return { home };
  const project = await home.addressed(id);
  return { home, project, notice: id === undefined ? undefined : NOT_OPENED };
}

function ProjectOrWelcome(): ReactNode {
  const { data: found, error, refetch } = useQuery({ queryKey: ["home"], queryFn: findHome });
  const [arrival, setArrival] = useState<Arrival>();
  if (error) {
    return (
      <EmptyState icon={TriangleAlert} title="Questloom can't start" text={error.message}>
        <Button onClick={() => refetch()}>Try again</Button>
      </EmptyState>
    );
  }
  if (!found) return null;
  const project = arrival?.project ?? found.project;
  if (project) return <ProjectEditor project={project} first={arrival?.first} />;
  const arrive = (next: Arrival): void => {
    // Replaced, not pushed: a page holds one project for life, so Back could not show the welcome screen again.
    history.replaceState(null, "", projectAddress(next.project.id));
    setArrival(next);
  };
  return <Welcome home={found.home} notice={found.notice} onArrive={arrive} />;
}

/** Shows what the address names: a project, the welcome screen or the manual. */
export function Start(): ReactNode {
  useThemeOnPage();
  const { manual } = readAddress();
  if (manual === undefined) return <ProjectOrWelcome />;
  return (
    <Suspense>
      <Manual page={manual} />
    </Suspense>
  );
}
