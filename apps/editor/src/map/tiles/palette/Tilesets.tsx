import { bareGid, type ResolvedTileset } from "@questloom/tiled";
import { Grid3x3, Pencil, Plus, Trash2, TriangleAlert, ZoomIn, ZoomOut, type LucideIcon } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { runCommand, titleOf } from "../../../shell";
import { currentProject, undo } from "../../../store";
import { openTileset } from "../../../tileset/open-tileset";
import { Button, ContextMenu, EmptyState, IconButton, notify, Picker, type MenuAction } from "../../../ui";
import type { MapEditor } from "../../editor/map-editor";
import type { OpenMap } from "../../model/open-map";
import { stampInHand, useHand } from "../hand";
import { addTileset, removeTileset } from "../map-tilesets";
import { fitStamp, type Stamp } from "../stamps/stamp";
import { findLinked, linkTo } from "../stamps/tileset-link";
import { TileSheet } from "./TileSheet";

export interface PaletteProps {
  editor: MapEditor;
  open: OpenMap;
}

const nameOf = ({ tileset, path }: ResolvedTileset): string => tileset?.name || titleOf(path);

function AddTileset({ editor, open, trigger }: PaletteProps & { trigger: ReactNode }): ReactNode {
  const options = (): { value: string; label: string; detail: string }[] =>
    [...currentProject()].flatMap(([path, doc]) =>
      doc.type === "tileset" && !findLinked(open, { path })
        ? [{ value: path, label: doc.value.name || titleOf(path), detail: path }]
        : [],
    );
  return (
    <Picker
      label="a tileset"
      trigger={trigger}
      options={options}
      onPick={(path) => addTileset(editor, path)}
      extra={() => ({ label: "New tileset from an image…", run: () => runCommand("new.tileset") })}
    />
  );
}

function gidsOf(stamp: Stamp | undefined, open: OpenMap): Set<number> {
  const gids = new Set<number>();
  for (const { grid } of stamp ? fitStamp(stamp, open).stamp.layers : [])
    grid.forEach((_x, _y, gid) => gids.add(bareGid(gid)));
  return gids;
}

function actionsOn(
  owner: ResolvedTileset,
  { editor, open }: PaletteProps,
): (MenuAction & { icon: LucideIcon })[] {
  const edit = (): void => {
    const { path, embedded } = linkTo(open, owner);
    openTileset({ file: path, index: embedded?.index });
  };
  const remove = (): void => {
    if (removeTileset(editor, owner))
      notify(`Removed ${nameOf(owner)} and its tiles from this map.`, {
        action: { label: "Undo", run: undo },
      });
  };
  return [
    { title: "Edit this tileset", icon: Pencil, disabled: !owner.tileset, run: edit },
    { title: "Remove this tileset from the map", icon: Trash2, run: remove },
  ];
}

/** A tab for each of the map's tilesets. Taking up a stamp brings its tileset to the front. */
export function Tilesets({ editor, open }: PaletteProps): ReactNode {
  const stamp = useHand((hand) => hand.stamp);
  const [picked, setPicked] = useState<{ index: number; since: Stamp | undefined }>();
  const [zoom, setZoom] = useState(1);
  const gids = useMemo(() => [...gidsOf(stamp ?? stampInHand(open), open)], [stamp, open]);
  const { list, tilesetOf } = open.tilesets;
  const owner =
    (picked && picked.since === stamp
      ? list[picked.index]
      : tilesetOf(gids.find((gid) => gid < open.tilesets.nextGid) ?? 0)) ?? list[0];
  if (!owner) {
    return (
      <EmptyState
        icon={Grid3x3}
        title="No tiles yet"
        text="Add one of the project's tilesets, or drop a picture on the editor to make one."
      >
        <AddTileset editor={editor} open={open} trigger={<Button icon={Plus}>Add a tileset</Button>} />
      </EmptyState>
    );
  }
  const chosen = new Set(gids.filter((gid) => tilesetOf(gid) === owner).map((gid) => gid - owner.firstGid));
  const actions = actionsOn(owner, { editor, open });
  const zoomBy = (factor: number): void => setZoom(Math.min(6, Math.max(0.4, zoom * factor)));
  return (
    <>
      <div className="palette-tabs" role="group" aria-label="Tilesets">
        {list.map((each, index) => (
          <ContextMenu key={index} entries={() => actionsOn(each, { editor, open })}>
            <Button
              small
              look="ghost"
              pressed={each === owner}
              onClick={() => setPicked({ index, since: stamp })}
            >
              <span className="clip">{nameOf(each)}</span>
            </Button>
          </ContextMenu>
        ))}
        <AddTileset
          editor={editor}
          open={open}
          trigger={<IconButton small icon={Plus} label="Add a tileset" />}
        />
      </div>
      {owner.tileset ? (
        <ContextMenu entries={() => actions}>
          <div className="grow fill">
            <TileSheet
              key={`${owner.path} ${owner.firstGid}`}
              {...{ editor, open, owner, chosen, zoom }}
              onZoom={zoomBy}
            />
          </div>
        </ContextMenu>
      ) : (
        <EmptyState
          icon={TriangleAlert}
          title="This tileset can't be read"
          text={`${owner.path} is missing or broken. Its tiles stay in the map.`}
        />
      )}
      <div className="palette-foot row">
        <span className="grow clip muted">
          {chosen.size === 1 ? `Tile ${[...chosen].join()}` : chosen.size > 0 && `${chosen.size} tiles`}
        </span>
        <IconButton small icon={ZoomOut} label="Smaller tiles" onClick={() => zoomBy(1 / Math.SQRT2)} />
        <IconButton small icon={ZoomIn} label="Larger tiles" onClick={() => zoomBy(Math.SQRT2)} />
        {actions.map(({ title, icon, disabled, run }) => (
          <IconButton key={title} small icon={icon} label={title} disabled={disabled} onClick={run} />
        ))}
      </div>
    </>
  );
}
