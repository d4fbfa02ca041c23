import { NOTE_HEADINGS, type LibgdxImport } from "@questloom/project";
import type { ReactNode } from "react";

export function Lines({
  heading,
  lines,
  open,
}: {
  heading: string;
  lines: readonly string[];
  open?: boolean;
}): ReactNode {
  return (
    lines.length > 0 && (
      <details className="libgdx-part" open={open}>
        <summary>
          {heading} <span className="muted">{lines.length}</span>
        </summary>
        <ul aria-label={heading}>
          {lines.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      </details>
    )
  );
}

export const Counts = ({ label, counts }: { label: string; counts: LibgdxImport["counts"] }): ReactNode => (
  <ul className="libgdx-counts" aria-label={label}>
    {counts.map(({ label: kind, count }) => (
      <li key={kind}>
        <span className="muted">{kind}</span> <b>{count}</b>
      </li>
    ))}
  </ul>
);

export function Report({ counts, notes }: LibgdxImport): ReactNode {
  return (
    <>
      <Counts label="Imported" counts={counts} />
      {Object.entries(NOTE_HEADINGS).map(([kind, heading]) => (
        <Lines
          key={kind}
          heading={heading}
          open={kind === "warning"}
          lines={notes.filter((note) => note.kind === kind).map(({ text }) => text)}
        />
      ))}
    </>
  );
}
