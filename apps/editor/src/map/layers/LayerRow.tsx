import { layerRole } from "@questloom/core";
import type { PlacedLayer } from "@questloom/tiled";
import clsx from "clsx";
import {
  ChevronDown,
  ChevronRight,
  Eye,
  EyeOff,
  Folder,
  Grid2x2,
  Image,
  Lock,
  LockOpen,
  ScanEye,
  Shapes,
} from "lucide-react";
import { useEffect, useRef, useState, type DragEvent, type MouseEvent, type ReactNode } from "react";
import { Button, IconButton } from "../../ui";
import type { MapEditor } from "../editor/map-editor";
import { NameInput } from "../objects/inspector/rows";
import { isObjectRole } from "../objects/model/edits";
import { RoleDot } from "../objects/tools/options";
import { changeLayers, chooseLayer, chosenIds, moveLayers, renameLayer, setVisible } from "./actions";
import { isShown, peek } from "./peek";
import { roleLabel } from "./roles";
import type { Slot } from "./tree";

export const layerIcons = { tile: Grid2x2, object: Shapes, image: Image, group: Folder };
const DRAG_TYPE = "application/x-questloom-layer";

interface Props {
  editor: MapEditor;
  placed: PlacedLayer;
  folded: boolean;
  onFold: () => void;
  onChoose: (event: MouseEvent) => void;
}

function Switches({ editor, placed }: Pick<Props, "editor" | "placed">): ReactNode {
  const { id, name, visible, locked } = placed.layer;
  const isPeeked = !visible && isShown(editor, placed);
  return (
    <span
      className="layer-switches"
      onClick={(event) => event.stopPropagation()}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      <IconButton
        small
        tabIndex={-1}
        className={clsx({ resting: !locked })}
        icon={locked ? Lock : LockOpen}
        label={`${locked ? "Unlock" : "Lock"} ${name}`}
        onClick={() =>
          changeLayers(editor, locked ? "Unlock layer" : "Lock layer", [id], { locked: !locked })
        }
      />
      {isPeeked ? (
        <IconButton
          small
          tabIndex={-1}
          icon={ScanEye}
          label={`Stop showing ${name}, which is hidden in the file`}
          onClick={() => peek(editor, [placed], false)}
        />
      ) : (
        <IconButton
          small
          tabIndex={-1}
          icon={visible ? Eye : EyeOff}
          label={`${visible ? "Hide" : "Show"} ${name}`}
          onClick={() => setVisible(editor, [id], !visible)}
        />
      )}
    </span>
  );
}

export function LayerRow({ editor, placed, folded, onFold, onChoose }: Props): ReactNode {
  const { layer, parents } = placed;
  const [renaming, setRenaming] = useState(false);
  const [dropSide, setDropSide] = useState<Slot["side"]>();
  const row = useRef<HTMLDivElement>(null);
  const chosen = chosenIds(editor);
  const isActive = chosen[0] === layer.id;
  const isGroup = layer.kind === "group";
  const role = layerRole(layer, parents);
  const shownRole = role && role !== "ground" ? roleLabel(role) : undefined;
  const Icon = layerIcons[layer.kind];
  useEffect(() => void (isActive && row.current?.scrollIntoView({ block: "nearest" })), [isActive]);

  function sideAt(event: DragEvent): Slot["side"] {
    const { top, height } = event.currentTarget.getBoundingClientRect();
    const down = (event.clientY - top) / height;
    return isGroup && down > 0.25 && (down < 0.75 || !folded) ? "inside" : down < 0.5 ? "above" : "below";
  }
  function drop(event: DragEvent): void {
    setDropSide(undefined);
    const dragged = event.dataTransfer.getData(DRAG_TYPE);
    if (dragged)
      moveLayers(editor, chosen.includes(Number(dragged)) ? chosen : [Number(dragged)], {
        id: layer.id,
        side: sideAt(event),
      });
  }

  return (
    <div
      ref={row}
      role="treeitem"
      aria-label={shownRole ? `${layer.name}, ${shownRole}` : layer.name}
      aria-level={parents.length + 1}
      aria-selected={chosen.includes(layer.id)}
      aria-expanded={isGroup ? !folded : undefined}
      tabIndex={isActive ? 0 : -1}
      className={clsx("layer-row", dropSide && `drop-${dropSide}`, { faint: !isShown(editor, placed) })}
      style={{ paddingLeft: 8 + parents.length * 14 }}
      draggable={!renaming}
      onClick={onChoose}
      onContextMenu={() => chosen.includes(layer.id) || chooseLayer(editor, layer.id)}
      onDoubleClick={() => setRenaming(true)}
      onKeyDown={(event) => {
        if (event.target !== event.currentTarget) return;
        if (event.key === "F2") setRenaming(true);
        else if (isGroup && event.key === (folded ? "ArrowRight" : "ArrowLeft")) onFold();
        else return;
        event.preventDefault();
      }}
      onDragStart={(event) => event.dataTransfer.setData(DRAG_TYPE, `${layer.id}`)}
      onDragOver={(event) =>
        event.dataTransfer.types.includes(DRAG_TYPE) && (event.preventDefault(), setDropSide(sideAt(event)))
      }
      onDragLeave={() => setDropSide(undefined)}
      onDrop={drop}
    >
      {isGroup ? (
        <Button
          small
          look="ghost"
          className="icon layer-fold"
          tabIndex={-1}
          icon={folded ? ChevronRight : ChevronDown}
          aria-label={`${folded ? "Unfold" : "Fold"} ${layer.name}`}
          onClick={onFold}
        />
      ) : (
        <Icon className="muted" aria-hidden />
      )}
      {renaming ? (
        <NameInput
          autoFocus
          label="New layer name"
          value={layer.name}
          onChange={(name) => renameLayer(editor, layer, name)}
          onDone={() => setRenaming(false)}
        />
      ) : (
        <>
          <span className="grow clip" dir="auto" title={layer.name}>
            {layer.name || "No name"}
          </span>{" "}
          {shownRole && (
            <small className="layer-role">
              {isObjectRole(role) && <RoleDot role={role} />}
              {shownRole}
            </small>
          )}
          <Switches editor={editor} placed={placed} />
        </>
      )}
    </div>
  );
}
