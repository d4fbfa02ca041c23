import { targetAt } from "@questloom/core";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { titleOf } from "../../shell";
import { useContent } from "../../store";
import { IconButton, Keys } from "../../ui";
import { toggleBreakpoint, useBreakpoints } from "../breakpoints";
import { PlaceLink } from "./parts";

export function BreakpointsView(): ReactNode {
  const content = useContent((all) => all);
  const breakpoints = useBreakpoints(({ all }) => all);
  return (
    <div className="grow scroll padded">
      {breakpoints.map((place) => (
        <div key={`${place.file}#${place.part}`} className="row">
          <IconButton small icon={X} label="Remove" onClick={() => toggleBreakpoint(place)} />
          <PlaceLink place={place}>{targetAt(content, place)?.label ?? "(deleted)"}</PlaceLink>
          <span className="muted clip">{titleOf(place.file)}</span>
        </div>
      ))}
      {breakpoints.length === 0 && (
        <p className="muted">
          Select a node of a dialog or a task of a quest, and press <Keys keys="F9" />. The game will pause
          when it gets there.
        </p>
      )}
    </div>
  );
}
