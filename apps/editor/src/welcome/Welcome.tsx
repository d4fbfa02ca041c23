import { useMutation } from "@tanstack/react-query";
import { FileArchive, FilePlus, FolderOpen, Sparkles, type LucideIcon } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, chooseFile, TextInput } from "../ui";
import type { KnownProject } from "./database";
import { chooseFolder, createProject, enter, importZip } from "./projects";
import { RecentProjects } from "./RecentProjects";

type Find = () => Promise<KnownProject | undefined>;

function Way({
  icon: Icon,
  title,
  text,
  run,
}: {
  icon: LucideIcon;
  title: string;
  text: string;
  run: () => void;
}): ReactNode {
  return (
    <button type="button" className="welcome-way" onClick={run}>
      <Icon aria-hidden />
      <b>{title}</b>
      <span className="muted">{text}</span>
    </button>
  );
}

function NameForm({ create, cancel }: { create: (name: string) => void; cancel: () => void }): ReactNode {
  const [name, setName] = useState("");
  return (
    <form
      className="welcome-way"
      onKeyDown={({ key }) => key === "Escape" && cancel()}
      onSubmit={(event) => {
        event.preventDefault();
        create(name.trim() || "My game");
      }}
    >
      <FilePlus aria-hidden />
      <b>What is your game called?</b>
      <span className="row">
        <TextInput autoFocus label="Title" placeholder="My game" value={name} onChange={setName} />
        <Button type="submit" look="primary">
          Create
        </Button>
      </span>
    </form>
  );
}

const chooseZip: Find = async () => {
  const file = await chooseFile(".zip");
  return file && importZip(file);
};

export function Welcome({ onOpen }: { onOpen: (project: KnownProject) => void }): ReactNode {
  const [isNaming, setNaming] = useState(false);
  const {
    mutate: open,
    isPending,
    error,
  } = useMutation({
    networkMode: "always",
    async mutationFn(find: Find) {
      const project = await find();
      if (!project) return;
      await enter(project);
      onOpen(project);
    },
  });
  return (
    <main className="welcome">
      <fieldset disabled={isPending} aria-busy={isPending}>
        <header>
          <img src="./logo.svg" alt="" width={56} height={56} />
          <h1>Questloom</h1>
          <p className="muted">
            Draw maps, write dialogs and quests, play them at once, and export a web game.
          </p>
        </header>
        <div className="welcome-ways">
          <Way
            icon={Sparkles}
            title="Try the sample game"
            text="A small, finished RPG to play and take apart."
            run={() => open(() => createProject("sample", "Sample game"))}
          />
          {isNaming ? (
            <NameForm
              create={(name) => open(() => createProject("blank", name))}
              cancel={() => setNaming(false)}
            />
          ) : (
            <Way
              icon={FilePlus}
              title="New game"
              text="One map, a hero, and art to start with."
              run={() => setNaming(true)}
            />
          )}
          {window.showDirectoryPicker && (
            <Way
              icon={FolderOpen}
              title="Open a folder"
              text="A project, Tiled maps, or an empty folder for a new game. Edits are saved straight to your disk."
              run={() => open(chooseFolder)}
            />
          )}
          <Way
            icon={FileArchive}
            title="Import a zip"
            text="A copy that you downloaded earlier, or zipped Tiled maps."
            run={() => open(chooseZip)}
          />
        </div>
        {error && (
          <p className="danger" role="alert">
            {error.message}
          </p>
        )}
        <RecentProjects onOpen={(project) => open(async () => project)} />
        <footer className="muted">Nothing is uploaded: your work stays on this computer.</footer>
      </fieldset>
    </main>
  );
}
