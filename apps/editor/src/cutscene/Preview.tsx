import { rehearse, TICKS_PER_SECOND, type Content } from "@questloom/core";
import { idOfPath } from "@questloom/project";
import { useEffect, useRef, type ReactNode } from "react";
import { assetUrls } from "../playtest";
import { currentContent, useProject, workspace } from "../store";
import { notifyError } from "../ui";
import { cutsceneAt, deskOf, endOfSteps, stageAt, useCutscene, useDesk } from "./desk";

/** The map's music would otherwise play for as long as the tab is open. */
const hushed = (content: Content): Content => ({
  ...content,
  settings: { ...content.settings, music: { ...content.settings.music, volume: 0 } },
});

/** Runs the real game in `element`: held at the playhead, or moving it along while it plays. */
async function runPreview(element: HTMLElement, path: string, signal: AbortSignal): Promise<void> {
  const [{ mountGame }] = await Promise.all([import("@questloom/runtime"), workspace().whenLoaded()]);
  if (signal.aborted) return;
  const [desk, id] = [deskOf(path), idOfPath(path)];
  const length = () => endOfSteps(cutsceneAt(path)?.steps ?? []);
  let refresh: (() => void) | undefined = undefined;
  const assets = assetUrls(() => refresh?.());
  const content = hushed(currentContent());
  const game = await mountGame(element, {
    content,
    assetUrl: assets.urlOf,
    skipTitle: true,
    start: { effects: [] },
  });
  const { session } = game;
  // Drops the news of the game that it began with, such as a first quest.
  session.load(session.state);

  function cue(): void {
    const { time, playing } = desk.getState();
    session.setPaused("preview", true);
    session.setContent(playing ? currentContent() : hushed(currentContent()));
    session.load(rehearse(session.content, id, playing && time >= length() ? 0 : time));
    session.setPaused("preview", !playing);
  }
  function followPlay(): void {
    if (session.isPausedFor("preview")) return;
    const run = session.state.cutscene;
    if (run?.id === id) desk.setState({ time: Math.min(length(), run.tick / TICKS_PER_SECOND) });
    else desk.setState({ time: length(), playing: false });
  }
  refresh = () => (desk.getState().playing ? session.setContent(currentContent()) : cue());

  const stops = [
    desk.subscribe((now, before) => {
      if (now.playing !== before.playing || (!now.playing && now.time !== before.time)) cue();
    }),
    useProject.subscribe(({ project }, before) => project !== before.project && refresh?.()),
    session.subscribe(followPlay),
    () => (refresh = undefined),
    () => desk.setState({ playing: false }),
    game.destroy,
    assets.dispose,
  ];
  const end = () => stops.forEach((stop) => stop());
  if (signal.aborted) return end();
  signal.addEventListener("abort", end);
  cue();
}

/** Many cutscenes open faded out, which would look like a preview that is broken. */
function FadedNote({ path }: { path: string }): ReactNode {
  const time = useDesk(path, (desk) => desk.time);
  const isFaded = useCutscene(path) && stageAt(path, time)?.fade.amount === 1;
  return isFaded && <p>The screen is faded out here. Press Space, or drag along the ruler.</p>;
}

export function Preview({ path }: { path: string }): ReactNode {
  const screen = useRef<HTMLDivElement>(null);
  const playing = useDesk(path, (desk) => desk.playing);
  useEffect(() => {
    const stopper = new AbortController();
    if (screen.current) runPreview(screen.current, path, stopper.signal).catch(notifyError);
    return () => stopper.abort();
  }, [path]);
  return (
    <section className="cutscene-preview" aria-label="Preview">
      <div ref={screen} inert={!playing} data-takes-keys />
      {!playing && <FadedNote path={path} />}
    </section>
  );
}
