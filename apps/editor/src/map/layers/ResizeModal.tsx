import { LIMITS, type Point } from "@questloom/tiled";
import { Dot, Square } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, Checkbox, FormRow, Modal } from "../../ui";
import type { MapEditor } from "../editor/map-editor";
import { samePoint } from "../model/rects";
import { PairRow } from "../objects/inspector/rows";
import { anchoredArea, reframed, withoutOutsiders } from "./resize";

const ANCHORS = [
  "Top left",
  "Top",
  "Top right",
  "Left",
  "Middle",
  "Right",
  "Bottom left",
  "Bottom",
  "Bottom right",
].map((label, index) => ({
  label,
  at: { x: (index % 3) / 2, y: Math.floor(index / 3) / 2 },
}));

export function ResizeModal({ editor, close }: { editor: MapEditor; close: () => void }): ReactNode {
  const { map, open } = editor;
  const [size, setSize] = useState({ width: map.width, height: map.height });
  const [anchor, setAnchor] = useState<Point>({ x: 0, y: 0 });
  const [removes, setRemoves] = useState(false);
  const shrinks = size.width < map.width || size.height < map.height;
  const isTooLarge = size.width * size.height > LIMITS.layerCells;
  function run(): void {
    const resized = reframed(map, anchoredArea(map, size, anchor));
    editor.commit("Resize map", shrinks && removes ? withoutOutsiders(open, resized) : resized);
    editor.viewport.fit(editor.open.bounds);
    close();
  }
  return (
    <Modal
      title="Resize the map"
      action={{
        label: "Resize",
        run,
        disabled: isTooLarge || (size.width === map.width && size.height === map.height),
      }}
    >
      <PairRow
        label="Size in tiles"
        names={{ width: "Width", height: "Height" }}
        limits={{ integer: true, min: 1 }}
        value={size}
        onChange={(change) => setSize({ ...size, ...change })}
      />
      <FormRow label="Anchor" help={`Where the present ${map.width} × ${map.height} tiles stay.`}>
        <div className="anchors" role="group" aria-label="Anchor">
          {ANCHORS.map(({ label, at }) => (
            <Button
              key={label}
              className="icon"
              aria-label={label}
              title={label}
              icon={samePoint(at, anchor) ? Square : Dot}
              pressed={samePoint(at, anchor)}
              onClick={() => setAnchor(at)}
            />
          ))}
        </div>
      </FormRow>
      {isTooLarge && (
        <p className="danger">A map can have at most {LIMITS.layerCells.toLocaleString("en")} tiles.</p>
      )}
      {shrinks && <p className="warning">Tiles beyond the new edges are cut off.</p>}
      {shrinks && (
        <Checkbox label="Remove the objects beyond them too" value={removes} onChange={setRemoves} />
      )}
    </Modal>
  );
}
