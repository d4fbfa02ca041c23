import { OWN, targetsOf, type Content, type Cutscene } from "@questloom/core";
import { UserPlus } from "lucide-react";
import { useEffect, useRef, type CSSProperties, type ReactNode } from "react";
import { ActorFace } from "../forms";
import { useContent } from "../store";
import { Button, Picker, type Option } from "../ui";
import { zoomBy } from "./commands";
import { endOfSteps, useDesk } from "./desk";
import { addToCast } from "./edits";
import { markSeconds, Playhead, Ruler } from "./Ruler";
import { TrackRow } from "./TrackRow";
import { tracksOf } from "./tracks";

/** Empty timeline after the last step, to drag steps into. */
const SPARE_PIXELS = 240;

const castOptions = (content: Content): Option[] => [
  { value: "", label: "Player" },
  ...targetsOf(content, "actor")
    .filter(({ id }) => id !== content.settings.player.actor)
    .map(({ id, label }) => ({ value: id, label, icon: <ActorFace id={id} size={18} /> })),
  { value: OWN, label: "The speaker", detail: "whoever sets the cutscene off" },
];

export function Timeline({ path, cutscene }: { path: string; cutscene: Cutscene }): ReactNode {
  const content = useContent((all) => all);
  const pixelsPerSecond = useDesk(path, (desk) => desk.pixelsPerSecond);
  const scroller = useRef<HTMLElement>(null);
  useEffect(() => {
    const zoom = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      zoomBy(path, event.deltaY < 0 ? 1.15 : 1 / 1.15);
    };
    const element = scroller.current;
    // React's own wheel listeners are passive, so they could not keep the page from zooming.
    element?.addEventListener("wheel", zoom, { passive: false });
    return () => element?.removeEventListener("wheel", zoom);
  }, [path]);

  const length = endOfSteps(cutscene.steps);
  const measures = {
    "--span": `${length * pixelsPerSecond + SPARE_PIXELS}px`,
    "--length": `${length * pixelsPerSecond}px`,
    "--mark": `${markSeconds(pixelsPerSecond) * pixelsPerSecond}px`,
  };
  return (
    <section
      ref={scroller}
      className="timeline grow scroll"
      aria-label="Timeline"
      style={measures as CSSProperties}
    >
      <div className="tracks">
        <div className="track ruler-track">
          <div className="track-head" />
          <Ruler path={path} length={length} />
        </div>
        {tracksOf(content, cutscene).map((track) => (
          <TrackRow
            key={`${track.kind} ${track.member?.id}`}
            path={path}
            content={content}
            cutscene={cutscene}
            track={track}
          />
        ))}
        <div className="track last-track">
          <div className="track-head">
            <Picker
              label="Add an actor"
              options={() => castOptions(content)}
              onPick={(actor) => addToCast(path, actor)}
              trigger={
                <Button small look="ghost" icon={UserPlus}>
                  Add an actor
                </Button>
              }
            />
          </div>
          {cutscene.steps.length === 0 && (
            <p className="muted">Add an actor, then press + on a track to give it something to do.</p>
          )}
        </div>
        <Playhead path={path} />
      </div>
    </section>
  );
}
