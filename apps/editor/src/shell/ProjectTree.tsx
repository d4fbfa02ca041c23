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
import { currentProject, openTab, reveal, useProject, useView } from "../store";
import { Button, ContextMenu, TextInput, type MenuEntry } from "../ui";
import { actionOf, availableCommands, findCommand, runCommand } from "./commands";
import { useListing } from "./listing";
import { listedPages } from "./registry";
import { treeRows, type TreeRow } from "./tree-rows";

/** Carries a file's path when its row is dragged, so that an actor can be dropped on a map. */
export const FILE_DRAG_TYPE = "application/x-questloom-file";
const ROW_HEIGHT = 26;

export function ProjectTree(): ReactNode {
  const listing = useListing();
  const name = useProject((state) => state.name);
  const current = useView((view) => view.currentFile);
  const [search, setSearch] = useState("");
  const [opened, setOpened] = useState<ReadonlySet<string>>(new Set(["map", "dialog", "quest"]));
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

  const setOpen = (section: string, open: boolean): void =>
    setOpened(new Set(open ? [...opened, section] : [...opened].filter((id) => id !== section)));
  const activate = (row: TreeRow): void => {
    if (row.type === "section") setOpen(row.key, !row.open);
    else reveal({ file: row.key });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[cursor];
    const moveTo = (
      { ArrowDown: cursor + 1, ArrowUp: cursor - 1, Home: 0, End: rows.length - 1 } as Record<string, number>
    )[event.key];
    if (moveTo !== undefined && rows[moveTo]) {
      setCursor(moveTo);
      list.scrollToIndex(moveTo);
    } else if (row?.type === "section" && /^Arrow(Left|Right)$/.test(event.key))
      setOpen(row.key, event.key === "ArrowRight");
    else if (row && event.key === "Enter") activate(row);
    else return;
    event.preventDefault();
  };

  return (
    <nav className="fill panel" aria-label="Project">
      <div className="tree-search">
        <TextInput
          type="search"
          label="Filter files"
          placeholder={`Filter ${name}`}
          value={search}
          onChange={setSearch}
        />
      </div>
      <ContextMenu entries={() => menuFor(rows[cursor])}>
        <div
          ref={scroller}
          className="tree grow scroll"
          role="tree"
          aria-label="Files"
          tabIndex={0}
          aria-activedescendant={`tree-row-${cursor}`}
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
                    aria-label={row.title}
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
      {row.type === "section" && <Chevron className="chevron" aria-hidden />}
      {row.type === "file" && row.broken ? (
        <TriangleAlert className="danger" aria-label="Cannot be read" />
      ) : (
        row.type !== "file" && <row.icon aria-hidden />
      )}
      <span className="clip" dir="auto">
        {row.title}
      </span>
      <small className="grow clip muted">
        {row.type === "file" ? row.folder : row.type === "section" && (row.count || "")}
      </small>
      {create && (
        <Button
          small
          look="ghost"
          className="icon"
          icon={Plus}
          tabIndex={-1}
          title={create.title}
          aria-label={create.title.replace("…", "")}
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

function menuFor(row: TreeRow | undefined): MenuEntry[] {
  if (!row) return [];

  const section = row.type === "file" ? row.section : row.key;
  const create = findCommand(`new.${section}`);
  const general = create ? [actionOf(create)] : [];
  if (row.type === "section" || !currentProject().has(row.key)) return general;
  const target = { path: row.key };
  const actions = availableCommands(target)
    .filter(({ onFiles }) => onFiles)
    .map((command) => actionOf(command, target));
  return [
    { title: "Open", run: () => reveal({ file: row.key }) },
    ...actions,
    ...(general.length ? (["separator", ...general] as const) : []),
  ];
}
