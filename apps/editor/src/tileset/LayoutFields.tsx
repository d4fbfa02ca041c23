import type { Tileset } from "@questloom/tiled";
import type { ReactNode } from "react";
import { FormRow, NumberInput } from "../ui";

export type TileLayout = Pick<Tileset, "tileWidth" | "tileHeight" | "margin" | "spacing">;

const rows = [
  { key: "tileWidth", label: "Tile width", min: 4 },
  { key: "tileHeight", label: "Tile height", min: 4 },
  { key: "margin", label: "Margin", min: 0 },
  { key: "spacing", label: "Spacing", min: 0 },
] as const;

/** How an image is cut into tiles. */
export function LayoutFields({
  value,
  onChange,
}: {
  value: TileLayout;
  onChange: (change: Partial<TileLayout>) => void;
}): ReactNode {
  return rows.map(({ key, label, min }) => (
    <FormRow key={key} label={label}>
      <NumberInput
        label={label}
        unit="px"
        integer
        min={min}
        max={4096}
        value={value[key]}
        onChange={(number) => onChange({ [key]: number })}
      />
    </FormRow>
  ));
}
