import type { Picture } from "@questloom/core";
import { useState, type ReactNode } from "react";
import { Button, NumberInput } from "../../ui";
import type { ControlProps } from "../control";
import { FilePicker } from "../FilePicker";
import { PictureView } from "./pictures";
import { SheetGrid } from "./SheetGrid";

const WHOLE = { x: 0, y: 0, width: 0, height: 0 };

/** Picks an image, and then a part of it by clicking or dragging over its cells. */
export function PictureControl({ label, value, onChange }: ControlProps<Picture>): ReactNode {
  const [picking, setPicking] = useState(false);
  const [cell, setCell] = useState(16);
  return (
    <div className="column">
      <div className="row">
        <span className="checker frame">
          <PictureView picture={value} size={48} />
        </span>
        <div className="grow">
          <FilePicker
            media="image"
            label={`${label} image`}
            value={value.image}
            onChange={(image) => {
              onChange({ ...value, image, ...WHOLE });
              setPicking(true);
            }}
          />
        </div>
        <Button pressed={picking} disabled={!value.image} onClick={() => setPicking(!picking)}>
          Crop
        </Button>
      </div>
      {picking && value.image && (
        <>
          <SheetGrid
            image={value.image}
            cellWidth={cell}
            cellHeight={cell}
            marks={value.width > 0 ? [value] : []}
            onPick={({ x, y, width, height }) =>
              onChange({ ...value, x: x * cell, y: y * cell, width: width * cell, height: height * cell })
            }
          />
          <div className="row">
            <span className="muted">Grid</span>
            <NumberInput label="Grid" unit="px" integer min={1} max={1024} value={cell} onChange={setCell} />
            <Button disabled={value.width === 0} onClick={() => onChange({ ...value, ...WHOLE })}>
              Whole image
            </Button>
          </div>
        </>
      )}
    </div>
  );
}
