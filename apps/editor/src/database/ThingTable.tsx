import type { ContentKind } from "@questloom/core";
import { useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDown, ArrowUp, Plus } from "lucide-react";
import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { DpsCell } from "../combat";
import { FieldControl, ThingPicture, type FormValues } from "../forms";
import { commandEntries } from "../shell";
import { Button, Checkbox, ContextMenu, TextInput } from "../ui";
import { fileActions, setCells } from "./actions";
import { valueAt, type Column } from "./columns";
import { sortedIds, visibleColumns, type Sorting } from "./table-view";

interface ThingTableProps {
  kind: ContentKind;
  things: ReadonlyMap<string, object>;
  search: string;
  current: string;
  onPick: (id: string) => void;
}

const ROW_HEIGHT = 31;

function widthOf({ field, label }: Column): number {
  if (field.type === "number" || field.type === "boolean")
    return Math.max(field.type === "number" && field.unit ? 92 : 68, Math.min(132, label.length * 7 + 36));
  return field.type === "text" && (field.multiline || label === "Description") ? 240 : 160;
}

/** Enter and Shift+Enter go down and up a column, as in a spreadsheet. */
function moveOnEnter(event: KeyboardEvent): void {
  const cell = event.target instanceof HTMLInputElement ? event.target.closest("td") : null;
  if (event.key !== "Enter" || !cell) return;
  const row = event.shiftKey
    ? cell.parentElement?.previousElementSibling
    : cell.parentElement?.nextElementSibling;
  row?.children[cell.cellIndex]?.querySelector<HTMLElement>("input, button")?.focus();
}

export function ThingTable({ kind, things, search, current, onPick }: ThingTableProps): ReactNode {
  const [sorting, setSorting] = useState<Sorting>({
    key: kind.name === "level" ? "xp" : "id",
    descending: false,
  });
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  // Rows keep their places while a cell is typed in, or the row would run away from the caret.
  const [held, setHeld] = useState<readonly string[]>();
  const sorted = useMemo(() => sortedIds(things, search, sorting), [things, search, sorting]);
  const ids = held?.length === sorted.length && held.every((id) => things.has(id)) ? held : sorted;
  const columns = useMemo(() => visibleColumns(kind, things), [kind, things]);
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: ids.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    scrollPaddingEnd: ROW_HEIGHT * 2,
  });
  const scrollTo = useEffectEvent((id: string) => ids.includes(id) && list.scrollToIndex(ids.indexOf(id)));
  useEffect(() => void scrollTo(current), [current]);

  const rows = list.getVirtualItems();
  const tick = (some: readonly string[], on: boolean): void =>
    setTicked(new Set(on ? [...ticked, ...some] : [...ticked].filter((id) => !some.includes(id))));
  const rowsOf = (id: string): string[] =>
    ticked.has(id) ? [id, ...ids.filter((other) => other !== id && ticked.has(other))] : [id];
  const heading = (key: string, label: string, width: number): ReactNode => {
    const active = sorting.key === key;
    const Arrow = sorting.descending ? ArrowDown : ArrowUp;
    return (
      <th
        key={key}
        style={{ width }}
        title={`${label} (${key} in a CSV file)`}
        aria-sort={active ? (sorting.descending ? "descending" : "ascending") : undefined}
      >
        <button
          type="button"
          className="row"
          onClick={() => setSorting({ key, descending: active && !sorting.descending })}
        >
          <span className="clip">{label}</span>
          {active && <Arrow aria-hidden />}
        </button>
      </th>
    );
  };

  return (
    <div ref={scroller} className="grow scroll">
      <table className="things" aria-label={kind.plural} aria-rowcount={ids.length + 1}>
        <thead>
          <tr>
            <th style={{ width: 32 }}>
              <Checkbox
                hideLabel
                label="Tick all rows"
                value={ids.length > 0 && ids.every((id) => ticked.has(id))}
                onChange={(on) => tick(ids, on)}
              />
            </th>
            {heading("id", "Id", 160)}
            {kind.name === "weapon" && (
              <th style={{ width: 150 }} className="dps">
                Damage per second
              </th>
            )}
            {columns.map((column) => heading(column.key, column.label, widthOf(column)))}
          </tr>
        </thead>
        <ContextMenu entries={() => commandEntries(...fileActions)}>
          <tbody
            onKeyDown={moveOnEnter}
            onFocus={() => setHeld(ids)}
            onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || setHeld(undefined)}
          >
            <tr aria-hidden style={{ height: rows[0]?.start ?? 0 }} />
            {rows.map(({ index }) => {
              const id = ids[index] ?? "";
              return (
                <tr
                  key={id}
                  aria-label={id}
                  aria-current={id === current}
                  data-ticked={ticked.has(id)}
                  style={{ height: ROW_HEIGHT }}
                  onPointerDown={() => onPick(id)}
                  onFocus={() => onPick(id)}
                >
                  <td>
                    <Checkbox
                      hideLabel
                      label={`Tick ${id}`}
                      value={ticked.has(id)}
                      onChange={(on) => tick([id], on)}
                    />
                  </td>
                  <th scope="row">
                    <span className="row">
                      <ThingPicture kind={kind} id={id} size={24} />
                      <span className="clip">{id}</span>
                    </span>
                  </th>
                  {kind.name === "weapon" && <DpsCell id={id} />}
                  {columns.map((column) => (
                    <td key={column.key}>
                      <Cell
                        column={column}
                        id={id}
                        thing={things.get(id) ?? {}}
                        onChange={(value) => setCells(kind, rowsOf(id), column, value)}
                      />
                    </td>
                  ))}
                </tr>
              );
            })}
            <tr aria-hidden style={{ height: list.getTotalSize() - (rows.at(-1)?.end ?? 0) }} />
          </tbody>
        </ContextMenu>
      </table>
      {ids.length === 0 && <p className="padded muted">Nothing matches “{search}”.</p>}
    </div>
  );
}

function Cell({
  column,
  id,
  thing,
  onChange,
}: {
  column: Column;
  id: string;
  thing: object;
  onChange: (value: unknown) => void;
}): ReactNode {
  const { field, path } = column;
  const label = `${column.label} of ${id}`;
  const value = valueAt(thing, path);
  if (value === undefined)
    return (
      <Button
        small
        look="ghost"
        className="icon absent"
        icon={Plus}
        aria-label={`Add ${label}`}
        onClick={() => onChange(field.default)}
      />
    );
  if (field.type === "text") {
    // A one-line input would drop the line breaks.
    return (
      <TextInput
        label={label}
        value={String(value).replaceAll("\n", "↵")}
        onChange={(text) => onChange(text.replaceAll("↵", "\n"))}
      />
    );
  }
  return (
    <FieldControl
      field={field}
      label={label}
      value={value}
      siblings={valueAt(thing, path.slice(0, -1)) as FormValues}
      onChange={onChange}
    />
  );
}
