import clsx from "clsx";
import { useState, type ComponentProps, type KeyboardEvent, type ReactNode } from "react";

/** `label` is the control's accessible name. To show it too, put the control in a `FormRow`. */
type Props<Tag extends "input" | "textarea" | "select", T> = Omit<
  ComponentProps<Tag>,
  "value" | "onChange"
> & {
  label: string;
  value: T;
  onChange: (value: T) => void;
};

export function TextInput({ label, onChange, className, ...rest }: Props<"input", string>): ReactNode {
  return (
    <input
      dir="auto"
      autoComplete="off"
      aria-label={label}
      className={clsx("input", className)}
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}

/** Grows with its text. */
export function TextArea({ label, onChange, className, ...rest }: Props<"textarea", string>): ReactNode {
  return (
    <textarea
      dir="auto"
      rows={2}
      aria-label={label}
      className={clsx("input", className)}
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}

interface NumberLimits {
  min?: number;
  max?: number;
  step?: number;
  integer?: boolean;
  unit?: string;
}

/** Where a number has no limit of its own. Tiled keeps whole numbers in 32 bits, and JSON rounds huge ones. */
const LARGEST = 1_000_000_000;

/** Reports only numbers within its limits, while letting "-" or "" stand as they are typed. */
export function NumberInput(
  props: Omit<Props<"input", number>, keyof NumberLimits> & NumberLimits,
): ReactNode {
  const { value, onChange, min = -LARGEST, max = LARGEST, step = 1, integer, unit, ...rest } = props;
  const [typed, setTyped] = useState<string>();
  const parse = (text: string): number | undefined => {
    const number = text.trim() === "" ? NaN : Number(text.replace(",", "."));
    const fits =
      Number.isFinite(number) && number >= min && number <= max && (!integer || Number.isInteger(number));
    return fits ? number : undefined;
  };
  const stepByArrow = (event: KeyboardEvent): void => {
    const direction = event.key === "ArrowUp" ? 1 : event.key === "ArrowDown" ? -1 : 0;
    if (direction === 0) return;
    event.preventDefault();
    setTyped(undefined);
    const next = value + direction * step * (event.shiftKey ? 10 : 1);
    onChange(Math.min(max, Math.max(min, Number(next.toFixed(8)))));
  };
  return (
    <span className="with-unit">
      <TextInput
        dir="ltr"
        inputMode="decimal"
        value={typed ?? String(Number(value.toFixed(6)))}
        aria-invalid={typed !== undefined && parse(typed) === undefined}
        onChange={(text) => {
          setTyped(text);
          const number = parse(text);
          if (number !== undefined) onChange(number);
        }}
        onFocus={(event) => event.target.select()}
        onBlur={() => setTyped(undefined)}
        onKeyDown={stepByArrow}
        {...rest}
      />
      {unit && <span>{unit}</span>}
    </span>
  );
}

export function Checkbox({
  label,
  hideLabel,
  value,
  onChange,
  ...rest
}: Props<"input", boolean> & { hideLabel?: boolean }): ReactNode {
  return (
    <label className="checkbox">
      <input
        type="checkbox"
        aria-label={label}
        checked={value}
        onChange={(event) => onChange(event.target.checked)}
        {...rest}
      />
      {!hideLabel && label}
    </label>
  );
}

/** One of a few fixed options, given as value → label. For a long list, use `Picker`. */
export function Select<T extends string>(
  props: Props<"select", T> & { options: Readonly<Record<T, string>> },
): ReactNode {
  const { label, options, onChange, className, ...rest } = props;
  return (
    <select
      aria-label={label}
      className={clsx("input", className)}
      onChange={(event) => onChange(event.target.value as T)}
      {...rest}
    >
      {Object.entries<string>(options).map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** `#rrggbb` or `#rrggbbaa`, by swatch or typed. */
export function ColorInput({ label, value, onChange }: Props<"input", string>): ReactNode {
  const [typed, setTyped] = useState<string>();
  const isColor = (text: string): boolean => /^#([\da-f]{6}|[\da-f]{8})$/i.test(text);
  return (
    <span className="row">
      <TextInput
        type="color"
        label={`${label} swatch`}
        value={value.slice(0, 7)}
        onChange={(rgb) => onChange(rgb + value.slice(7))}
      />
      <TextInput
        label={label}
        value={typed ?? value}
        aria-invalid={typed !== undefined && !isColor(typed)}
        onBlur={() => setTyped(undefined)}
        onChange={(text) => {
          setTyped(text);
          if (isColor(text)) onChange(text.toLowerCase());
        }}
      />
    </span>
  );
}
