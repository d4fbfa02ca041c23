import { targetAt, type Place, type Span } from "@questloom/core";
import { useVirtualizer } from "@tanstack/react-virtual";
import clsx from "clsx";
import { useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { iconOf } from "../shell";
import { currentContent, currentProject, reveal } from "../store";
import "./references.css";

export interface Result {
  readonly place: Place;
  readonly icon?: ReactNode;
  readonly text: ReactNode;
  /** Shown faintly after it. */
  readonly note?: string;
}

const ROW_HEIGHT = 26;
const CONTEXT_BEFORE = 24;
const CONTEXT_AFTER = 200;

/** A value with one stretch of it marked, and what would replace that. */
export function Excerpt({
  value,
  span,
  replacement,
}: {
  value: string;
  span?: Span;
  replacement?: string;
}): ReactNode {
  const { from, to } = span ?? { from: 0, to: value.length };
  return (
    <bdi>
      {from > CONTEXT_BEFORE && "…"}
      {value.slice(Math.max(0, from - CONTEXT_BEFORE), from)}
      {replacement ? <del>{value.slice(from, to)}</del> : <mark>{value.slice(from, to)}</mark>}
      {replacement && <ins>{replacement}</ins>}
      {value.slice(to, to + CONTEXT_AFTER)}
    </bdi>
  );
}

/** Which node, task or object of its file a place lies in. */
function partLabel(place: Place): string {
  if (place.part === undefined) return "";
  const content = currentContent();
  const object = content.maps.get(place.file)?.objects.find(({ id }) => `${id}` === place.part);
  return targetAt(content, place)?.label ?? (object ? `${object.role} #${object.id}` : "");
}

type Row = { readonly file: string; readonly count: number } | Result;

function underFiles(results: readonly Result[]): Row[] {
  const byFile = new Map<string, Result[]>();
  for (const result of results) {
    if (!byFile.get(result.place.file)?.push(result)) byFile.set(result.place.file, [result]);
  }
  return [...byFile].flatMap(([file, inFile]) => [{ file, count: inFile.length }, ...inFile]);
}

function FileHeading({ file, count }: { file: string; count: number }): ReactNode {
  const Icon = iconOf(file, currentProject().get(file));
  return (
    <>
      <Icon aria-hidden className="muted" />
      <span className="clip">{file}</span>
      <span className="badge">{count}</span>
    </>
  );
}

interface ResultListProps {
  label: string;
  results: readonly Result[];
  /** Called after a row has been opened. */
  onOpen?: () => void;
}

/** Places under the names of their files. A click or Enter goes there. */
export function ResultList({ label, results, onOpen }: ResultListProps): ReactNode {
  const rows = useMemo(() => underFiles(results), [results]);
  const [cursor, setCursor] = useState(-1);
  const [id, scroller] = [useId(), useRef<HTMLDivElement>(null)];
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 10,
  });
  const open = (index: number): void => {
    const row = rows[index];
    if (!row) return;
    setCursor(index);
    reveal("place" in row ? row.place : { file: row.file });
    onOpen?.();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const moves: Record<string, number> = {
      ArrowDown: cursor + 1,
      ArrowUp: cursor - 1,
      Home: 0,
      End: rows.length - 1,
    };
    const next = moves[event.key];
    if (event.key === "Enter") open(cursor);
    else if (next === undefined) return;
    else if (rows[next]) {
      setCursor(next);
      list.scrollToIndex(next);
    }
    event.preventDefault();
  };
  return (
    <div
      ref={scroller}
      className="results grow scroll"
      role="listbox"
      aria-label={label}
      aria-activedescendant={rows[cursor] && `${id}-${cursor}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div role="none" style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => {
          const row = rows[index] as Row;
          return (
            <div
              key={index}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === cursor}
              className={clsx("result row", { "result-file": "file" in row })}
              style={{ top: start, height: ROW_HEIGHT }}
              onClick={() => open(index)}
            >
              {"file" in row ? (
                <FileHeading {...row} />
              ) : (
                <>
                  {row.icon}
                  <span className="clip" title={typeof row.text === "string" ? row.text : undefined}>
                    {row.text}
                  </span>
                  <small className="clip muted">
                    {[partLabel(row.place), row.note].filter(Boolean).join(" · ")}
                  </small>
                </>
              )}
            </div>
          );
        })}
      </div>
    </div>
  );
}
