import type { Layer, PlacedLayer } from "@questloom/tiled";
import { Ellipsis, Plus, Settings2, SlidersHorizontal } from "lucide-react";
import { useState, type KeyboardEvent, type MouseEvent, type ReactNode } from "react";
import { commandEntries } from "../../shell";
import { Button, ContextMenu, IconButton, Menu, Popover, type MenuEntry } from "../../ui";
import { useMapView, type MapEditor } from "../editor/map-editor";
import { useOpenMap } from "../model/open-map";
import { chooseLayer, chosenIds, layerKinds } from "./actions";
import { LayerProperties } from "./LayerProperties";
import { LayerRow } from "./LayerRow";
import { showMapProperties } from "./MapProperties";
import { hiddenRules, isShown, peek, usePeeked } from "./peek";

const ACTIONS = "raise lower - duplicate mergeDown group ungroup - visible locked others - delete".split(" ");
const actionEntries = (): MenuEntry[] =>
  commandEntries(...ACTIONS.map((id) => (id === "-" ? "separator" : `layer.${id}`)));

/** Top first, as they lie on the map, each group before what it holds. */
function rowsOf(
  all: readonly PlacedLayer[],
  layers: readonly Layer[],
  folded: readonly number[],
): PlacedLayer[] {
  return layers
    .toReversed()
    .flatMap((layer) => [
      ...all.filter((placed) => placed.layer === layer),
      ...(layer.kind === "group" && !folded.includes(layer.id) ? rowsOf(all, layer.layers, folded) : []),
    ]);
}

function HiddenRules({ editor }: { editor: MapEditor }): ReactNode {
  const hidden = hiddenRules(editor.open.layers);
  if (hidden.length === 0) return null;
  const allShown = hidden.every((placed) => isShown(editor, placed));
  return (
    <div className="row layer-note">
      <small className="grow">
        {hidden.length === 1 ? "A hidden layer still counts" : `${hidden.length} hidden layers still count`}{" "}
        in play.
      </small>
      <Button
        small
        aria-label="Show hidden layers"
        title="Shows them here, without changing the file"
        pressed={allShown}
        onClick={() => peek(editor, hidden, !allShown)}
      >
        Show
      </Button>
    </div>
  );
}

export function LayersPanel({ editor }: { editor: MapEditor }): ReactNode {
  useMapView(editor);
  useOpenMap(editor.path);
  usePeeked(editor);
  const [folded, setFolded] = useState<readonly number[]>([]);
  const { open, layer: active } = editor;
  const rows = rowsOf(open.layers, open.map.layers, folded);
  const ids = rows.map(({ layer }) => layer.id);
  const activeRow = ids.indexOf(active?.layer.id ?? -1);

  function choose(id: number, { shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    const chosen = chosenIds(editor);
    const [from, to] = [Math.max(0, activeRow), ids.indexOf(id)].sort((a, b) => a - b) as [number, number];
    if (shiftKey) return chooseLayer(editor, chosen[0] ?? id, ids.slice(from, to + 1));
    if (!ctrlKey && !metaKey) return chooseLayer(editor, id);
    const [first = id, ...others] = chosen.includes(id)
      ? chosen.filter((each) => each !== id)
      : [id, ...chosen];
    chooseLayer(editor, first, others);
  }

  function step(event: KeyboardEvent<HTMLElement>): void {
    const way = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const next = way && ids[activeRow + way];
    if (!way || event.ctrlKey || event.metaKey || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    if (next === undefined) return;
    chooseLayer(editor, next);
    event.currentTarget.querySelectorAll<HTMLElement>("[role=treeitem]")[activeRow + way]?.focus();
  }

  return (
    <section className="section fill" aria-label="Layers">
      <header>
        <h2 className="grow clip">Layers</h2>
        <Menu entries={() => commandEntries(...Object.keys(layerKinds).map((kind) => `layer.new.${kind}`))}>
          <IconButton small icon={Plus} label="Add layer" />
        </Menu>
        {active && (
          <Popover
            label="Layer settings"
            side="left"
            className="layer-settings scroll"
            trigger={<IconButton small icon={SlidersHorizontal} label="Layer settings" />}
          >
            <LayerProperties editor={editor} placed={active} />
          </Popover>
        )}
        <Menu entries={actionEntries}>
          <IconButton small icon={Ellipsis} label="More for this layer" />
        </Menu>
        <Button
          small
          look="ghost"
          icon={Settings2}
          aria-label="Map properties"
          onClick={() => void showMapProperties(editor)}
        >
          Map
        </Button>
      </header>
      <HiddenRules editor={editor} />
      <ContextMenu entries={actionEntries}>
        <div
          role="tree"
          aria-label="Layers"
          aria-multiselectable
          className="layer-rows grow scroll"
          onKeyDown={step}
        >
          {rows.map((placed) => {
            const { id } = placed.layer;
            const isFolded = folded.includes(id);
            const fold = (): void =>
              setFolded(isFolded ? folded.filter((each) => each !== id) : [...folded, id]);
            return (
              <LayerRow
                key={id}
                editor={editor}
                placed={placed}
                folded={isFolded}
                onFold={fold}
                onChoose={(event) => choose(id, event)}
              />
            );
          })}
        </div>
      </ContextMenu>
    </section>
  );
}
