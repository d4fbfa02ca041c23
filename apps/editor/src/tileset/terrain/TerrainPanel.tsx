import { createWangSet, cssColor, type WangColor, type WangSet } from "@questloom/tiled";
import { Eraser, Plus, Trash2, X } from "lucide-react";
import type { ReactNode } from "react";
import { TiledColorInput } from "../../properties";
import {
  Button,
  Checkbox,
  FormRow,
  IconButton,
  Menu,
  NumberInput,
  Section,
  Select,
  showModal,
  TextInput,
} from "../../ui";
import { editTileset, useTilesetView, type OpenTileset } from "../open-tileset";
import { LayoutModal } from "./LayoutModal";
import { newTerrain, withoutTerrain } from "./wang-edit";

const kinds = {
  corner: "By corners: ground, water",
  edge: "By edges: roads, fences",
  mixed: "By both: walls, 47-tile sets",
};
const turns = {
  flipHorizontally: "Mirror tiles left to right",
  flipVertically: "Mirror tiles top to bottom",
  rotate: "Rotate tiles",
};
const NO_TURNS = { flipHorizontally: false, flipVertically: false, rotate: false, preferUntransformed: true };

export function TerrainPanel({ open }: { open: OpenTileset }): ReactNode {
  const { wangSets, transformations = NO_TURNS } = open.tileset;
  const index = useTilesetView((view) => view.terrainSet);
  const set = wangSets[index];
  const setAll = (label: string, next: readonly WangSet[], shown = index): void => {
    useTilesetView.setState(shown === index ? {} : { terrainSet: shown, terrain: 1 });
    editTileset(open, label, (tileset) => Object.assign(tileset, { wangSets: next }));
  };
  const add = (added: WangSet | undefined): void =>
    added && setAll("New terrain set", [...wangSets, added], wangSets.length);
  const entries = [
    {
      title: "From a 16-tile or 47-tile layout…",
      run: async () => add(await showModal<WangSet>((close) => <LayoutModal open={open} close={close} />)),
    },
    ...Object.entries(kinds).map(([type, title]) => ({
      title,
      run: () =>
        add(
          createWangSet({
            name: "Terrains",
            type: type as WangSet["type"],
            colors: [newTerrain("Terrain 1", 0)],
          }),
        ),
    })),
  ];
  const create = (
    <Menu entries={() => entries}>
      <Button small look="ghost" icon={Plus}>
        New set
      </Button>
    </Menu>
  );
  return (
    <>
      <Section title="Terrain set" actions={create}>
        {!set && (
          <p className="muted">
            A terrain set tells the terrain brush which tiles join which. Make one from a usual layout in one
            step, or paint it on the tiles.
          </p>
        )}
        {set && (
          <>
            <div className="row">
              <Select
                label="Terrain set"
                options={Object.fromEntries(wangSets.map(({ name }, each) => [each, name]))}
                value={String(index)}
                onChange={(each) => useTilesetView.setState({ terrainSet: Number(each), terrain: 1 })}
              />
              <IconButton
                icon={Trash2}
                label="Delete this set"
                onClick={() => setAll("Delete terrain set", wangSets.toSpliced(index, 1), 0)}
              />
            </div>
            <FormRow label="Name" help={kinds[set.type]}>
              <TextInput
                label="Name of the set"
                value={set.name}
                onChange={(name) => setAll("Rename terrain set", wangSets.with(index, { ...set, name }))}
              />
            </FormRow>
          </>
        )}
      </Section>
      {set && <Terrains set={set} onChange={(label, next) => setAll(label, wangSets.with(index, next))} />}
      {set && (
        <Section title="The brush may">
          {(Object.keys(turns) as (keyof typeof turns)[]).map((turn) => (
            <Checkbox
              key={turn}
              label={turns[turn]}
              value={transformations[turn]}
              onChange={(on) =>
                editTileset(
                  open,
                  "Change allowed turns",
                  (tileset) => (tileset.transformations = { ...transformations, [turn]: on }),
                )
              }
            />
          ))}
        </Section>
      )}
    </>
  );
}

function Terrains({
  set,
  onChange,
}: {
  set: WangSet;
  onChange: (label: string, set: WangSet) => void;
}): ReactNode {
  const chosen = useTilesetView((view) => view.terrain);
  const choose = (terrain: number): void => useTilesetView.setState({ terrain });
  const color = set.colors[chosen - 1];
  const change = (values: Partial<WangColor>): void =>
    color &&
    onChange("Edit terrain", { ...set, colors: set.colors.with(chosen - 1, { ...color, ...values }) });
  const add = (): void => {
    const count = set.colors.length;
    onChange("New terrain", { ...set, colors: [...set.colors, newTerrain(`Terrain ${count + 1}`, count)] });
    choose(count + 1);
  };
  return (
    <Section
      title="Terrains"
      actions={
        <Button small look="ghost" icon={Plus} aria-label="Add terrain" onClick={add}>
          Add
        </Button>
      }
    >
      <div className="terrain-list">
        {set.colors.map(({ name, color: swatch }, index) => (
          <div key={index} className="row">
            <Button look="ghost" pressed={chosen === index + 1} onClick={() => choose(index + 1)}>
              <i style={{ background: cssColor(swatch) }} />
              <span className="clip">{name || `Terrain ${index + 1}`}</span>
            </Button>
            <IconButton
              small
              icon={X}
              label={`Remove ${name}`}
              onClick={() => onChange("Remove terrain", withoutTerrain(set, index + 1))}
            />
          </div>
        ))}
        <Button look="ghost" icon={Eraser} pressed={chosen === 0} onClick={() => choose(0)}>
          Erase
        </Button>
      </div>
      {color && (
        <>
          <FormRow label="Name">
            <TextInput label="Name of the terrain" value={color.name} onChange={(name) => change({ name })} />
          </FormRow>
          <FormRow label="Marked in">
            <TiledColorInput
              label="Marked in"
              value={color.color}
              onChange={(next) => change({ color: next })}
            />
          </FormRow>
          <FormRow label="Probability">
            <NumberInput
              label="Probability"
              min={0}
              step={0.1}
              value={color.probability}
              onChange={(probability) => change({ probability })}
            />
          </FormRow>
        </>
      )}
    </Section>
  );
}
