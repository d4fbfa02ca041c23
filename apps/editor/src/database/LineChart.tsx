import type { ReactNode } from "react";

interface Series {
  readonly name: string;
  /** One for each level, from 1. */
  readonly values: readonly number[];
}

interface LineChartProps {
  title: string;
  series: readonly Series[];
  levels: number;
  /** The top of the scale. By default, a round number above the values. */
  max?: number;
  unit?: string;
  width?: number;
  height?: number;
}

const MARGIN = { left: 44, right: 12, top: 10, bottom: 22 };
const GRID_LINES = [0, 0.25, 0.5, 0.75, 1];

/** Neighbours in the list are far apart in hue. */
const seriesColor = (index: number): string =>
  `light-dark(oklch(52% 0.17 ${285 + index * 137.5}), oklch(76% 0.14 ${285 + index * 137.5}))`;

function roundedUp(value: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(Math.max(value, 4)));
  return ([1, 2, 4, 6, 8, 10].find((factor) => factor * magnitude >= Math.max(value, 4)) ?? 10) * magnitude;
}

/** Values by the hero's level. */
export function LineChart({
  title,
  series,
  levels,
  max,
  unit = "",
  width = 360,
  height = 170,
}: LineChartProps): ReactNode {
  const top = max ?? roundedUp(Math.max(0, ...series.flatMap(({ values }) => values)));
  const x = (index: number): number =>
    MARGIN.left + (width - MARGIN.left - MARGIN.right) * (levels > 1 ? index / (levels - 1) : 0.5);
  const y = (value: number): number =>
    height - MARGIN.bottom - ((height - MARGIN.top - MARGIN.bottom) * value) / top;
  const ticks = Array.from({ length: levels }, (_, index) => index).filter(
    (index) => index % Math.ceil(levels / 12) === 0,
  );
  return (
    <figure className="chart">
      <figcaption className="heading">{title}</figcaption>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        style={{ maxWidth: width * 1.15 }}
        role="img"
        aria-label={title}
      >
        {GRID_LINES.map((part) => (
          <g key={part}>
            <line x1={MARGIN.left} x2={width - MARGIN.right} y1={y(top * part)} y2={y(top * part)} />
            <text x={MARGIN.left - 8} y={y(top * part) + 4} textAnchor="end">{`${top * part}${unit}`}</text>
          </g>
        ))}
        {ticks.map((index) => (
          <text key={index} x={x(index)} y={height - 4} textAnchor="middle">
            {index + 1}
          </text>
        ))}
        {series.map(({ name, values }, number) => (
          <g key={number} style={{ color: seriesColor(number) }}>
            <polyline points={values.map((value, index) => `${x(index)},${y(value)}`).join(" ")} />
            {values.map((value, index) => (
              <circle key={index} cx={x(index)} cy={y(value)} r={3}>
                <title>{`${name} at level ${index + 1}: ${Math.round(value)}${unit}`}</title>
              </circle>
            ))}
          </g>
        ))}
      </svg>
      <div className="legend">
        {series.map(({ name }, number) => (
          <span key={number}>
            <i style={{ background: seriesColor(number) }} />
            {name}
          </span>
        ))}
      </div>
    </figure>
  );
}
