import { Grid3x3 } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../shell";
import { isMedia } from "../store";
import { showModal } from "../ui";
import { watchImages } from "./image-watch";
import { EMBEDDED_PAGE } from "./open-tileset";

const views = {
  main: lazy(() => import("./TilesetEditor")),
  inspector: lazy(() => import("./TilesetInspector")),
};

async function newTileset(file?: File): Promise<void> {
  const { default: NewTilesetModal } = await import("./NewTilesetModal");
  await showModal((close) => <NewTilesetModal file={file} close={close} />);
}

export const feature: Feature = {
  editors: [{ opens: ({ type }) => type === "tileset", ...views }],
  pages: [{ id: EMBEDDED_PAGE, title: "Embedded tileset", icon: Grid3x3, unlisted: true, ...views }],
  commands: [
    { id: "new.tileset", title: "New tileset…", icon: Grid3x3, menu: "File/1 new", run: () => newTileset() },
  ],
  drops: [{ accepts: ({ name }) => isMedia("image", name), run: newTileset }],
  start: watchImages,
};
