import { useVirtualizer } from "@tanstack/react-virtual";
import clsx from "clsx";
import { ChevronDown, ChevronRight, Plus, TriangleAlert } from "lucide-react";
import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { openTab, reveal, useView } from "../store";
import { Button, ContextMenu, IconButton, recall, remember, TextInput, type MenuEntry } from "../ui";
import { fileEntries } from "./CommandButton";
import { actionOf, findCommand, runCommand } from "./commands";
import { useListing } from "./listing";
import { listedPages } from "./registry";
import { noteOf, rowAfterKey, treeRows, type TreeRow } from "./tree-rows";

/** Carries a file's path when its row is dragged, so that an actor can be dropped on a map. */
export const FILE_DRAG_TYPE = "application/x-questloom-file";
const ROW_HEIGHT = 26;
const OPEN_AT_FIRST = ["map", "dialog", "quest"];

export function ProjectTree(): ReactNode {
  const listing = useListing();

  const current = useView((view) => view.currentFile);
  const [search, setSearch] = useState("");
  const [opened, setOpened] = useState<ReadonlySet<string>>(
    () => new Set(recall<string[]>("tree") ?? OPEN_AT_FIRST),
  );
  const [cursor, setCursor] = useState(0);
  const rows = useMemo(() => treeRows(listing, opened, search), [listing, opened, search]);
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 20,
  });

  const follow = useEffectEvent((path: string | undefined) => {
    const index = rows.findIndex(({ key }) => key === path);
    if (index < 0) return;
    setCursor(index);
    list.scrollToIndex(index);
  });
  useEffect(() => follow(current), [current]);

  const setOpen = (section: string, open: boolean): void => {
    const others = [...opened].filter((id) => id !== section);
    const next = open ? [...others, section] : others;
    setOpened(new Set(next));
    remember("tree", next);
  };
  const activate = (row: TreeRow): void => {
    if (row.type === "section") setOpen(row.key, !row.open);
    else reveal({ file: row.key });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[cursor];
    if (!row || event.ctrlKey || event.metaKey || event.altKey) return;
    const moveTo = rowAfterKey(rows, cursor, event.key);
    if (moveTo !== undefined) {
      setCursor(moveTo);
      list.scrollToIndex(moveTo);
    } else if (event.key === "Enter" || event.key === " ") activate(row);
    else if (row.type === "section" && /^Arrow(Left|Right)$/.test(event.key))
      setOpen(row.key, event.key === "ArrowRight");
    else if (row.type === "file" && event.key === "F2") runCommand("file.rename", { path: row.key });
    else return;
    event.preventDefault();
  };

  return (
    <nav className="fill panel" aria-label="Project">
      <div className="tree-search">
        <TextInput
          type="search"
          label="Filter files"
          placeholder="Filter files"
          value={search}
          onChange={(text) => {
            setSearch(text);
            setCursor(text ? 1 : 0);
          }}
          onKeyDown={(event) => event.key === "ArrowDown" && scroller.current?.focus()}
        />
        {rows.length === 0 && <p className="padded muted">No file matches.</p>}
      </div>
      <ContextMenu entries={() => menuFor(rows[cursor], activate)}>
        <div
          ref={scroller}
          className="tree grow scroll"
          role="tree"
          aria-label="Files"
          tabIndex={0}
          aria-activedescendant={
            list.getVirtualItems().some(({ index }) => index === cursor) ? `tree-row-${cursor}` : undefined
          }
          onKeyDown={onKeyDown}
        >
          <div role="none" style={{ height: list.getTotalSize() }}>
            {list.getVirtualItems().map(({ index, start }) => {
              const row = rows[index];
              return (
                row && (
                  <div
                    key={`${row.type} ${row.key}`}
                    id={`tree-row-${index}`}
                    role="treeitem"
                    aria-label={`${row.title} ${noteOf(row)}`.trim()}
                    aria-level={row.type === "file" ? 2 : 1}
                    aria-expanded={row.type === "section" ? row.open : undefined}
                    aria-selected={row.key === current}
                    data-path={row.type === "file" ? row.key : undefined}
                    title={row.type === "file" ? row.key : undefined}
                    className={clsx("tree-row row", row.type, {
                      cursor: index === cursor,
                    })}
                    style={{ top: start, height: ROW_HEIGHT }}
                    draggable={row.type === "file"}
                    onDragStart={(event) => event.dataTransfer.setData(FILE_DRAG_TYPE, row.key)}
                    onPointerDown={() => setCursor(index)}
                    onClick={() => activate(row)}
                  >
                    <RowContent row={row} onCreate={() => setOpen(row.key, true)} />
                  </div>
                )
              );
            })}
          </div>
        </div>
      </ContextMenu>
      <PageLinks />
    </nav>
  );
}

function PageLinks(): ReactNode {
  const active = useView((view) => view.active);
  return (
    <div className="page-links">
      {listedPages().map(({ id, title, icon }) => (
        <Button key={id} look="ghost" icon={icon} pressed={id === active} onClick={() => openTab(id)}>
          {title}
        </Button>
      ))}
    </div>
  );
}

function RowContent({ row, onCreate }: { row: TreeRow; onCreate: () => void }): ReactNode {
  const create = row.type === "section" ? findCommand(`new.${row.key}`) : undefined;
  const Chevron = row.type === "section" && row.open ? ChevronDown : ChevronRight;
  return (
    <>
      {row.type === "section" && (
        <Chevron className={clsx("chevron", { idle: row.count === 0 })} aria-hidden />
      )}
      {row.type === "file" && row.broken ? (
        <TriangleAlert className="danger" aria-label="Cannot be read" />
      ) : (
        row.type !== "file" && <row.icon aria-hidden />
      )}
      <span className="clip" dir="auto">
        {row.title}
      </span>{" "}
      <small className="grow clip muted">{noteOf(row)}</small>
      {create && (
        <IconButton
          small
          icon={Plus}
          tabIndex={-1}
          label={create.title.replace("…", "")}
          onClick={(event) => {
            event.stopPropagation();
            onCreate();
            runCommand(create.id);
          }}
        />
      )}
    </>
  );
}

function menuFor(row: TreeRow | undefined, activate: (row: TreeRow) => void): MenuEntry[] {
  if (!row) return [];

  const section = row.type === "file" ? row.section : row.key;
  const create = findCommand(`new.${section}`);
  const general = create ? [actionOf(create)] : [];
  if (row.type === "section")
    return [{ title: row.open ? "Collapse" : "Expand", run: () => activate(row) }, ...general];
  return [{ title: "Open", run: () => activate(row) }, ...fileEntries(row.key), "separator", ...general];
}
