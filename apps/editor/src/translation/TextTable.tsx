import type { Language, TextEntry } from "@questloom/core";
import { useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useRef, type ReactNode } from "react";
import { useContent } from "../store";
import { TextRow } from "./TextRow";

interface TextTableProps {
  code: string;
  language: Language;
  texts: readonly TextEntry[];
  /** A text to bring into view. */
  wanted: { readonly id: string } | undefined;
}

export function TextTable({ code, language, texts, wanted }: TextTableProps): ReactNode {
  const original = useContent(({ settings }) => settings.language.name);
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: texts.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => texts[index]?.id ?? index,
    estimateSize: () => 48,
    overscan: 8,
  });
  const wantedIndex = wanted ? texts.findIndex(({ id }) => id === wanted.id) : -1;
  useEffect(() => {
    if (wantedIndex >= 0) list.scrollToIndex(wantedIndex);
  }, [list, wanted, wantedIndex]);
  const focusRow = (index: number): void =>
    scroller.current?.querySelector<HTMLElement>(`[data-index="${index}"] textarea`)?.focus();

  return (
    <div role="table" aria-label="Texts" aria-rowcount={texts.length + 1} className="fill grow texts">
      <div role="row" className="text-row heading">
        {["Where", original, language.name || code, "Status"].map((title, column) => (
          <div key={column} role="columnheader">
            {title}
          </div>
        ))}
      </div>
      <div role="rowgroup" ref={scroller} className="grow scroll">
        <div role="none" style={{ height: list.getTotalSize(), position: "relative" }}>
          {list.getVirtualItems().map(({ index, key, start }) => (
            <div
              key={key}
              ref={list.measureElement}
              role="row"
              aria-rowindex={index + 2}
              data-index={index}
              className={index === wantedIndex ? "text-row flash" : "text-row"}
              style={{ top: start }}
            >
              <TextRow
                code={code}
                language={language}
                entry={texts[index] as TextEntry}
                onNext={() => focusRow(index + 1)}
              />
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
