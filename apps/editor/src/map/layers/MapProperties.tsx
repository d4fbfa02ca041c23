import { mapFields, readMapFields, writeMapFields } from "@questloom/core";
import type { TiledMap } from "@questloom/tiled";
import { Scaling } from "lucide-react";
import type { ReactNode } from "react";
import { ClassRow, PropertiesEditor } from "../../properties";
import { Button, Checkbox, FormRow, Modal, Section, Select, showModal } from "../../ui";
import type { MapEditor } from "../editor/map-editor";
import { useOpenMap } from "../model/open-map";
import { MapFieldsForm } from "../objects/inspector/MapFieldsForm";
import { isOurs, PairRow } from "../objects/inspector/rows";
import { ColorRow } from "./ColorRow";
import { withInfinite } from "./resize";
import { ResizeModal } from "./ResizeModal";

const ORIENTATIONS = {
  orthogonal: "Orthogonal",
  isometric: "Isometric",
  staggered: "Staggered",
  hexagonal: "Hexagonal",
  oblique: "Oblique",
};
const RENDER_ORDERS = {
  "right-down": "Right, then down",
  "right-up": "Right, then up",
  "left-down": "Left, then down",
  "left-up": "Left, then up",
};

export const showResize = (editor: MapEditor): Promise<void> =>
  showModal((close) => <ResizeModal editor={editor} close={close} />);
export const showMapProperties = (editor: MapEditor): Promise<void> =>
  showModal(() => <MapProperties editor={editor} />);

function Layout({ editor, set }: { editor: MapEditor; set: (fields: Partial<TiledMap>) => void }): ReactNode {
  const { map } = editor;
  const isHexagonal = map.orientation === "hexagonal";
  return (
    <Section title="Layout">
      <FormRow label="Size">
        <div className="row">
          <Button icon={Scaling} disabled={map.infinite} onClick={() => void showResize(editor)}>
            {map.width} × {map.height} tiles…
          </Button>
          <Checkbox
            label="Infinite"
            value={map.infinite}
            onChange={(infinite) => set(withInfinite(map, infinite))}
          />
        </div>
      </FormRow>
      <PairRow
        label="Tile size"
        names={{ tileWidth: "Tile width", tileHeight: "Tile height" }}
        limits={{ integer: true, min: 2, max: 4096 }}
        value={map}
        onChange={set}
      />
      <FormRow
        label="Orientation"
        help={map.orientation === "orthogonal" ? undefined : "Only orthogonal maps can be played."}
      >
        <Select
          label="Orientation"
          options={ORIENTATIONS}
          value={map.orientation}
          onChange={(orientation) => set({ orientation })}
        />
      </FormRow>
      {(isHexagonal || map.orientation === "staggered") && (
        <FormRow label="Stagger">
          <div className="row">
            <Select
              label="Stagger index"
              options={{ odd: "Odd", even: "Even" }}
              value={map.staggerIndex}
              onChange={(staggerIndex) => set({ staggerIndex })}
            />
            <Select
              label="Stagger axis"
              options={{ y: "Rows", x: "Columns" }}
              value={map.staggerAxis}
              onChange={(staggerAxis) => set({ staggerAxis })}
            />
          </div>
        </FormRow>
      )}
      {isHexagonal && (
        <PairRow
          label="Side length"
          names={{ hexSideLength: "Side length" }}
          limits={{ integer: true, min: 0 }}
          value={map}
          onChange={set}
        />
      )}
      {map.orientation === "oblique" && (
        <PairRow
          label="Skew"
          names={{ skewX: "Skew X", skewY: "Skew Y" }}
          limits={{ integer: true }}
          value={map}
          onChange={set}
        />
      )}
      <FormRow label="Tiles drawn">
        <Select
          label="Tiles drawn"
          options={RENDER_ORDERS}
          value={map.renderOrder}
          onChange={(renderOrder) => set({ renderOrder })}
        />
      </FormRow>
      <ColorRow
        label="Background"
        first="#000000"
        value={map.backgroundColor}
        onChange={(backgroundColor) => set({ backgroundColor })}
      />
      <PairRow
        label="Parallax origin"
        names={{ parallaxOriginX: "Parallax origin X", parallaxOriginY: "Parallax origin Y" }}
        value={map}
        onChange={set}
      />
      <ClassRow useAs="map" value={map.className} onChange={(className) => set({ className })} />
    </Section>
  );
}

function MapProperties({ editor }: { editor: MapEditor }): ReactNode {
  useOpenMap(editor.path);
  const { map } = editor;
  const set = (fields: Partial<TiledMap>): void => editor.commit("Edit map", { ...editor.map, ...fields });
  return (
    <Modal title="Map properties" width={500}>
      <div className="map-properties">
        <Section title="In the game">
          <MapFieldsForm
            path={editor.path}
            fields={mapFields}
            value={readMapFields(map)}
            onChange={(values) => set({ properties: writeMapFields(editor.map, values) })}
          />
        </Section>
        <Layout editor={editor} set={set} />
        <PropertiesEditor
          properties={map.properties}
          className={map.className}
          hides={isOurs}
          onChange={(change) => set({ properties: change(editor.map.properties) })}
        />
      </div>
    </Modal>
  );
}
