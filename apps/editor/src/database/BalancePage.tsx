import "./database.css";
import { settingsFields, type BattleTrial, type Content, type Fields } from "@questloom/core";
import { Scale } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { FieldsForm } from "../forms";
import { runCommand } from "../shell";
import { inSlices, useContent } from "../store";
import { Button, EmptyState, notifyError, Section } from "../ui";
import { BATTLES, levelCount, playBalance, type BalancePoint } from "./balance";
import { LineChart } from "./LineChart";

const heroFields = settingsFields.hero.type === "group" ? settingsFields.hero.fields : {};
const gearFields: Fields = heroFields.items
  ? {
      items: {
        ...heroFields.items,
        label: "Carries",
        help: "Try other gear here. It does not change the game.",
      },
    }
  : {};

const zonesOf = ({ zones }: Content): string[] =>
  [...zones].filter(([, { monsters }]) => monsters.some(Boolean)).map(([id]) => id);

function useBalance(content: Content, items: BattleTrial["items"]): readonly BalancePoint[] {
  const [points, setPoints] = useState<readonly BalancePoint[]>([]);
  useEffect(() => {
    let isWanted = true;
    function* showEach(): Generator<void> {
      let found: BalancePoint[] = [];
      for (const point of playBalance(content, zonesOf(content), items)) {
        if (point) setPoints((found = [...found, point]));
        yield;
      }
    }
    inSlices(showEach(), () => isWanted).catch(notifyError);
    return () => void (isWanted = false);
  }, [content, items]);
  return points;
}

export default function BalancePage(): ReactNode {
  const content = useContent((all) => all);
  const [gear, setGear] = useState({ items: content.settings.hero.items });
  const points = useBalance(content, gear.items);
  const levels = levelCount(content);
  const zones = zonesOf(content).map((id) => ({
    name: content.zones.get(id)?.name || id,
    points: points.filter(({ zone }) => zone === id),
  }));
  if (zones.length === 0) {
    return (
      <EmptyState
        icon={Scale}
        title="Nothing to fight yet"
        text="Make some monsters and put them in a monster zone. This page then plays battles against them, and shows how often the hero wins at each level."
      >
        <Button look="primary" onClick={() => runCommand("new.monster")}>
          New monster
        </Button>
        <Button onClick={() => runCommand("new.zone")}>New monster zone</Button>
      </EmptyState>
    );
  }
  const total = zones.length * levels;
  return (
    <div className="grow panel balance">
      <div className="column scroll" tabIndex={0}>
        <p className="row muted" role="status">
          {points.length < total ? (
            <progress aria-label="Battles played" value={points.length} max={total} />
          ) : (
            `${BATTLES.toLocaleString("en")} battles were played at each level in each zone, by the game's own rules.`
          )}
        </p>
        <LineChart
          title="Win rate by level"
          width={720}
          height={260}
          unit="%"
          max={100}
          levels={levels}
          series={zones.map((zone) => ({
            name: zone.name,
            values: zone.points.map(({ winRate }) => winRate * 100),
          }))}
        />
        <table aria-label="Win rate and turns">
          <thead>
            <tr>
              <th>Zone</th>
              {Array.from({ length: levels }, (_, index) => (
                <th key={index}>Level {index + 1}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {zones.map((zone, index) => (
              <tr key={index}>
                <th scope="row">{zone.name}</th>
                {zone.points.map(({ level, winRate, meanTurns }) => (
                  <td key={level} style={{ background: `oklch(65% 0.16 ${25 + winRate * 125} / 22%)` }}>
                    <b>{Math.round(winRate * 100)}%</b>
                    <small>{meanTurns.toFixed(1)} turns</small>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="scroll">
        <Section title="The hero">
          <FieldsForm fields={gearFields} value={gear} onChange={setGear} />
        </Section>
      </div>
    </div>
  );
}
