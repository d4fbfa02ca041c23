import type { MapObject } from "@questloom/tiled";
import type { ReactNode } from "react";
import { ClassRow } from "../../../properties";
import { titleOf } from "../../../shell";
import { Button, Checkbox, FormRow, NumberInput, Section, Select } from "../../../ui";
import type { MapEditor } from "../../editor/map-editor";
import { moveToLayer } from "../actions";
import { patched } from "../model/edits";
import { pointsOf } from "../model/located";
import { minus } from "../model/points";
import { changeSelected, type Target } from "../model/targets";
import { detachSelected } from "../model/templates";
import { movedBy } from "../model/transform";
import { OpacityRow, PairRow } from "./rows";

/** What Tiled knows of an object. With several selected it shows the first, and a change goes to all. */
export function PlaceSection({ editor, first }: { editor: MapEditor; first: Target }): ReactNode {
  const { object, raw, placed } = first;
  const set = (verb: string, fields: Partial<MapObject>): void =>
    changeSelected(editor, verb, (each) => patched(each.raw, fields));
  const layers = editor.open.layers.filter(
    (each) => each.layer.kind === "object" && (!each.locked || each === placed),
  );
  const isPoint = object.shape.kind === "point";
  return (
    <Section title="Place and shape">
      <PairRow
        label="Position"
        names={{ x: "X", y: "Y" }}
        value={object}
        onChange={(to) =>
          changeSelected(editor, "Move", (each) => movedBy(each.raw, minus({ ...object, ...to }, object)))
        }
      />
      {!isPoint && !pointsOf(object) && (
        <PairRow
          label="Size"
          names={{ width: "Width", height: "Height" }}
          limits={{ min: 0 }}
          value={object}
          onChange={(size) => set("Resize", size)}
        />
      )}
      {!isPoint && (
        <FormRow label="Rotation">
          <NumberInput
            label="Rotation"
            unit="°"
            value={object.rotation}
            onChange={(rotation) => set("Rotate", { rotation })}
          />
        </FormRow>
      )}
      {object.gid !== 0 && (
        <OpacityRow value={object.opacity} onChange={(opacity) => set("Fade", { opacity })} />
      )}
      <FormRow label="Layer">
        <Select
          label="Layer"
          value={`#${placed.layer.id}`}
          options={Object.fromEntries(layers.toReversed().map(({ layer }) => [`#${layer.id}`, layer.name]))}
          onChange={(key) =>
            layers.filter(({ layer }) => `#${layer.id}` === key).forEach((to) => moveToLayer(editor, to))
          }
        />
      </FormRow>
      <ClassRow
        useAs="object"
        value={object.className}
        onChange={(className) => set("Change class of", { className })}
      />
      {raw.template && (
        <FormRow label="Template">
          <div className="row">
            <span className="grow clip">{titleOf(raw.template)}</span>
            <Button onClick={() => detachSelected(editor)}>Detach</Button>
          </div>
        </FormRow>
      )}
      <Checkbox
        label="Visible"
        value={object.visible}
        onChange={(visible) => set(visible ? "Show" : "Hide", { visible })}
      />
    </Section>
  );
}
