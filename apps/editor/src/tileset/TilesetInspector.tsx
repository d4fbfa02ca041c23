import { countTiles, createTile, relativePath, type ResolvedTile, type Tile } from "@questloom/tiled";
import type { ReactNode } from "react";
import { FilePicker } from "../forms";
import { ClassRow, PropertiesEditor, TiledColorInput } from "../properties";
import { imageQuery, queryClient } from "../store";
import { Button, Checkbox, FormRow, notifyError, NumberInput, Section, TextInput } from "../ui";
import { AnimationSection } from "./AnimationSection";
import { CollisionSection } from "./collision/CollisionSection";
import { LayoutFields, type TileLayout } from "./LayoutFields";
import {
  editTiles,
  editTileset,
  replaceTileset,
  useOpenTileset,
  useTilesetView,
  type OpenTileset,
} from "./open-tileset";
import { TerrainPanel } from "./terrain/TerrainPanel";

export default function TilesetInspector({ path }: { path: string }): ReactNode {
  const open = useOpenTileset(path);
  const { mode, selection } = useTilesetView();
  if (!open) return null;
  if (mode === "terrain") return <TerrainPanel open={open} />;
  const tile = open.resolved.tile(selection[0] ?? -1);
  return tile ? <TileSections open={open} tile={tile} ids={selection} /> : <TilesetSections open={open} />;
}

function TileSections({
  open,
  tile,
  ids,
}: {
  open: OpenTileset;
  tile: ResolvedTile;
  ids: readonly number[];
}): ReactNode {
  const data = tile.data ?? createTile({ id: tile.id });
  const set = (label: string, values: Partial<Tile>): void =>
    editTiles(open, ids, label, (each) => ({ ...each, ...values }));
  const back = (
    <Button
      small
      look="ghost"
      onClick={() => useTilesetView.setState({ selection: [], addingFrames: false })}
    >
      Whole tileset
    </Button>
  );
  return (
    <>
      <Section title={ids.length > 1 ? `${ids.length} tiles` : `Tile ${tile.id}`} actions={back}>
        <ClassRow
          useAs="tile"
          value={data.className}
          onChange={(className) => set("Change class", { className })}
        />
        <FormRow label="Probability" help="How often random mode and the terrain brush pick it.">
          <NumberInput
            label="Probability"
            min={0}
            step={0.1}
            value={data.probability}
            onChange={(probability) => set("Change probability", { probability })}
          />
        </FormRow>
      </Section>
      <CollisionSection open={open} tile={tile} ids={ids} />
      {ids.length === 1 && <AnimationSection open={open} tile={tile} />}
      <PropertiesEditor
        properties={data.properties}
        className={data.className}
        onChange={(change) =>
          editTiles(open, ids, "Edit properties", (each) => ({
            ...each,
            properties: change(each.properties),
          }))
        }
      />
    </>
  );
}

/** Replaces the tileset's image or, in a collection, adds a tile. */
async function takeImage(open: OpenTileset, path: string): Promise<void> {
  const { width, height } = await queryClient.fetchQuery(imageQuery(path));
  const image = { source: relativePath(open.file, path), width, height };
  await replaceTileset(open, open.tileset.image ? "Change image" : "Add tile", (tileset) => {
    if (tileset.image)
      return { ...tileset, ...countTiles(tileset, image), image: { ...tileset.image, ...image } };
    const tiles = [...tileset.tiles, createTile({ id: open.resolved.idCount, image })];
    return {
      ...tileset,
      tiles,
      tileCount: tiles.length,
      tileWidth: Math.max(tileset.tileWidth, width),
      tileHeight: Math.max(tileset.tileHeight, height),
    };
  });
}

function TilesetSections({ open }: { open: OpenTileset }): ReactNode {
  const { tileset, resolved } = open;
  const key = tileset.image?.transparentColor;
  const setKey = (color: string | undefined): void =>
    editTileset(
      open,
      "Change see-through colour",
      ({ image }) => image && Object.assign(image, { transparentColor: color }),
    );
  const cut = (change: Partial<TileLayout>): void =>
    void replaceTileset(open, "Change tile size", (before) => ({
      ...before,
      ...change,
      ...countTiles({ ...before, ...change }, before.image),
    })).catch(notifyError);
  const imageLabel = tileset.image ? "Image" : "Add a tile";
  return (
    <>
      <Section title="Tileset">
        <FormRow label="Name">
          <TextInput
            label="Name"
            value={tileset.name}
            onChange={(name) => editTileset(open, "Rename tileset", (draft) => (draft.name = name))}
          />
        </FormRow>
        <ClassRow
          useAs="tileset"
          value={tileset.className}
          onChange={(name) => editTileset(open, "Change class", (draft) => (draft.className = name))}
        />
        <FormRow label={imageLabel}>
          <FilePicker
            media="image"
            label={imageLabel}
            value={resolved.image?.path ?? ""}
            onChange={(path) => path && takeImage(open, path).catch(notifyError)}
          />
        </FormRow>
        {tileset.image && (
          <>
            <LayoutFields value={tileset} onChange={cut} />
            <Checkbox
              label="One colour is see-through"
              value={key !== undefined}
              onChange={(on) => setKey(on ? "#ff00ff" : undefined)}
            />
            {key !== undefined && (
              <TiledColorInput label="See-through colour" value={key} onChange={setKey} />
            )}
          </>
        )}
        <FormRow label="Drawn offset">
          <div className="row">
            {(["x", "y"] as const).map((axis) => (
              <NumberInput
                key={axis}
                label={`Offset ${axis}`}
                unit={axis}
                integer
                value={tileset.tileOffset[axis]}
                onChange={(by) =>
                  editTileset(open, "Change offset", (draft) => (draft.tileOffset[axis] = by))
                }
              />
            ))}
          </div>
        </FormRow>
      </Section>
      <PropertiesEditor
        properties={tileset.properties}
        className={tileset.className}
        onChange={(change) =>
          editTileset(open, "Edit properties", (draft) =>
            Object.assign(draft, { properties: change(tileset.properties) }),
          )
        }
      />
    </>
  );
}
