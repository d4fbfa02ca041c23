import { objectRoles, type ObjectRole } from "@questloom/core";
import {
  Circle,
  Magnet,
  MapPin,
  Pentagon,
  Pill,
  Square,
  Type,
  Waypoints,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { RefPicker } from "../../../forms";
import { titleOf } from "../../../shell";
import { useProject } from "../../../store";
import { Divider, IconButton, Picker, Select } from "../../../ui";
import type { EditorPart } from "../../extension";
import { shapeInHand, takeShape, takeThing, useObjectHand, useObjectOptions, type ShapeKind } from "../hand";
import { allRoles } from "../model/edits";
import { templatePaths } from "../model/templates";
import { templateInHand } from "./pictures";
import { placedKind, thingInHand } from "./placing";
import { standsOnCell } from "./shapes";

export const shapeLooks: Record<ShapeKind, { title: string; icon: LucideIcon; key: string }> = {
  rectangle: { title: "Rectangle", icon: Square, key: "R" },
  ellipse: { title: "Ellipse", icon: Circle, key: "C" },
  capsule: { title: "Capsule", icon: Pill, key: "Shift+C" },
  polygon: { title: "Polygon", icon: Pentagon, key: "P" },
  polyline: { title: "Polyline", icon: Waypoints, key: "L" },
  point: { title: "Point", icon: MapPin, key: "I" },
  text: { title: "Text", icon: Type, key: "E" },
};

export function shapesFor(role: ObjectRole | undefined): ShapeKind[] {
  if (!role) return Object.keys(shapeLooks) as ShapeKind[];
  if (standsOnCell(role)) return [];
  if (role === "path") return ["polyline", "polygon"];
  if (role === "spawn") return ["rectangle", "point"];
  return role === "collision"
    ? ["rectangle", "ellipse", "polygon", "polyline"]
    : ["rectangle", "ellipse", "polygon", "point"];
}

export const RoleDot = ({ role }: { role: ObjectRole }): ReactNode => (
  <span className="role-dot" style={{ background: objectRoles[role].color }} aria-hidden />
);

export function SnapOption(): ReactNode {
  const snap = useObjectOptions((options) => options.snap);
  return (
    <span className="row snap-option">
      <Magnet className="muted" aria-hidden />
      <Select
        label="Snap to"
        value={snap}
        options={{ grid: "Snap to tiles", fine: "Snap to quarter tiles", pixel: "Snap to pixels" }}
        onChange={(next) => useObjectOptions.setState({ snap: next })}
      />
    </span>
  );
}

function RoleOptions({ role }: { role: ObjectRole | undefined }): ReactNode {
  useObjectHand();
  useProject(({ project }) => project);
  const kind = placedKind(role);
  return (
    <>
      {role && kind && (
        <div className="tool-picker">
          <RefPicker
            to={kind}
            label={`${objectRoles[role].label} to place`}
            value={thingInHand(role)}
            onChange={(id) => takeThing(role, id)}
          />
        </div>
      )}
      {shapesFor(role).map((shape) => {
        const { title, icon, key } = shapeLooks[shape];
        return (
          <IconButton
            key={shape}
            icon={icon}
            label={title}
            keys={key}
            pressed={shape === shapeInHand(role)}
            onClick={() => takeShape(role, shape)}
          />
        );
      })}
      <Divider />
      <SnapOption />
    </>
  );
}

export const optionsFor =
  (role: ObjectRole | undefined): EditorPart =>
  () => <RoleOptions role={role} />;

export function RolePicker({
  label,
  value,
  onChange,
}: {
  label: string;
  value: ObjectRole;
  onChange: (role: ObjectRole) => void;
}): ReactNode {
  return (
    <Picker
      label={label}
      value={value}
      shown={
        <span className="row">
          <RoleDot role={value} />
          {objectRoles[value].label}
        </span>
      }
      options={() =>
        allRoles.map((role) => ({
          value: role,
          label: objectRoles[role].label,
          icon: <RoleDot role={role} />,
        }))
      }
      onPick={(role) => onChange(role as ObjectRole)}
    />
  );
}

export function AnyRoleOptions(): ReactNode {
  const role = useObjectHand((hand) => hand.role);
  return (
    <>
      <div className="tool-picker">
        <RolePicker
          label="Kind of object"
          value={role}
          onChange={(next) => useObjectHand.setState({ role: next })}
        />
      </div>
      <RoleOptions role={role} />
    </>
  );
}

export function TemplateOptions(): ReactNode {
  useObjectHand();
  const path = useProject(templateInHand);
  return (
    <>
      <div className="tool-picker">
        <Picker
          label="Template to place"
          value={path}
          shown={path && titleOf(path)}
          placeholder="No templates yet"
          options={() => templatePaths().map((value) => ({ value, label: titleOf(value), detail: value }))}
          onPick={(template) => useObjectHand.setState({ template })}
        />
      </div>
      <SnapOption />
    </>
  );
}
