import { actorFrames, type ActorFrame, type ActorLook, type Fields, type Picture } from "@questloom/core";
import type { Rect } from "@questloom/tiled";
import { FlipHorizontal2, X } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { imageQuery, queryClient, useImage } from "../../store";
import { Button, FormRow, IconButton, Select } from "../../ui";
import { CompactForm, type ControlProps } from "../control";
import { FieldsForm } from "../FieldsForm";
import { FilePicker } from "../FilePicker";
import { walkingFrameSize, ways, withFrames, type Motion, type Way } from "./look-frames";
import { framePicture, PictureView } from "./pictures";
import { SheetGallery } from "./SheetGallery";
import { SheetGrid } from "./SheetGrid";

type Shown = Picture & { readonly flip: boolean };

const USUAL_FRAME = { frameWidth: 16, frameHeight: 16 };

const modes = {
  rows: "By rows: down, left, right, up",
  walk: "Pick the walking frames",
  idle: "Pick the standing frames",
};

/** The sprite-sheet slicer: an actor's sheet under a grid, with its four animations playing. */
export function LookControl({
  fields,
  value: look,
  onChange,
}: ControlProps<ActorLook> & { fields: Fields }): ReactNode {
  const [mode, setMode] = useState<keyof typeof modes>(look.walk ? "walk" : "rows");
  const [way, setWay] = useState<Way>("down");
  const [otherSheet, setOtherSheet] = useState("");
  const image = useImage(look.image);
  const motion: Motion = mode === "idle" ? "idle" : "walk";
  const sheet = (mode !== "rows" && otherSheet) || look.image;
  const picked = look[motion]?.[way] ?? [];
  const framesOf = (each: Way): readonly Shown[] =>
    image ? actorFrames(look, each, motion === "walk", image) : [];
  const setFrames = (frames: readonly ActorFrame[]): void => onChange(withFrames(look, motion, way, frames));

  const chooseSheet = async (path: string): Promise<void> => {
    const size = path ? await queryClient.fetchQuery(imageQuery(path)).catch(() => undefined) : undefined;
    onChange({ ...look, image: path, ...(size && (walkingFrameSize(size) ?? USUAL_FRAME)) });
  };
  const pick = ({ x, y, width, height }: Rect): void => {
    const { walk: _, ...byRows } = look;
    if (mode === "rows")
      return onChange({ ...byRows, column: x, row: y, frameCount: width > 1 ? width : look.frameCount });
    const from = sheet === look.image ? {} : { image: sheet };
    setFrames([
      ...picked,
      ...Array.from({ length: width * height }, (_, index) => ({
        column: x + (index % width),
        row: y + Math.floor(index / width),
        ...from,
      })),
    ]);
  };
  const numbered = picked.map((frame, index) => ({ ...framePicture(look, frame), label: String(index + 1) }));
  const marks = (mode === "rows" ? ways.flatMap(framesOf) : numbered).filter((mark) => mark.image === sheet);

  return (
    <div className="column">
      <FormRow label="Sprite sheet" data-field="image">
        <FilePicker media="image" label="Sprite sheet" value={look.image} onChange={chooseSheet} />
      </FormRow>
      {!look.image && <SheetGallery onPick={chooseSheet} />}
      {image && (
        <>
          <div className="row ways">
            {ways.map((each) => (
              <Button
                key={each}
                look="ghost"
                aria-label={`Facing ${each}`}
                pressed={mode !== "rows" && way === each}
                onClick={() => setWay(each)}
              >
                <Animation look={look} frames={framesOf(each)} />
                {each}
              </Button>
            ))}
          </div>
          <Select label="Frames" options={modes} value={mode} onChange={setMode} />
          <SheetGrid
            image={sheet}
            cellWidth={look.frameWidth}
            cellHeight={look.frameHeight}
            marks={marks}
            onPick={pick}
          />
          {mode === "rows" ? (
            <small>Click the character's first frame, or drag along its first row.</small>
          ) : (
            <>
              <div className="row">
                <small className="grow">Choose a way above, then click its frames in order.</small>
                <IconButton
                  icon={FlipHorizontal2}
                  label="Mirror these frames"
                  disabled={picked.length === 0}
                  onClick={() => setFrames(picked.map((frame) => ({ ...frame, flip: !frame.flip })))}
                />
                <IconButton
                  icon={X}
                  label="Clear these frames"
                  disabled={picked.length === 0}
                  onClick={() => setFrames([])}
                />
              </div>
              <FormRow label="Pick from">
                <FilePicker media="image" label="Pick from" value={sheet} onChange={setOtherSheet} />
              </FormRow>
            </>
          )}
          <CompactForm value>
            <FieldsForm
              fields={fields}
              value={look}
              onChange={onChange}
              omit={["image", "walk", "idle", "column", "row", ...(mode === "rows" ? [] : ["frameCount"])]}
            />
          </CompactForm>
        </>
      )}
    </div>
  );
}

function Animation({ look, frames }: { look: ActorLook; frames: readonly Shown[] }): ReactNode {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setCount((before) => before + 1), look.frameSeconds * 1000);
    return () => clearInterval(timer);
  }, [look.frameSeconds]);
  const frame = frames[count % frames.length];
  return frame && <PictureView picture={frame} size={48} flip={frame.flip} />;
}
