import "./tileset.css";
import { Grid3x3, Minus, Mountain, Plus, TriangleAlert } from "lucide-react";
import { useLayoutEffect, useState, type ReactNode } from "react";
import { loadedImage } from "../map/model/images";
import { CommandButton, useCommands, type Command } from "../shell";
import { useHint, useReveal } from "../store";
import { Button, EmptyState, notifyError, Toolbar } from "../ui";
import { fitTilesetsTo } from "./image-watch";
import { freshView, useOpenTileset, useTilesetView, type OpenTileset } from "./open-tileset";
import { fitToImage } from "./retile";
import { Sheet } from "./Sheet";

const ZOOMS = [0.25, 0.5, 1, 2, 3, 4, 6, 8];
const hints = {
  tiles:
    "Click or drag to select tiles, and Ctrl adds more. Then set their collision, animation and properties on the right.",
  terrain:
    "Paint the chosen terrain on the corners or edges of the tiles that show it. Shift paints whole tiles.",
};

export default function TilesetEditor({ path }: { path: string }): ReactNode {
  const open = useOpenTileset(path);
  const mode = useTilesetView((view) => view.mode);
  const [zoom, setZoom] = useState(
    () => ZOOMS.findLast((each) => each * (open?.tileset.tileWidth ?? 16) <= 48) ?? 1,
  );
  useLayoutEffect(() => useTilesetView.setState(freshView), []);
  useReveal(path, ({ detail }) => useTilesetView.setState({ ...(detail as object) }));
  useHint(hints[mode]);

  const zoomBy = (steps: number) => () => setZoom(ZOOMS[ZOOMS.indexOf(zoom) + steps] ?? zoom);
  const modeCommand = (id: typeof mode, title: string, icon: Command["icon"], keys: string): Command => ({
    id: `tileset.${id}`,
    title,
    icon,
    keys: [keys],
    menu: "Tileset/1 modes",
    checked: () => mode === id,
    run: () => useTilesetView.setState({ mode: id, addingFrames: false }),
  });
  const modes = [
    modeCommand("tiles", "Tiles", Grid3x3, "S"),
    modeCommand("terrain", "Terrain", Mountain, "T"),
  ];
  const zoomOut: Command = {
    id: "tileset.zoomOut",
    title: "Zoom out",
    icon: Minus,
    keys: ["-", "Mod+-"],
    menu: "Tileset/2 view",
    run: zoomBy(-1),
  };
  const zoomIn: Command = {
    id: "tileset.zoomIn",
    title: "Zoom in",
    icon: Plus,
    keys: ["+", "=", "Mod+="],
    menu: "Tileset/2 view",
    run: zoomBy(1),
  };
  const deselect: Command = {
    id: "tileset.deselect",
    title: "Select no tile",
    keys: ["Escape"],
    menu: "Tileset/2 view",
    run: () => useTilesetView.setState({ selection: [], addingFrames: false }),
  };
  useCommands([...modes, zoomOut, zoomIn, deselect]);

  if (!open)
    return (
      <EmptyState
        icon={Grid3x3}
        title="No tileset is open"
        text="Open one from the tree, or from a map's palette."
      />
    );
  return (
    <div className="fill">
      <Toolbar label="Tileset">
        {modes.map((command) => (
          <CommandButton key={command.id} command={command} look="ghost">
            {command.title}
          </CommandButton>
        ))}
        <span className="grow clip muted">
          {open.index !== undefined && `${open.tileset.name}, in ${open.file}`}
        </span>
        <CommandButton command={zoomOut} />
        <span className="muted">{zoom * 100}%</span>
        <CommandButton command={zoomIn} />
      </Toolbar>
      <ImageNotice open={open} />
      {open.resolved.idCount === 0 ? (
        <EmptyState icon={Grid3x3} title="No tiles yet" text="Choose an image on the right." />
      ) : (
        <div className="grow scroll sheet-scroller">
          <Sheet open={open} zoom={zoom} />
        </div>
      )}
    </div>
  );
}

function ImageNotice({ open: { tileset, resolved } }: { open: OpenTileset }): ReactNode {
  const path = resolved.image?.path;
  const image = path === undefined ? undefined : loadedImage(path);
  if (path === undefined || image === undefined || (image && !fitToImage(tileset, image))) return null;
  return (
    <div className="banner row">
      <TriangleAlert className="warning" aria-hidden />
      <span className="grow">
        {image
          ? `${path} is no longer the size that this tileset was made for, so maps may show the wrong tiles.`
          : `${path} is missing, or can't be read.`}
      </span>
      {image && (
        <Button small onClick={() => fitTilesetsTo(path, image).catch(notifyError)}>
          Renumber the tiles
        </Button>
      )}
    </div>
  );
}
