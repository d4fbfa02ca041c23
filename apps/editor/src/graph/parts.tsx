import type { Effect, GraphNote } from "@questloom/core";
import clsx from "clsx";
import { CircleHelp, Zap, type LucideIcon } from "lucide-react";
import type { ComponentProps, CSSProperties, KeyboardEvent, ReactNode } from "react";
import { useConditionSummary, useEffectSummaries } from "../forms";
import { runCommand } from "../shell";
import { ColorInput, FormRow, matchesKeys, Section, TextArea } from "../ui";
import type { Tone } from "./model";
import { changeNote } from "./notes";

interface NodeTextProps extends Omit<ComponentProps<typeof TextArea>, "onKeyDown"> {
  /** The name that `visit` gives it the caret by. */
  field: string;
  /** Shortcuts, as for commands. One that returns false leaves its key to the text. */
  keys?: Readonly<Record<string, (element: HTMLTextAreaElement) => unknown>>;
}

/** The browser's own undo knows only this field, and would not take back a node that Enter has made. */
const historyKeys: NonNullable<NodeTextProps["keys"]> = {
  "Mod+Z": () => runCommand("edit.undo"),
  "Mod+Shift+Z": () => runCommand("edit.redo"),
  "Mod+Y": () => runCommand("edit.redo"),
};

/** Words that are typed on a node. */
export function NodeText({ field, keys, ...rest }: NodeTextProps): ReactNode {
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    // Enter also ends a word in Chinese and Japanese input. Safari tells that only by the key code.
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;
    const action = Object.entries({ ...historyKeys, ...keys }).find(([each]) =>
      matchesKeys(each, event),
    )?.[1];
    if (action && action(event.currentTarget) !== false) event.preventDefault();
  };
  return (
    <TextArea
      rows={1}
      className="node-text nodrag nopan"
      data-field={field}
      onKeyDown={onKeyDown}
      {...rest}
    />
  );
}

interface ChipProps {
  icon?: LucideIcon;
  tone?: Tone;
  /** Gets the chip, to open something below it. */
  onOpen: (chip: Element) => void;
}

/** A fact on a node, in words. A click edits it. */
export function Chip({
  icon: Icon,
  tone = "muted",
  onOpen,
  children,
}: ChipProps & { children: ReactNode }): ReactNode {
  return (
    <button
      type="button"
      className={`chip nodrag is-${tone}`}
      onClick={(event) => onOpen(event.currentTarget)}
    >
      {Icon && <Icon aria-hidden />}
      <span dir="auto">{children}</span>
    </button>
  );
}

export function ConditionChip({
  condition,
  lead = "If",
  ...chip
}: ChipProps & { condition: string; lead?: string }): ReactNode {
  const summary = useConditionSummary(condition);
  return (
    summary && (
      <Chip icon={CircleHelp} tone="warning" {...chip}>
        {lead} {summary}
      </Chip>
    )
  );
}

export function EffectChips({
  effects,
  lead,
  ...chip
}: ChipProps & { effects: readonly Effect[]; lead?: string }): ReactNode {
  return useEffectSummaries(effects).map((summary, index) => (
    <Chip key={index} icon={Zap} tone="good" {...chip}>
      {lead} {summary}
    </Chip>
  ));
}

/** A small button on a node, which shows while the pointer or the caret is there. */
export function NodeTool({
  icon: Icon,
  label,
  onOpen,
  className,
}: Required<Omit<ChipProps, "tone">> & { label: string; className?: string }): ReactNode {
  return (
    <button
      type="button"
      tabIndex={-1}
      className={clsx("node-tool nodrag", className)}
      aria-label={label}
      title={label}
      onClick={(event) => onOpen(event.currentTarget)}
    >
      <Icon aria-hidden />
    </button>
  );
}

export function NoteView({ file, note }: { file: string; note: GraphNote }): ReactNode {
  const change = (text: string): void => changeNote(file, { ...note, text });
  if (note.kind === "comment") {
    return (
      <div className="node-comment">
        <NodeText
          field="text"
          label="Comment"
          placeholder="A note. Players never see it."
          value={note.text}
          onChange={change}
        />
      </div>
    );
  }
  return (
    <div className="node-group" style={{ "--tone": note.color || undefined } as CSSProperties}>
      <header>
        <NodeText
          field="text"
          label="Group title"
          placeholder="Group"
          value={note.text}
          onChange={change}
          keys={{ Enter: (field) => field.closest<HTMLElement>(".graph")?.focus() }}
        />
      </header>
    </div>
  );
}

export function NoteInspector({ file, note }: { file: string; note: GraphNote }): ReactNode {
  return (
    <Section title={note.kind === "group" ? "Group" : "Comment"}>
      <TextArea label="Text" value={note.text} onChange={(text) => changeNote(file, { ...note, text })} />
      {note.kind === "group" && (
        <FormRow label="Colour">
          <ColorInput
            label="Colour"
            value={note.color}
            onChange={(color) => changeNote(file, { ...note, color })}
          />
        </FormRow>
      )}
    </Section>
  );
}
