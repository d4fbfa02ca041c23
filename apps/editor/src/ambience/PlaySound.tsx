import { findPath } from "@questloom/project";
import { Play, Square } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { create } from "zustand";
import { currentProject, workspace } from "../store";
import { IconButton, mediaUrl, notify, releaseAudio } from "../ui";

/** One sound plays at a time. */
const useHeard = create<{ path?: string; audio?: HTMLAudioElement }>(() => ({}));

function stop(): void {
  const { audio } = useHeard.getState();
  if (audio) releaseAudio(audio);
  useHeard.setState({}, true);
}

async function play(path: string): Promise<void> {
  stop();
  const audio = new Audio();
  const isCurrent = (): boolean => useHeard.getState().audio === audio;
  useHeard.setState({ path, audio });
  try {
    const bytes = await workspace().readAsset(findPath(currentProject(), path) ?? path);
    if (!isCurrent()) return;
    audio.src = mediaUrl(bytes, path);
    audio.onended = stop;
    await audio.play();
  } catch {
    if (!isCurrent()) return;
    stop();
    notify(`${path} is missing, or is not a sound that this browser can play.`, { error: true });
  }
}

/** A button that plays one of the project's sounds, and stops it. */
export function PlaySound({ path }: { path: string }): ReactNode {
  const isPlaying = useHeard((heard) => heard.path === path);
  useEffect(() => () => void (useHeard.getState().path === path && stop()), [path]);
  return (
    <IconButton
      icon={isPlaying ? Square : Play}
      label={`${isPlaying ? "Stop" : "Listen to"} ${path}`}
      onClick={() => (isPlaying ? stop() : void play(path))}
    />
  );
}
