import { daylightAt, phasesAt } from "@questloom/runtime";
import { useEffect, type ReactNode } from "react";
import type { MapEditor } from "../map";
import { useContent } from "../store";
import { drawPreview } from "./preview";
import { useTimeOfDay } from "./time-of-day";

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, "0");

/** The clock over the map. While it is there, the map is drawn as it plays at that hour. */
export default function TimeSlider({ editor }: { editor: MapEditor }): ReactNode {
  const hour = useTimeOfDay((state) => state.hour);
  useEffect(() => {
    useTimeOfDay.setState({ draw: drawPreview });
    editor.viewport.redraw();
    return () => {
      useTimeOfDay.setState({ draw: undefined });
      editor.viewport.redraw();
    };
  }, [editor, hour]);
  const settings = useContent((content) => content.settings);
  const time = `${twoDigits(hour)}:${twoDigits(Math.round(hour * 60) % 60)}`;
  const { phase } = phasesAt(settings, hour);
  const sky = Array.from({ length: 49 }, (_, half) => `rgb(${daylightAt(settings, half / 2).join(" ")})`);
  return (
    <div className="floating row time-slider">
      <input
        type="range"
        aria-label="Time of day"
        aria-valuetext={`${time}, ${phase}`}
        min={0}
        max={24 * 60 - 5}
        step={5}
        value={Math.round(hour * 60)}
        style={{ background: `linear-gradient(to right, ${sky.join()})` }}
        onChange={({ target }) => useTimeOfDay.setState({ hour: target.valueAsNumber / 60 })}
      />
      <b>{time}</b>
      <span className="muted clip">{phase}</span>
    </div>
  );
}
