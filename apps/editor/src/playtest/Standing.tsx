import { hashOf, heroWeapon, targetAt, type Playback } from "@questloom/core";
import type { Session } from "@questloom/runtime";
import type { ReactNode } from "react";
import { reveal } from "../store";
import { Button } from "../ui";
import { usePlaytest } from "./playtest";
import { useSessionValue } from "./session";
import { resume, takeOver } from "./transport";

function Watching({ session, playback }: { session: Session; playback: Playback }): ReactNode {
  const isDone = useSessionValue(session, () => playback.done);
  const divergence = useSessionValue(session, () => playback.divergence);
  const { title } = playback.replay;
  const ending = divergence ? "The replay has ended." : "It played as it was recorded.";
  return (
    <>
      {divergence && <p className="warning">{divergence.message}</p>}
      <span className="grow clip" title={isDone ? `State ${hashOf(playback.state)}` : undefined}>
        {isDone ? ending : `Watching ${title ? `“${title}”` : "a replay"}`}
      </span>
      <Button small onClick={takeOver}>
        Take over
      </Button>
    </>
  );
}

function Words({ session }: { session: Session }): ReactNode {
  const halt = usePlaytest((playtest) => playtest.halt);
  const playback = useSessionValue(session, (now) => now.playback);
  const isRewound = useSessionValue(session, ({ moment, span }) => moment < span[1]);
  const isArmed = useSessionValue(session, (now) => heroWeapon(now) !== undefined);
  const at = halt?.at;
  if (playback && !at) return <Watching session={session} playback={playback} />;
  if (!halt) {
    return (
      <span className="grow clip muted">
        <span className="playtest-playing">
          {isArmed
            ? "WASD to walk, E to talk, F or a click to attack, R to reload, C to swap."
            : "Arrows, WASD or a click to walk. E or Space to talk and use."}
        </span>
        <span className="playtest-away">Click the game to give it the keyboard.</span>
      </span>
    );
  }
  const why = isRewound ? "Rewound. Play goes on from here." : "Paused.";
  return (
    <>
      <span className="grow clip warning">
        {at ? `Breakpoint: ${targetAt(session.content, at)?.label ?? at.part}` : why}
      </span>
      {at && (
        <Button small onClick={() => reveal(at)}>
          Show
        </Button>
      )}
      <Button small look="primary" onClick={resume}>
        Resume
      </Button>
    </>
  );
}

/** The panel's last line: how to play, or why the player can't just now. */
export const Standing = ({ session }: { session: Session }): ReactNode => (
  <div role="group" aria-label="Play-test status" aria-live="polite" className="row playtest-help">
    <Words session={session} />
  </div>
);
