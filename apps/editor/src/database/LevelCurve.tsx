import { labelOf, levelTable, statsFields } from "@questloom/core";
import type { ReactNode } from "react";
import { useContent } from "../store";
import { LineChart } from "./LineChart";

export function LevelCurve(): ReactNode {
  const levels = useContent(levelTable);
  const stats = Object.entries(statsFields).map(([key, field]) => ({
    name: labelOf(key, field),
    values: levels.map((level) => level.stats[key as keyof typeof statsFields]),
  }));
  return (
    <div className="level-curve">
      <LineChart
        title="XP by level"
        levels={levels.length}
        series={[{ name: "XP needed", values: levels.map(({ xp }) => xp) }]}
      />
      <LineChart title="Stats by level" levels={levels.length} series={stats} />
    </div>
  );
}
