import { objectRoles } from "@questloom/core";
import { resolveObject, type PlacedLayer } from "@questloom/tiled";
import { EyeOff } from "lucide-react";
import { Fragment, useState, type ReactNode } from "react";
import { PropertiesEditor } from "../../../properties";
import { Button, Section, TextInput } from "../../../ui";
import { useMapView, type MapEditor } from "../../editor/map-editor";
import { LayerProperties } from "../../layers/LayerProperties";
import { useOpenMap } from "../../model/open-map";
import { labelOf } from "../draw/labels";
import { changeSelected, pixelsOf, select, selected, targetsIn, type Target } from "../model/targets";
import { RoleDot } from "../tools/options";
import { PlaceSection } from "./PlaceSection";
import { RoleSection } from "./RoleSection";
import { isOurs } from "./rows";
import { TextSection } from "./TextSection";

const MAX_LISTED = 12;

/** A layer's objects, which is also the way to those that are hidden or out of view. */
function ObjectList({ editor, placed }: { editor: MapEditor; placed: PlacedLayer }): ReactNode {
  const [search, setSearch] = useState("");
  const all = targetsIn(editor, [placed]).map((target) => ({
    target,
    label: labelOf(target, editor.path) || `${objectRoles[target.role].label} ${target.raw.id}`,
  }));
  const found = all.filter(({ label, target }) =>
    `${label} ${target.object.name}`.toLowerCase().includes(search.toLowerCase()),
  );
  function show(target: Target): void {
    select(editor, [target.raw.id]);
    editor.flash(pixelsOf([target]) ?? target.bounds);
  }
  return (
    <Section title="Objects">
      {all.length === 0 && (
        <p className="muted">
          None yet. Pick a tool above the map, or drag an actor or an item in from the files.
        </p>
      )}
      {all.length > MAX_LISTED && (
        <TextInput
          label="Find an object"
          placeholder={`Find among ${all.length}…`}
          value={search}
          onChange={setSearch}
        />
      )}
      <div className="column object-list">
        {found.slice(0, MAX_LISTED).map(({ target, label }) => (
          <Button key={target.raw.id} small look="ghost" onClick={() => show(target)}>
            <RoleDot role={target.role} />
            <span className="grow clip">{label}</span>
            {!target.object.visible && <EyeOff aria-label="Hidden" />}
          </Button>
        ))}
      </div>
      {found.length > MAX_LISTED && <p className="muted">and {found.length - MAX_LISTED} more</p>}
    </Section>
  );
}

/** The selected objects, or with none the active layer. */
export function ObjectInspector({ editor }: { editor: MapEditor }): ReactNode {
  useMapView(editor);
  useOpenMap(editor.path);
  const targets = selected(editor);
  const [first] = targets;
  const { layer } = editor;
  if (!first) {
    return (
      layer && (
        <Fragment key={layer.layer.id}>
          {layer.layer.kind === "object" && <ObjectList editor={editor} placed={layer} />}
          <LayerProperties editor={editor} placed={layer} />
        </Fragment>
      )
    );
  }
  const { raw, object } = first;
  const isLocked = targets.every(({ placed }) => placed.locked);
  return (
    <fieldset key={raw.id} className="plain-fieldset" disabled={isLocked}>
      {isLocked && <p className="padded warning">Its layer is locked.</p>}
      {object.shape.kind === "text" && <TextSection editor={editor} style={object.shape} />}
      <RoleSection editor={editor} first={first} targets={targets} />
      <PlaceSection editor={editor} first={first} />
      <PropertiesEditor
        properties={raw.properties}
        className={object.className}
        inherited={resolveObject({ ...raw, properties: [] }, editor.open).properties}
        hides={isOurs}
        onChange={(change) =>
          changeSelected(editor, "Edit properties of", (each) => ({
            ...each.raw,
            properties: change(each.raw.properties),
          }))
        }
      />
    </fieldset>
  );
}
