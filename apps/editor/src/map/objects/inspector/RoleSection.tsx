import { findMap, objectRoles, readObjectFields, usesOf, writeObjectFields } from "@questloom/core";
import { propertyValue, setProperty } from "@questloom/tiled";
import { ArrowLeftRight, Link2, ScrollText, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { renameTo, showUsages } from "../../../references";
import { currentContent, reveal, useContent } from "../../../store";
import { Button, FormRow, IconButton, notifyError, Section } from "../../../ui";
import type { MapEditor } from "../../editor/map-editor";
import { deleteSelected } from "../actions";
import { askForDoorway } from "../DoorwayModal";
import { shownFields } from "../draw/sprites";
import { replaceObjects, withRole } from "../model/edits";
import { roleOfLayer } from "../model/located";
import { changeSelected, commitTo, type Target } from "../model/targets";
import { placeOf, questFilesUsing, questTitle } from "../model/uses";
import { RolePicker } from "../tools/options";
import { MapFieldsForm } from "./MapFieldsForm";
import { NameInput } from "./rows";

function rename(editor: MapEditor, target: Target, name: string): void {
  const place = placeOf(editor.path, target);
  if (usesOf(currentContent(), place).length > 0) return void renameTo(place, name).catch(notifyError);
  const { raw, object, role } = target;
  // A portal that names no map leads to its own name, and must go on leading there.
  const leadsByName = role === "portal" && object.name && !propertyValue(object, "ql.map");
  const properties = leadsByName ? setProperty(raw.properties, "ql.map", object.name) : raw.properties;
  commitTo(editor, "Rename object", [target], replaceObjects(editor.map, [{ ...raw, name, properties }]));
}

function QuestUses({ editor, target }: { editor: MapEditor; target: Target }): ReactNode {
  const content = useContent((all) => all);
  const files = questFilesUsing(content, editor.path, target);
  if (files.length === 0) return null;
  return (
    <FormRow label="In quests">
      <div className="row quest-uses">
        {files.map((file) => (
          <Button key={file} small icon={ScrollText} onClick={() => reveal({ file })}>
            <span className="clip">{questTitle(content, file)}</span>
          </Button>
        ))}
      </div>
    </FormRow>
  );
}

function WayBack({ editor, target }: { editor: MapEditor; target: Target }): ReactNode {
  const { x, y, width, height } = target.object;
  const here = { path: editor.path, box: { x, y, width, height }, portal: target.raw };
  const to = (): string | undefined =>
    findMap(currentContent().maps, shownFields(target).map ?? "", editor.path);
  return (
    <Button icon={ArrowLeftRight} onClick={() => void askForDoorway(here, to())}>
      Make a way back…
    </Button>
  );
}

/** What the selected objects are for. A change goes to all of them, and only the fields that it touched. */
export function RoleSection({
  editor,
  first,
  targets,
}: {
  editor: MapEditor;
  first: Target;
  targets: readonly Target[];
}): ReactNode {
  const { role } = first;
  const alone = targets.length === 1;
  const alike = targets.every((each) => each.role === role);
  const values: Record<string, unknown> = readObjectFields(role, first.object);
  function change(next: object): void {
    const now = next as Record<string, unknown>;
    const touched = Object.keys({ ...values, ...now })
      .filter((key) => now[key] !== values[key])
      .map((key) => [key, now[key]]);
    changeSelected(editor, "Edit", ({ raw, object }) => {
      const wanted = { ...readObjectFields(role, object), ...(Object.fromEntries(touched) as object) };
      return {
        ...raw,
        properties: writeObjectFields(role, raw, wanted, raw.template || raw.gid ? object : raw),
      };
    });
  }
  const actions = (
    <>
      {alone && first.object.name && (
        <IconButton
          small
          icon={Link2}
          label="Find its uses"
          onClick={() => showUsages(placeOf(editor.path, first))}
        />
      )}
      <IconButton
        small
        icon={Trash2}
        label="Delete"
        keys="Delete"
        onClick={() => void deleteSelected(editor)}
      />
    </>
  );
  return (
    <Section title={alone ? objectRoles[role].label : `${targets.length} objects`} actions={actions}>
      {alike && <p className="muted">{objectRoles[role].description}</p>}
      {alone && (
        <FormRow label="Name">
          <NameInput
            label="Name"
            value={first.object.name}
            onChange={(name) => rename(editor, first, name)}
          />
        </FormRow>
      )}
      <FormRow label="Role" help={alike ? undefined : "Their roles differ."}>
        <RolePicker
          label="Role"
          value={role}
          onChange={(next) =>
            changeSelected(editor, "Change role of", ({ raw, placed }) =>
              withRole(raw, next, roleOfLayer(placed), editor.open),
            )
          }
        />
      </FormRow>
      {alone && <QuestUses editor={editor} target={first} />}
      {alike && (
        <MapFieldsForm
          path={editor.path}
          fields={objectRoles[role].fields}
          value={values}
          onChange={change}
        />
      )}
      {alone && role === "portal" && <WayBack editor={editor} target={first} />}
    </Section>
  );
}
