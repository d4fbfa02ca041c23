import { emitterLayerFields, labelOf, type EmitterLayer } from "@questloom/core";
import { colorAt } from "@questloom/runtime";
import { useState, type ReactNode } from "react";
import { ColorInput } from "../ui";
import { CurveEditor } from "./CurveEditor";

interface CurvesProps {
  layer: EmitterLayer;
  onChange: (label: string, patch: Partial<EmitterLayer>, gesture?: object) => void;
}

const inOrder = <Point extends { at: number }>(points: readonly Point[]): Point[] =>
  points.toSorted((a, b) => a.at - b.at);

function Titled({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="column">
      <h3>{label}</h3>
      {children}
    </div>
  );
}

function ValueCurve({
  name,
  layer,
  onChange,
}: CurvesProps & { name: "sizeCurve" | "alphaCurve" }): ReactNode {
  const label = labelOf(name, emitterLayerFields[name]);
  const points = inOrder(layer[name]);
  const ends = [
    { at: 0, value: points[0]?.value ?? 1 },
    ...points,
    { at: 1, value: points.at(-1)?.value ?? 1 },
  ];
  const line = ends.map(({ at, value }) => `${at},${1 - value}`).join(" ");
  return (
    <Titled label={label}>
      <CurveEditor
        label={label}
        points={points}
        pointAt={(at, value) => ({ at, value })}
        onChange={(next, gesture) => onChange(`Change ${label.toLowerCase()}`, { [name]: next }, gesture)}
      >
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden>
          <polygon points={`0,1 ${line} 1,1`} />
          <polyline points={line} />
        </svg>
      </CurveEditor>
    </Titled>
  );
}

function ColorCurve({ layer, onChange }: CurvesProps): ReactNode {
  const label = labelOf("colorCurve", emitterLayerFields.colorCurve);
  const points = inOrder(layer.colorCurve);
  const [wanted, choose] = useState(0);
  const chosen = Math.min(wanted, points.length - 1);
  const point = points[chosen];
  const change = (colorCurve: EmitterLayer["colorCurve"], gesture?: object): void =>
    onChange(`Change ${label.toLowerCase()}`, { colorCurve }, gesture);
  const hexAt = (at: number): string =>
    `#${colorAt(points, at)
      .map((channel) => channel.toString(16).padStart(2, "0"))
      .join("")}`;
  const stops = [hexAt(0), ...points.map(({ at, color }) => `${color} ${at * 100}%`), hexAt(1)];
  return (
    <Titled label={label}>
      <CurveEditor
        label={label}
        points={points}
        pointAt={(at) => ({ at, color: hexAt(at) })}
        onChange={change}
        chosen={chosen}
        onChoose={choose}
      >
        <div className="curve-colors" style={{ background: `linear-gradient(to right, ${stops.join()})` }} />
      </CurveEditor>
      {point && (
        <ColorInput
          label="Colour of the point"
          value={point.color}
          onChange={(color) => change(points.with(chosen, { ...point, color }))}
        />
      )}
    </Titled>
  );
}

/** How a layer's particles change from birth, on the left, to death. */
export function Curves(props: CurvesProps): ReactNode {
  return (
    <div className="curves">
      <ValueCurve name="sizeCurve" {...props} />
      <ValueCurve name="alphaCurve" {...props} />
      <ColorCurve {...props} />
    </div>
  );
}
