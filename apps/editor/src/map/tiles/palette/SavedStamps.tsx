import { BookmarkPlus, Pencil, Stamp as StampIcon, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { runCommand } from "../../../shell";
import { ask, Button, ContextMenu, EmptyState, IconButton, Keys } from "../../../ui";
import type { OpenMap } from "../../model/open-map";
import { takeStamp, useHand } from "../hand";
import { savedStamps, setSavedStamps, type SavedStamp } from "../stamps/saved";
import { fitStamp, type Stamp } from "../stamps/stamp";
import { Picture } from "./Picture";
import { drawTileIn } from "./sheet";
import type { PaletteProps } from "./Tilesets";

const SIDE = 40;

function drawStamp(context: CanvasRenderingContext2D, given: Stamp, to: OpenMap): void {
  const { stamp, open } = fitStamp(given, to);
  const cell = SIDE / Math.max(stamp.width, stamp.height);
  context.translate((SIDE - cell * stamp.width) / 2, (SIDE - cell * stamp.height) / 2);
  for (const { grid } of stamp.layers) {
    grid.forEach((x, y, gid) =>
      drawTileIn(
        context,
        open,
        open.tilesets.tile(gid),
        { x: x * cell, y: y * cell, width: cell, height: cell },
        gid,
      ),
    );
  }
}

async function rename({ slot, name: initial }: SavedStamp): Promise<void> {
  const name = await ask({ title: "Rename stamp", initial, action: "Rename" });
  if (name) setSavedStamps(savedStamps().map((each) => (each.slot === slot ? { ...each, name } : each)));
}

const remove = ({ slot }: SavedStamp): void =>
  setSavedStamps(savedStamps().filter((each) => each.slot !== slot));

export function SavedStamps({ editor, open }: PaletteProps): ReactNode {
  const { stamp: inHand } = useHand();
  const stamps = savedStamps();
  const save = (
    <Button icon={BookmarkPlus} onClick={() => runCommand("map.stamp.save")}>
      Save the stamp in hand
    </Button>
  );
  if (stamps.length === 0) {
    return (
      <EmptyState
        icon={StampIcon}
        title="No saved stamps"
        text="Pick a house or a tree, save it, and have it back with one key."
      >
        {save}
      </EmptyState>
    );
  }
  return (
    <div className="saved-stamps grow scroll column">
      {stamps.map((saved) => (
        <ContextMenu
          key={saved.slot}
          entries={() => [
            { title: "Rename…", icon: Pencil, run: () => rename(saved) },
            { title: "Delete", icon: Trash2, run: () => remove(saved) },
          ]}
        >
          <div className="row">
            <Button
              look="ghost"
              className="grow"
              pressed={saved.stamp === inHand}
              onClick={() => takeStamp(editor, saved.stamp)}
            >
              <Picture width={SIDE} height={SIDE} draw={(context) => drawStamp(context, saved.stamp, open)} />
              <span className="grow clip">{saved.name}</span>
              {saved.slot <= 9 && <Keys keys={`${saved.slot}`} />}
            </Button>
            <IconButton small icon={Pencil} label={`Rename ${saved.name}`} onClick={() => rename(saved)} />
            <IconButton small icon={Trash2} label={`Delete ${saved.name}`} onClick={() => remove(saved)} />
          </div>
        </ContextMenu>
      ))}
      {save}
    </div>
  );
}
