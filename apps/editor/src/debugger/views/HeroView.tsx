import { amountsOf, levelAt, levelTable, statLabels, type HeroAmount } from "@questloom/core";
import type { Session } from "@questloom/runtime";
import type { ReactNode } from "react";
import { useSessionValue } from "../../playtest";
import { change } from "../change";
import { Entry, NumberCell } from "./parts";

const labels: Record<HeroAmount, string> = { gold: "Gold", hp: "HP", mp: "MP", xp: "XP", ...statLabels };
const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];

interface CountProps {
  label: string;
  value: number;
  min?: number;
  max?: number;
  onChange: (value: number) => void;
}

const Count = (props: CountProps): ReactNode => (
  <Entry name={props.label}>
    <NumberCell integer min={0} {...props} />
  </Entry>
);

function Clock({ session }: { session: Session }): ReactNode {
  const clock = useSessionValue(session, ({ state }) => Math.floor(state.clock / MINUTE) * MINUTE);
  const part = (unit: number, value: number) => ({
    value,
    onChange: (to: number) => change({ type: "setTime", clock: clock + (to - value) * unit }),
  });
  return (
    <div role="group" aria-label="Clock" className="debugger-grid narrow">
      <Count label="Day" min={1} {...part(DAY, Math.floor(clock / DAY) + 1)} />
      <Count label="Hour" max={23} {...part(HOUR, Math.floor((clock % DAY) / HOUR))} />
      <Count label="Minute" max={59} {...part(MINUTE, (clock % HOUR) / MINUTE)} />
    </div>
  );
}

export function HeroView({ session }: { session: Session }): ReactNode {
  const content = useSessionValue(session, (now) => now.content);
  useSessionValue(session, ({ state }) => state.party);
  useSessionValue(session, ({ state }) => state.gold);
  const amounts = amountsOf(session.game);
  const levels = levelTable(content);
  const set = (of: HeroAmount, amount: number): void => change({ type: "setAmount", of, amount });
  return (
    <div className="grow scroll padded column">
      <div className="debugger-grid narrow">
        {levels.length > 0 && (
          <Count
            label="Level"
            min={1}
            max={levels.length}
            value={levelAt(content, amounts.xp)}
            onChange={(level) => set("xp", levels[level - 1]?.xp ?? 0)}
          />
        )}
        {(Object.keys(labels) as HeroAmount[]).map((of) => (
          <Count key={of} label={labels[of]} value={amounts[of]} onChange={(amount) => set(of, amount)} />
        ))}
      </div>
      <h2 className="heading">Clock</h2>
      <Clock session={session} />
    </div>
  );
}
