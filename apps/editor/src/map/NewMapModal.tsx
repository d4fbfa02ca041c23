import { useState, type ReactNode } from "react";
import { Checkbox, FormRow, Modal, NumberInput, Select, TextInput } from "../ui";
import { addMap, usualShape } from "./new-map";

const orientations = {
  orthogonal: "Orthogonal (top-down)",
  isometric: "Isometric",
  staggered: "Isometric, staggered",
  hexagonal: "Hexagonal",
  oblique: "Oblique",
};
const MAX_SIDE = 4096;

export function NewMapModal({ close }: { close: () => void }): ReactNode {
  const [name, setName] = useState("");
  const [shape, setShape] = useState(usualShape);
  const number = (
    key: "width" | "height" | "tileWidth" | "tileHeight",
    label: string,
    unit: string,
  ): ReactNode => (
    <NumberInput
      label={label}
      unit={unit}
      integer
      min={1}
      max={MAX_SIDE}
      value={shape[key]}
      onChange={(value) => setShape({ ...shape, [key]: value })}
    />
  );
  const create = (): void => {
    addMap(name.trim(), shape);
    close();
  };
  return (
    <Modal title="New map" action={{ label: "Create", disabled: !name.trim(), run: create }}>
      <FormRow label="Name">
        <TextInput label="Name" placeholder="Village" value={name} onChange={setName} />
      </FormRow>
      <FormRow label="Size">
        <div className="column">
          {!shape.infinite && (
            <div className="row">
              {number("width", "Width", "tiles")}×{number("height", "Height", "tiles")}
            </div>
          )}
          <Checkbox
            label="Infinite: it grows as you paint"
            value={shape.infinite}
            onChange={(infinite) => setShape({ ...shape, infinite })}
          />
        </div>
      </FormRow>
      <FormRow label="Tile size">
        <div className="row">
          {number("tileWidth", "Tile width", "px")}×{number("tileHeight", "Tile height", "px")}
        </div>
      </FormRow>
      <FormRow
        label="Orientation"
        help={shape.orientation === "orthogonal" ? undefined : "Such a map can be edited, but not played."}
      >
        <Select
          label="Orientation"
          options={orientations}
          value={shape.orientation}
          onChange={(orientation) => setShape({ ...shape, orientation })}
        />
      </FormRow>
    </Modal>
  );
}
