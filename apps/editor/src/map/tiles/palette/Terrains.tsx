import { cssColor, type ResolvedTileset, type WangSet } from "@questloom/tiled";
import { Eraser, Mountain } from "lucide-react";
import type { ReactNode } from "react";
import { Button, EmptyState } from "../../../ui";
import { takeTerrain, terrainInHand, useHand } from "../hand";
import { linkTo } from "../stamps/tileset-link";
import { Picture } from "./Picture";
import { drawTileIn } from "./sheet";
import type { PaletteProps } from "./Tilesets";

const SWATCH = { x: 0, y: 0, width: 32, height: 32 };

/** The tile chosen to stand for a colour, or else the one that has most of it. */
function sampleOf({ colors, tiles }: WangSet, color: number): number {
  const share = (wangId: readonly number[]): number => wangId.filter((each) => each === color).length;
  const chosen = colors[color - 1]?.tile ?? -1;
  return chosen >= 0
    ? chosen
    : (tiles.filter(({ wangId }) => share(wangId)).sort((a, b) => share(b.wangId) - share(a.wangId))[0]
        ?.tileId ?? -1);
}

export function Terrains({ editor, open }: PaletteProps): ReactNode {
  useHand((hand) => hand.terrain);
  const current = terrainInHand(open);
  if (!current) {
    return (
      <EmptyState
        icon={Mountain}
        title="No terrains yet"
        text="A terrain paints its own borders. Open one of this map's tilesets to set one up."
      />
    );
  }

  function group(owner: ResolvedTileset, wangSet: WangSet, set: number): ReactNode {
    const choice = (color: number): { pressed: boolean; onClick: () => void } => ({
      pressed: current?.wangSet === wangSet && current.color === color,
      onClick: () => takeTerrain(editor, { tileset: linkTo(open, owner), set, color }),
    });
    return (
      <div key={`${owner.firstGid} ${set}`} className="swatches" role="group" aria-label={wangSet.name}>
        <h3 className="heading clip">{wangSet.name}</h3>
        {wangSet.colors.map(({ name, color }, index) => (
          <Button key={index} look="ghost" {...choice(index + 1)}>
            <Picture
              {...SWATCH}
              draw={(context) => {
                const tile = owner.tile(sampleOf(wangSet, index + 1));
                context.fillStyle = cssColor(color);
                if (!tile) context.fillRect(0, 0, SWATCH.width, SWATCH.height);
                drawTileIn(context, open, tile, SWATCH);
              }}
            />
            <span className="clip">{name || `Terrain ${index + 1}`}</span>
          </Button>
        ))}
        <Button look="ghost" icon={Eraser} {...choice(0)}>
          Erase
        </Button>
      </div>
    );
  }

  return (
    <div className="grow scroll">
      {open.tilesets.list.flatMap((owner) =>
        owner.tileset?.wangSets.map((wangSet, set) => group(owner, wangSet, set)),
      )}
    </div>
  );
}
