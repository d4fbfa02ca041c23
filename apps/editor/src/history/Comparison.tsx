import { docFromBytes, sameBytes } from "@questloom/project";
import { CircleCheck } from "lucide-react";
import { useEffect, useMemo, useRef, type ReactNode } from "react";
import { mapThumbnail } from "../map";
import { decodeImage, isMedia } from "../store";
import { EmptyState, releaseUrl } from "../ui";
import { changedLines, type Line } from "./changed-lines";
import "./history.css";

const PICTURE_SIDE = 720;
/** A larger map takes too long to read twice over. */
const MOST_DRAWN_BYTES = 4_000_000;

interface Side {
  readonly title: string;
  /** Absent if on this side there is no such file. */
  readonly bytes: Uint8Array | undefined;
}

/** Two versions of a file: as pictures if it is a map or an image, and line by line if it is text. */
export function Comparison({ path, from, to }: { path: string; from: Side; to: Side }): ReactNode {
  const lines = useMemo(() => changedLines(from.bytes, to.bytes), [from.bytes, to.bytes]);
  if (sameBytes(from.bytes, to.bytes))
    return <EmptyState icon={CircleCheck} title="No difference" text="The two are the same." />;
  const hasPicture = isMedia("image", path) || /\.tm[xj]$/i.test(path);
  return (
    <div className="differences grow scroll column" role="region" aria-label="Differences" tabIndex={0}>
      <div className="differences-sides">
        {[from, to].map(({ title, bytes }, index) => (
          <figure key={title} className="column">
            <figcaption className={index === 0 ? "removed" : "added"}>
              <b>{title}</b>
              <span className="muted">
                {bytes ? `${bytes.length.toLocaleString()} bytes` : "no such file"}
              </span>
            </figcaption>
            {hasPicture && bytes && <Picture path={path} bytes={bytes} label={title} />}
          </figure>
        ))}
      </div>
      {lines && lines.length > 0 && <div className="differences-lines">{lines.map(lineView)}</div>}
      {lines?.length === 0 && <p className="muted">They differ only in their line ends or encoding.</p>}
      {!lines && !hasPicture && (
        <p className="muted">These are not text, or differ too much to be shown line by line.</p>
      )}
    </div>
  );
}

function lineView({ kind, pieces }: Line, key: number): ReactNode {
  const Tag = ({ removed: "del", added: "ins", same: "div", gap: "div" } as const)[kind];
  return (
    <Tag key={key} className={kind}>
      {pieces.map(({ text, marked }, index) => (marked ? <mark key={index}>{text}</mark> : text))}
    </Tag>
  );
}

async function pictureOf(path: string, bytes: Uint8Array): Promise<HTMLElement | undefined> {
  if (isMedia("image", path)) {
    const image = await decodeImage(bytes, path);
    releaseUrl(image.src);
    return Object.assign(image, { alt: "" });
  }
  const doc = bytes.length <= MOST_DRAWN_BYTES ? await docFromBytes(path, bytes) : undefined;
  return doc?.type === "map" ? mapThumbnail(path, PICTURE_SIDE, doc.value) : undefined;
}

function Picture({ path, bytes, label }: { path: string; bytes: Uint8Array; label: string }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    let isShown = true;
    void pictureOf(path, bytes)
      .catch(() => undefined)
      .then((picture) => isShown && frame.current?.replaceChildren(picture ?? "This one can't be drawn."));
    return () => void (isShown = false);
  }, [path, bytes]);
  return <div ref={frame} className="differences-picture checker muted" role="img" aria-label={label} />;
}
