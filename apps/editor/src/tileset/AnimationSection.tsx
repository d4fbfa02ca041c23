import { tileAtTime, type Frame, type ResolvedTile } from "@questloom/tiled";
import { Plus } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { EntryButtons } from "../forms";
import { Button, NumberInput, Section } from "../ui";
import { editTiles, useTilesetView, type OpenTileset } from "./open-tileset";
import { TilePicture } from "./TilePicture";

export function AnimationSection({ open, tile }: { open: OpenTileset; tile: ResolvedTile }): ReactNode {
  const adding = useTilesetView((view) => view.addingFrames);
  const frames = tile.data?.animation ?? [];
  const setFrames = (next: readonly Frame[]): void =>
    editTiles(open, [tile.id], "Edit animation", ({ animation: _, ...rest }) =>
      next.length > 0 ? { ...rest, animation: next } : rest,
    );
  const toggle = (
    <Button
      small
      look="ghost"
      icon={adding ? undefined : Plus}
      pressed={adding}
      onClick={() => useTilesetView.setState({ addingFrames: !adding })}
    >
      {adding ? "Done" : "Add frames"}
    </Button>
  );
  return (
    <Section title="Animation" actions={toggle}>
      {adding && <small className="muted">Click the tiles in the order that they play.</small>}
      {frames.length > 0 && <Preview tile={tile} />}
      {frames.map((frame, index) => (
        <div key={index} className="row">
          <TilePicture tile={open.resolved.tile(frame.tileId)} width={32} />
          <NumberInput
            label={`Time of frame ${index + 1}`}
            unit="ms"
            integer
            min={1}
            step={10}
            value={frame.duration}
            onChange={(duration) => setFrames(frames.with(index, { ...frame, duration }))}
          />
          <EntryButtons list={frames} index={index} onChange={setFrames} />
        </div>
      ))}
    </Section>
  );
}

function Preview({ tile }: { tile: ResolvedTile }): ReactNode {
  const [shown, setShown] = useState(tile);
  useEffect(() => {
    const timer = setInterval(() => setShown(tileAtTime(tile, performance.now())), 30);
    return () => clearInterval(timer);
  }, [tile]);
  return <TilePicture tile={shown} width={64} />;
}
