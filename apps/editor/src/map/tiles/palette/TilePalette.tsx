import "./palette.css";
import { useState, type ReactNode } from "react";
import { Button } from "../../../ui";
import { useMapView, type MapEditor } from "../../editor/map-editor";
import { useOpenMap } from "../../model/open-map";
import { useHand } from "../hand";
import { SavedStamps } from "./SavedStamps";
import { Terrains } from "./Terrains";
import { Tilesets } from "./Tilesets";

const pages = { Tiles: Tilesets, Terrains, Stamps: SavedStamps };
type PageName = keyof typeof pages;

/** What there is to paint with. It turns to the page that the tool in hand needs. */
export function TilePalette({ editor }: { editor: MapEditor }): ReactNode {
  const open = useOpenMap(editor.path);
  const { toolId } = useMapView(editor);
  const fillsWith = useHand((hand) => hand.fillsWith);
  const forTiles = editor.tool?.family === "tiles";
  const usesTerrain =
    toolId === "terrain" ||
    (forTiles && toolId !== "brush" && toolId !== undefined && fillsWith === "terrain");
  const needed: PageName = usesTerrain ? "Terrains" : "Tiles";
  const [turned, setTurned] = useState<{ to: PageName; from: PageName }>();
  if (turned && turned.from !== needed) setTurned(undefined);
  const name = forTiles ? (turned?.to ?? needed) : "Tiles";
  const Page = pages[name];
  return (
    <section className="fill" aria-label="Palette">
      {forTiles && (
        <div className="palette-pages row">
          {(Object.keys(pages) as PageName[]).map((to) => (
            <Button
              key={to}
              small
              look="ghost"
              className="grow"
              pressed={to === name}
              onClick={() => setTurned({ to, from: needed })}
            >
              {to}
            </Button>
          ))}
        </div>
      )}
      {open && <Page editor={editor} open={open} />}
    </section>
  );
}
