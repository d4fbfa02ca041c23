import type { WangSet } from "@questloom/tiled";
import { useState, type ReactNode } from "react";
import { FormRow, Modal, NumberInput, Select, TextInput } from "../../ui";
import { useTilesetView, type OpenTileset } from "../open-tileset";
import { idsIn, layoutOf } from "../sheet-layout";
import { TilePicture } from "../TilePicture";
import { terrainLayouts } from "./layouts";
import { TerrainMarks } from "./TerrainMarks";
import { setFromLayout } from "./wang-edit";

const CELL = 48;

/** Makes a whole terrain set from a block of tiles, showing how it would fall on them. */
export function LayoutModal({
  open,
  close,
}: {
  open: OpenTileset;
  close: (set: WangSet) => void;
}): ReactNode {
  const sheet = layoutOf(open.resolved);
  const [chosen, setChosen] = useState("0");
  const [origin, setOrigin] = useState(
    sheet.placeOf(useTilesetView.getState().selection[0] ?? 0) ?? { x: 0, y: 0 },
  );
  const [names, setNames] = useState({ terrain: "Terrain", around: "Ground" });
  const layout = terrainLayouts[Number(chosen)];
  if (!layout) return null;
  const block = { ...origin, width: layout.rows[0]?.length ?? 0, height: layout.rows.length };
  const fits = block.x + block.width <= sheet.columns && block.y + block.height <= sheet.rows;
  const set = setFromLayout(layout, sheet, origin, names);
  return (
    <Modal
      title="Terrain from a layout"
      width={620}
      action={{ label: "Create", disabled: !fits || !names.terrain, run: () => close(set) }}
    >
      <FormRow label="Layout">
        <Select
          label="Layout"
          options={Object.fromEntries(terrainLayouts.map(({ title }, index) => [index, title]))}
          value={chosen}
          onChange={setChosen}
        />
      </FormRow>
      <FormRow label="Its first tile" help="The top left of the block. It starts at the selected tile.">
        <div className="row">
          <NumberInput
            label="Column"
            unit="column"
            integer
            min={0}
            value={origin.x}
            onChange={(x) => setOrigin({ ...origin, x })}
          />
          <NumberInput
            label="Row"
            unit="row"
            integer
            min={0}
            value={origin.y}
            onChange={(y) => setOrigin({ ...origin, y })}
          />
        </div>
      </FormRow>
      <FormRow label="The terrain">
        <TextInput
          label="The terrain"
          value={names.terrain}
          onChange={(terrain) => setNames({ ...names, terrain })}
        />
      </FormRow>
      <FormRow label="What is around it" help="Leave it empty if the tiles are see-through there.">
        <TextInput
          label="What is around it"
          value={names.around}
          onChange={(around) => setNames({ ...names, around })}
        />
      </FormRow>
      {fits ? (
        <div className="tileset-sheet layout-preview" style={{ width: block.width * CELL }}>
          {idsIn(sheet, block).map((id) => (
            <TilePicture key={id} tile={open.resolved.tile(id)} width={CELL} />
          ))}
          <svg aria-hidden viewBox={`${block.x} ${block.y} ${block.width} ${block.height}`}>
            <TerrainMarks set={{ ...set, colors: set.colors.slice(0, 1) }} layout={sheet} />
          </svg>
        </div>
      ) : (
        <p className="danger">
          From there, a block of {block.width} × {block.height} tiles runs off the tileset.
        </p>
      )}
    </Modal>
  );
}
