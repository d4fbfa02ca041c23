import { Clapperboard, FolderOpen, ListChecks } from "lucide-react";
import type { ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import { usePlaytest } from "../../playtest";
import { CommandButton } from "../../shell";
import { useProject } from "../../store";
import { Button, EmptyState, notifyError, Toolbar } from "../../ui";
import { debugCommands } from "../commands";
import { CHECKPOINTS_FOLDER, importRecording, TESTS_FOLDER } from "./files";
import { runTest } from "./results";
import { CheckpointRow, TestRow } from "./rows";

const useFilesIn = (folder: string): string[] =>
  useProject(
    useShallow(({ project }) =>
      [...project.keys()].filter((path) => path.startsWith(`${folder}/`) && /\.json$/i.test(path)).sort(),
    ),
  );

export default function ReplaysPanel(): ReactNode {
  usePlaytest(({ game }) => game);
  const [tests, checkpoints] = [useFilesIn(TESTS_FOLDER), useFilesIn(CHECKPOINTS_FOLDER)];
  return (
    <div className="fill">
      <Toolbar label="Replay tools">
        <CommandButton look="ghost" small command={debugCommands.saveRecording}>
          Save recording
        </CommandButton>
        <CommandButton look="ghost" small command={debugCommands.saveCheckpoint}>
          Save checkpoint
        </CommandButton>
        <Button
          look="ghost"
          small
          icon={FolderOpen}
          onClick={() => void importRecording().catch(notifyError)}
        >
          Add a file
        </Button>
        <span className="grow" />
        <Button small icon={ListChecks} disabled={tests.length === 0} onClick={() => tests.forEach(runTest)}>
          Run all
        </Button>
      </Toolbar>
      <div className="grow scroll">
        {tests.length + checkpoints.length === 0 ? (
          <EmptyState
            icon={Clapperboard}
            title="No recordings or checkpoints yet"
            text="Every play-test is recorded. Save one, and it will tell you when an edit changes how it plays."
          />
        ) : (
          <ul className="replays" aria-label="Recordings and checkpoints">
            {checkpoints.map((path) => (
              <CheckpointRow key={path} path={path} />
            ))}
            {tests.map((path) => (
              <TestRow key={path} path={path} />
            ))}
          </ul>
        )}
      </div>
    </div>
  );
}
