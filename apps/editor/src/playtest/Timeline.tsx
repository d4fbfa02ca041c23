import type { Session } from "@questloom/runtime";
import { Pause, Play } from "lucide-react";
import type { ReactNode } from "react";
import { CommandButton } from "../shell";
import { Select } from "../ui";
import { playCommands } from "./commands";
import { usePlaytest } from "./playtest";
import { formatTicks, useSessionValue } from "./session";
import { goToMoment, setSpeed } from "./transport";

const SPEEDS = Object.fromEntries([0.25, 0.5, 1, 2, 4, 8].map((speed) => [`${speed}×`, `${speed}×`]));
/** While the game runs, the slider is drawn again only this often. */
const TICKS_PER_REDRAW = 15;

function Slider({ session }: { session: Session }): ReactNode {
  useSessionValue(session, ({ recording }) => recording);
  useSessionValue(session, ({ playback }) => playback);
  useSessionValue(session, ({ paused, moment }) => (paused ? moment : moment - (moment % TICKS_PER_REDRAW)));
  const [first, last] = session.span;
  const { moment } = session;
  return (
    <>
      <input
        type="range"
        className="grow"
        aria-label="Rewind"
        aria-valuetext={`${formatTicks(moment)} of ${formatTicks(last)}`}
        title="Drag to go back in time"
        min={first}
        max={last}
        value={moment}
        onChange={({ target }) => goToMoment(target.valueAsNumber)}
      />
      <span className="muted playtest-time">{formatTicks(moment)}</span>
    </>
  );
}

/** The play-test's clock, as a video player's. */
export function Timeline({ session }: { session: Session }): ReactNode {
  const isHalted = usePlaytest(({ halt }) => halt !== undefined);
  const speed = usePlaytest((playtest) => playtest.speed);
  const look = isHalted ? { title: "Resume", icon: Play } : { title: "Pause", icon: Pause };
  return (
    <div role="group" aria-label="Timeline" className="row playtest-timeline">
      <CommandButton command={{ ...playCommands.pause, ...look }} />
      <CommandButton command={playCommands.step} />
      <Slider session={session} />
      <Select
        label="Speed"
        options={SPEEDS}
        value={`${speed}×`}
        onChange={(label) => setSpeed(parseFloat(label))}
      />
    </div>
  );
}
