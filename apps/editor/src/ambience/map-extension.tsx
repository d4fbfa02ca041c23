import "./ambience.css";
import { lazy, Suspense, type ReactNode } from "react";
import { isolated, type MapEditor, type MapExtension } from "../map";
import { CommandButton } from "../shell";
import { drawLightRadii } from "./light-radii";
import { previewCommand, useTimeOfDay } from "./time-of-day";

const TimeSlider = lazy(() => import("./TimeSlider"));

function PreviewButton({ editor }: { editor: MapEditor }): ReactNode {
  const isShown = useTimeOfDay((state) => state.isShown);
  return (
    <>
      <CommandButton command={previewCommand} />
      <Suspense>{isShown && <TimeSlider editor={editor} />}</Suspense>
    </>
  );
}

export const extension: MapExtension = {
  commands: () => [previewCommand],
  toolbar: PreviewButton,
  drawOverlay(frame, editor) {
    isolated(frame.context, () => useTimeOfDay.getState().draw?.(frame, editor));
    drawLightRadii(frame, editor);
  },
};
