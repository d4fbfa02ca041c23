import { useState, type ReactNode } from "react";
import { FormRow, NumberInput, TextInput } from "../../../ui";

/** A name that is given only once it is typed in full, since a rename rewrites all that uses it. */
export function NameInput({
  label,
  value,
  onChange,
  onDone,
  autoFocus,
}: {
  label: string;
  value: string;
  onChange: (name: string) => void;
  onDone?: () => void;
  autoFocus?: boolean;
}): ReactNode {
  const [typed, setTyped] = useState<string>();
  function finish(name: string | undefined): void {
    setTyped(undefined);
    if (name !== undefined && name.trim() !== value) onChange(name.trim());
    onDone?.();
  }
  return (
    <TextInput
      label={label}
      value={typed ?? value}
      autoFocus={autoFocus}
      onFocus={(event) => event.target.select()}
      onChange={setTyped}
      onBlur={() => finish(typed)}
      onKeyDown={(event) => {
        if (event.key === "Enter") event.currentTarget.blur();
        if (event.key === "Escape") finish(undefined);
      }}
    />
  );
}

interface PairRowProps<Key extends string> {
  label: string;
  /** Each number's key in `value`, with its accessible name. */
  names: Record<Key, string>;
  value: Readonly<Record<NoInfer<Key>, number>>;
  onChange: (change: Partial<Record<Key, number>>) => void;
  limits?: { min?: number; max?: number; step?: number; integer?: boolean };
}

/** Two numbers side by side, such as x and y. */
export function PairRow<Key extends string>({
  label,
  names,
  value,
  onChange,
  limits,
}: PairRowProps<Key>): ReactNode {
  return (
    <FormRow label={label}>
      <div className="row">
        {(Object.keys(names) as Key[]).map((key) => (
          <NumberInput
            key={key}
            label={names[key]}
            title={names[key]}
            value={value[key]}
            {...limits}
            onChange={(number) => onChange({ [key]: number } as Partial<Record<Key, number>>)}
          />
        ))}
      </div>
    </FormRow>
  );
}

export function OpacityRow({
  value,
  onChange,
}: {
  value: number;
  onChange: (opacity: number) => void;
}): ReactNode {
  return (
    <FormRow label="Opacity">
      <NumberInput
        label="Opacity"
        unit="%"
        min={0}
        max={100}
        step={5}
        value={Math.round(value * 100)}
        onChange={(percent) => onChange(percent / 100)}
      />
    </FormRow>
  );
}

/** Our own properties have forms of their own. */
export const isOurs = (name: string): boolean => name.startsWith("ql.");
