import { modFits } from "@questloom/core";
import type { ReactNode } from "react";
import { useContent } from "../store";
import "./combat.css";
import { shownDps } from "./figures";

const MOST_ROWS = 4;

/** A cell of the table of weapons. */
export function DpsCell({ id }: { id: string }): ReactNode {
  const dps = useContent((content) => {
    const weapon = content.weapons.get(id);
    return weapon && shownDps(content, weapon);
  });
  return <td className="dps">{dps}</td>;
}

/** Heads the form of a weapon or a mod: the damage per second, alone and with what it can be paired with. */
export function DamageSummary({ kind, id }: { kind: string; id: string }): ReactNode {
  const content = useContent((all) => all);
  const weapon = kind === "weapon" ? content.weapons.get(id) : undefined;
  const mod = kind === "mod" ? content.mods.get(id) : undefined;
  const rows = [
    ...[...content.mods].flatMap(([other, each]) =>
      weapon && modFits(each, id) && !weapon.mods.includes(other)
        ? { label: `With ${each.name || other}`, value: String(shownDps(content, weapon, [other])) }
        : [],
    ),
    ...[...content.weapons].flatMap(([other, each]) =>
      mod && modFits(mod, other) && !each.mods.includes(id)
        ? {
            label: each.name || other,
            value: `${shownDps(content, each)} → ${shownDps(content, each, [id])}`,
          }
        : [],
    ),
  ];
  if (!weapon && rows.length === 0) return null;
  return (
    <div className="damage-summary" role="group" aria-label="Damage per second">
      <p className="row">
        <b className="grow">Damage per second</b>
        {weapon && <strong>{shownDps(content, weapon)}</strong>}
      </p>
      {rows.slice(0, MOST_ROWS).map(({ label, value }, index) => (
        <p key={index} className="row">
          <span className="grow clip">{label}</span>
          {value}
        </p>
      ))}
      <small className="muted">With reloads, if every shot hits, before defence and the attack stat.</small>
    </div>
  );
}
