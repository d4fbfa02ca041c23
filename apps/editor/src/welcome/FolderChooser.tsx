import type { FolderListing } from "@questloom/project";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { ArrowUp, Folder, Gamepad2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { IconButton, Modal, TextInput } from "../ui";

export interface FolderQuestion {
  /** The folder shown first. */
  readonly from: string;
  /** To open the folder, or to make a project inside it. */
  readonly purpose: "open" | "parent";
}

const VERDICTS: Readonly<Record<FolderListing["holds"], string>> = {
  project: "This folder is a Questloom project.",
  maps: "This folder has Tiled maps. They open as they are.",
  nothing: "This folder is empty. It will get a blank project.",
  other: "Go to a project, a folder of Tiled maps, or an empty folder.",
};

interface Props extends FolderQuestion {
  browse: (path: string) => Promise<FolderListing>;
  close: (folder: string) => void;
}

/** A browser's own folder picker never tells a page the path, which is what the server needs. */
export function FolderChooser({ from, purpose, browse, close }: Props): ReactNode {
  const [wanted, setWanted] = useState(from);
  const [typed, setTyped] = useState<string>();
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ["folder", wanted],
    queryFn: () => browse(wanted),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const go = (path: string): void => {
    setTyped(undefined);
    setWanted(path);
  };
  const isOpening = purpose === "open";
  const isSettled = data && !isPlaceholderData && typed === undefined;
  const action =
    typed === undefined
      ? {
          label: isOpening ? "Open" : "Choose",
          disabled: !isSettled || (isOpening && data.holds === "other"),
          run: () => data && close(data.path),
        }
      : { label: "Go there", run: () => go(typed) };
  return (
    <Modal title={isOpening ? "Open a folder" : "Where to keep the project"} width={560} action={action}>
      <div className="row">
        <TextInput
          label="Folder"
          className="grow"
          spellCheck={false}
          value={typed ?? data?.path ?? wanted}
          onChange={setTyped}
        />
        <IconButton
          icon={ArrowUp}
          label="Up one folder"
          disabled={!data?.parent}
          onClick={() => go(data?.parent ?? from)}
        />
      </div>
      <ul className="welcome-list welcome-folders" aria-label="Folders inside">
        {data?.folders.map(({ name, path, isProject }) => (
          <li key={path} className="row">
            <button type="button" className="row grow" onClick={() => go(path)}>
              {isProject ? <Gamepad2 className="welcome-accent" aria-hidden /> : <Folder aria-hidden />}
              <span className="clip grow">{name}</span>
              {isProject && <span className="muted">Project</span>}
            </button>
          </li>
        ))}
        {data?.folders.length === 0 && <li className="muted padded">No folders inside</li>}
      </ul>
      <p role="status" className={error ? "danger" : "muted"}>
        {error?.message ??
          (isOpening && data ? VERDICTS[data.holds] : "The project gets a folder of its own in here.")}
      </p>
    </Modal>
  );
}
