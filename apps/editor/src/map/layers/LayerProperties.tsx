import { layerRole } from "@questloom/core";
import { findPath } from "@questloom/project";
import {
  relativePath,
  resolvePath,
  type BlendMode,
  type ImageLayer,
  type Layer,
  type PlacedLayer,
} from "@questloom/tiled";
import type { ReactNode } from "react";
import { FilePicker } from "../../forms";
import { ClassRow, PropertiesEditor } from "../../properties";
import { currentProject } from "../../store";
import { Checkbox, FormRow, Section, Select } from "../../ui";
import type { MapEditor } from "../editor/map-editor";
import { isOurs, NameInput, OpacityRow, PairRow } from "../objects/inspector/rows";
import { changeLayers, renameLayer, setLayerRole } from "./actions";
import { ColorRow } from "./ColorRow";
import { roleChoices, roleLabel } from "./roles";

const BLEND_MODES: Record<BlendMode, string> = {
  normal: "Normal",
  add: "Add",
  multiply: "Multiply",
  screen: "Screen",
  overlay: "Overlay",
  darken: "Darken",
  lighten: "Lighten",
  "color-dodge": "Colour dodge",
  "color-burn": "Colour burn",
  "hard-light": "Hard light",
  "soft-light": "Soft light",
  difference: "Difference",
  exclusion: "Exclusion",
};
const ENCODINGS = { csv: "CSV", base64: "Base64", zlib: "zlib", gzip: "gzip", zstd: "Zstandard", xml: "XML" };

function ImageRows({
  path,
  layer,
  set,
}: {
  path: string;
  layer: ImageLayer;
  set: (fields: Partial<Layer>) => void;
}): ReactNode {
  const written = layer.image?.source ? resolvePath(path, layer.image.source) : "";
  return (
    <>
      <FormRow label="Image">
        <FilePicker
          media="image"
          label="Image"
          value={findPath(currentProject(), written) ?? written}
          onChange={(file) => set({ image: file ? { source: relativePath(path, file) } : undefined })}
        />
      </FormRow>
      <FormRow label="Repeat">
        <div className="row add-row">
          <Checkbox label="Across" value={layer.repeatX} onChange={(repeatX) => set({ repeatX })} />
          <Checkbox label="Down" value={layer.repeatY} onChange={(repeatY) => set({ repeatY })} />
        </div>
      </FormRow>
    </>
  );
}

export function LayerProperties({ editor, placed }: { editor: MapEditor; placed: PlacedLayer }): ReactNode {
  const { layer, parents } = placed;
  const set = (fields: Partial<Layer>): void => changeLayers(editor, "Edit layer", [layer.id], fields);
  const choices = roleChoices[layer.kind];
  const role = layerRole(layer, parents) ?? ("none" in choices ? "none" : "ground");
  return (
    <>
      <Section title="Layer">
        <FormRow label="Name">
          <NameInput
            label="Layer name"
            value={layer.name}
            onChange={(name) => renameLayer(editor, layer, name)}
          />
        </FormRow>
        <FormRow label="Role">
          <Select<string>
            label="Layer role"
            options={role in choices ? choices : { ...choices, [role]: roleLabel(role) }}
            value={role}
            onChange={(next) => setLayerRole(editor, placed, next)}
          />
        </FormRow>
        {layer.kind === "image" && <ImageRows path={editor.path} layer={layer} set={set} />}
        <OpacityRow value={layer.opacity} onChange={(opacity) => set({ opacity })} />
        <ColorRow
          label="Tint"
          first="#ffffff"
          value={layer.tintColor}
          onChange={(tintColor) => set({ tintColor })}
        />
        {layer.kind !== "group" && (
          <FormRow label="Blend">
            <Select
              label="Blend"
              options={BLEND_MODES}
              value={layer.blendMode}
              onChange={(blendMode) => set({ blendMode })}
            />
          </FormRow>
        )}
        <PairRow
          label="Offset"
          names={{ offsetX: "Offset X", offsetY: "Offset Y" }}
          value={layer}
          onChange={set}
        />
        <PairRow
          label="Parallax"
          names={{ parallaxX: "Parallax X", parallaxY: "Parallax Y" }}
          limits={{ step: 0.1 }}
          value={layer}
          onChange={set}
        />
        {layer.kind === "object" && (
          <FormRow label="Draw order">
            <Select
              label="Draw order"
              options={{ topdown: "Top down", index: "As arranged" }}
              value={layer.drawOrder}
              onChange={(drawOrder) => set({ drawOrder })}
            />
          </FormRow>
        )}
        {layer.kind === "tile" && layer.encoding && (
          <FormRow label="Stored as">
            <Select
              label="Stored as"
              options={ENCODINGS}
              value={layer.encoding}
              onChange={(encoding) => set({ encoding })}
            />
          </FormRow>
        )}
        <ClassRow useAs="layer" value={layer.className} onChange={(className) => set({ className })} />
      </Section>
      <PropertiesEditor
        properties={layer.properties}
        className={layer.className}
        hides={isOurs}
        onChange={(change) => set({ properties: change(layer.properties) })}
      />
    </>
  );
}
