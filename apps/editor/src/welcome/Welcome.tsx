import { useMutation } from "@tanstack/react-query";
import { FilePlus, FolderOpen, GraduationCap, LoaderCircle, Play, type LucideIcon } from "lucide-react";
import { Tooltip } from "radix-ui";
import type { ReactNode } from "react";
import { Button, Modals } from "../ui";
import { manualAddress } from "./address";
import type { Home } from "./home";
import { RecentProjects } from "./RecentProjects";
import village from "./village.png";
import { imports, into, newProject, playSample, type Arrival, type Way } from "./ways";

function Card({ icon: Icon, title, text }: { icon: LucideIcon; title: string; text: string }): ReactNode {
  return (
    <>
      <Icon aria-hidden />
      <b>{title}</b>
      <span className="muted">{text}</span>
    </>
  );
}

function Sample({ onPlay, onOpen }: { onPlay: () => void; onOpen: () => void }): ReactNode {
  return (
    <section className="welcome-sample" aria-label="The sample game">
      <img className="pixels" src={village} alt="" />
      <div className="column">
        <h2>The Last Ember</h2>
        <p>
          A small, finished game. Play it, then take it apart: its maps, art and music are yours to reuse.
        </p>
        <div className="row">
          <Button look="primary" icon={Play} onClick={onPlay}>
            Play the sample
          </Button>
          <Button onClick={onOpen}>Look inside</Button>
        </div>
      </div>
    </section>
  );
}

interface Props {
  home: Home;
  /** Why the user is here, if they asked for something else. */
  notice?: string;
  onArrive: (arrival: Arrival) => void;
}

export function Welcome({ home, notice, onArrive }: Props): ReactNode {
  const { mutate, isPending, error } = useMutation({
    networkMode: "always",
    mutationFn: (way: Way) => way(),
    onSuccess: (arrival) => arrival && onArrive(arrival),
  });
  // The buttons are not disabled meanwhile, or a dialog could not give the focus back to one.
  const take = (way: Way): void => (isPending ? undefined : mutate(way));
  const { chooseFolder } = home;
  return (
    <Tooltip.Provider>
      <main className="welcome" aria-busy={isPending}>
        <Sample onPlay={() => take(playSample(home))} onOpen={() => take(into(home.sample))} />
        <div className="welcome-start">
          <header>
            <img src="./logo.svg" alt="" width={48} height={48} />
            <h1>Questloom</h1>
            <p className="muted">Draw maps, write dialogs and quests, and play them at once.</p>
          </header>
          <div className="welcome-ways">
            <button type="button" className="welcome-way first" onClick={() => take(newProject(home))}>
              <Card icon={FilePlus} title="New project" text="A map, a hero and art to start with." />
            </button>
            {chooseFolder && (
              <button type="button" className="welcome-way" onClick={() => take(into(chooseFolder))}>
                <Card icon={FolderOpen} title="Open a folder" text="A project that you have on disk." />
              </button>
            )}
            <a className="welcome-way" href={manualAddress("tutorial")} target="_blank">
              <Card icon={GraduationCap} title="Tutorial" text="Your first quest, in ten minutes." />
            </a>
          </div>
          <section className="row welcome-imports" aria-label="Import">
            <h2>Import</h2>
            {imports(home).map(({ icon, title, way }) => (
              <Button key={title} icon={icon} onClick={() => take(way)}>
                {title}
              </Button>
            ))}
          </section>
          {(error ?? notice) && (
            <p className="danger" role="alert">
              {error?.message ?? notice}
            </p>
          )}
          <RecentProjects home={home} onOpen={({ open }) => take(into(open))} />
          <footer className="row muted">
            {isPending && <LoaderCircle className="spin" aria-label="Working" />}
            Nothing is uploaded: your work stays on this computer.
          </footer>
        </div>
      </main>
      <Modals />
    </Tooltip.Provider>
  );
}
