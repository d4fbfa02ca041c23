import "./particles.css";
import { emitterKind, emitterLayerFields, type Emitter, type EmitterLayer } from "@questloom/core";
import { idOfPath } from "@questloom/project";
import { ArrowLeft, Copy, Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { CompactForm, FieldsForm } from "../forms";
import { editFile, useContent, useHint, useReveal } from "../store";
import { Button, IconButton, Menu, Section, Select, Toolbar } from "../ui";
import { chooseLayer, setLayers, useChosenLayers } from "./actions";
import { Curves } from "./Curves";
import { EmitterPreview, type grounds } from "./EmitterPreview";
import { presets } from "./presets";

const GROUPS = {
  Look: ["name", "shape", "picture", "glows", "size", "aligned", "turn", "spin"],
  Amount: ["rate", "burst", "life", "duration", "delay"],
  Motion: ["speed", "angle", "spread", "gravity", "wind", "rise", "area"],
};
const ZOOMS = { 1: "1×", 2: "2×", 3: "3×", 4: "4×", 6: "6×", 8: "8×" };

interface Opened {
  emitter: Emitter | undefined;
  layers: readonly EmitterLayer[];
  layer: EmitterLayer | undefined;
  index: number;
  change: (label: string, patch: Partial<EmitterLayer>, gesture?: object) => void;
}

function useEmitter(path: string): Opened {
  const emitter = useContent((content) => content.emitters.get(idOfPath(path)));
  const layers = emitter?.layers ?? [];
  const index = Math.min(
    useChosenLayers((chosen) => chosen[path] ?? 0),
    layers.length - 1,
  );
  const layer = layers[index];
  return {
    emitter,
    layers,
    layer,
    index,
    change: (label, patch, gesture) =>
      layer &&
      setLayers(path, label, layers.with(index, { ...layer, ...patch }), index, gesture && { gesture }),
  };
}

function LayerBar({ path }: { path: string }): ReactNode {
  const { layers, layer, index } = useEmitter(path);
  const add = (more: readonly EmitterLayer[]): void =>
    setLayers(path, "Add layer", [...layers, ...more], layers.length);
  return (
    <Toolbar label="Layers">
      {layers.map(({ name }, each) => (
        <Button key={each} look="ghost" pressed={each === index} onClick={() => chooseLayer(path, each)}>
          {name || `Layer ${each + 1}`}
        </Button>
      ))}
      <Menu entries={() => Object.entries(presets).map(([title, more]) => ({ title, run: () => add(more) }))}>
        <Button look="ghost" icon={Plus}>
          Add layer
        </Button>
      </Menu>
      <span className="grow" />
      {layer && (
        <>
          <IconButton
            icon={ArrowLeft}
            label="Draw this layer earlier"
            disabled={index === 0}
            onClick={() =>
              setLayers(
                path,
                "Move layer",
                layers.toSpliced(index, 1).toSpliced(index - 1, 0, layer),
                index - 1,
              )
            }
          />
          <IconButton icon={Copy} label="Duplicate this layer" onClick={() => add([layer])} />
          <IconButton
            icon={Trash2}
            label="Delete this layer"
            disabled={layers.length === 1}
            onClick={() =>
              setLayers(path, "Delete layer", layers.toSpliced(index, 1), Math.max(0, index - 1))
            }
          />
        </>
      )}
    </Toolbar>
  );
}

export function EmitterEditor({ path }: { path: string }): ReactNode {
  const { emitter, layer, change } = useEmitter(path);
  const [zoom, setZoom] = useState("4");
  const [ground, setGround] = useState<keyof typeof grounds>("night");
  const [mode, setMode] = useState<"map" | "fired">("map");
  useReveal(path, ({ path: [key, index] = [] }) => key === "layers" && chooseLayer(path, Number(index ?? 0)));
  useHint(
    "Drag a curve's points · Click a curve: add a point · Double-click or Delete: remove one · Arrows: nudge",
  );
  if (!emitter) return null;
  return (
    <div className="grow fill">
      <Toolbar label="Preview">
        <div className="row emitter-options">
          <Select
            label="Show it"
            options={{ map: "As on a map", fired: "As an effect fires it" }}
            value={mode}
            onChange={setMode}
          />
          <Select
            label="Ground"
            options={{ night: "On dark ground", day: "On grass" }}
            value={ground}
            onChange={setGround}
          />
          <Select<string> label="Zoom" options={ZOOMS} value={zoom} onChange={setZoom} />
        </div>
      </Toolbar>
      <EmitterPreview emitter={emitter} zoom={Number(zoom)} ground={ground} fired={mode === "fired"} />
      <LayerBar path={path} />
      {layer && <Curves layer={layer} onChange={change} />}
    </div>
  );
}

export function EmitterInspector({ path }: { path: string }): ReactNode {
  const { emitter, layer, change } = useEmitter(path);
  if (!emitter) return null;
  return (
    <div className="grow scroll emitter-inspector">
      <CompactForm value>
        <Section title="Emitter">
          <FieldsForm
            fields={emitterKind.fields}
            only={["name"]}
            value={emitter}
            onChange={(next) => editFile(path, "Rename emitter", () => next)}
          />
        </Section>
        {layer &&
          Object.entries(GROUPS).map(([title, keys]) => (
            <Section key={title} title={`${title} of ${layer.name || "the layer"}`}>
              <FieldsForm
                fields={emitterLayerFields}
                only={keys}
                value={layer}
                onChange={(next) => change("Edit layer", { picture: undefined, ...next })}
              />
            </Section>
          ))}
      </CompactForm>
    </div>
  );
}
