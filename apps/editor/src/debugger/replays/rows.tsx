import type { Replay } from "@questloom/core";
import {
  CircleCheck,
  CircleDashed,
  CircleX,
  Ellipsis,
  Flag,
  LoaderCircle,
  Pencil,
  Play,
  Trash2,
  Tv,
} from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { formatTicks } from "../../playtest";
import { runCommand, titleOf } from "../../shell";
import { editSettings, useContent, useDoc } from "../../store";
import { Button, ContextMenu, IconButton, Menu, notifyError, type MenuEntry } from "../../ui";
import { playFromEnd, showMoment, watchReplay } from "../openings";
import { loadReplay } from "./files";
import { runTest, useResults, type Result } from "./results";

const opening = (path: string, open: (replay: Replay) => Promise<void>) => (): void =>
  void loadReplay(path).then(open).catch(notifyError);

const fileMenu =
  (path: string, entries: readonly MenuEntry[] = []) =>
  (): MenuEntry[] => [
    ...entries,
    { title: "Rename…", icon: Pencil, run: () => runCommand("file.rename", { path }) },
    { title: "Delete", icon: Trash2, run: () => runCommand("file.delete", { path }) },
  ];

const MoreButton = ({ entries }: { entries: () => MenuEntry[] }): ReactNode => (
  <Menu entries={entries}>
    <IconButton small icon={Ellipsis} label="More" />
  </Menu>
);

function verdictOf(result: Result | undefined, isStale: boolean) {
  if (!result || result.state === "running")
    return { Icon: LoaderCircle, tone: "muted spin", text: "Running…" };
  if (result.state === "unreadable") return { Icon: CircleX, tone: "danger", text: result.message };
  if (isStale) return { Icon: CircleDashed, tone: "muted", text: "Not run since the last edit." };
  if (result.divergence) return { Icon: CircleX, tone: "danger", text: result.divergence.message };
  return { Icon: CircleCheck, tone: "good", text: `Plays as recorded. Checksum ${result.hash}` };
}

export function TestRow({ path }: { path: string }): ReactNode {
  const doc = useDoc(path);
  const result = useResults((results) => results[path]);
  const ran = result?.state === "ran" ? result : undefined;
  const isStale = useContent((content) => ran?.content !== content);
  const isDemo = useContent(({ settings }) => settings.replays.demo === path);
  useEffect(() => runTest(path), [path, doc]);

  const { Icon, tone, text } = verdictOf(result, isStale);
  const divergence = isStale ? undefined : ran?.divergence;
  const setDemo = (): void =>
    editSettings("Choose the demo", ({ replays }) => void (replays.demo = isDemo ? "" : path));
  const menu = fileMenu(path, [
    { title: "Play on from its end", icon: Play, run: opening(path, playFromEnd) },
    { title: "Use as the game's demo", icon: Tv, checked: isDemo, run: setDemo },
    "separator",
  ]);
  return (
    <ContextMenu entries={menu}>
      <li className="replay" aria-label={titleOf(path)}>
        <Icon aria-hidden className={tone} />
        <span className="row">
          <b className="clip">{titleOf(path)}</b>
          <span className="muted">
            {[ran && formatTicks(ran.ticks), isDemo && "demo"].filter(Boolean).join(" · ")}
          </span>
        </span>
        <span className="row">
          {divergence && (
            <Button small onClick={opening(path, (replay) => showMoment(replay, divergence.after))}>
              Show where
            </Button>
          )}
          <Button small icon={Play} onClick={opening(path, watchReplay)}>
            Watch
          </Button>
          <MoreButton entries={menu} />
        </span>
        <p className="muted">{text}</p>
      </li>
    </ContextMenu>
  );
}

export const CheckpointRow = ({ path }: { path: string }): ReactNode => (
  <ContextMenu entries={fileMenu(path)}>
    <li className="replay" aria-label={titleOf(path)}>
      <Flag aria-hidden className="muted" />
      <b className="clip">{titleOf(path)}</b>
      <span className="row">
        <Button small icon={Play} onClick={opening(path, playFromEnd)}>
          Play from here
        </Button>
        <MoreButton entries={fileMenu(path)} />
      </span>
    </li>
  </ContextMenu>
);
