import { X } from "lucide-react";
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import { closeTab, openTab, useView } from "../store";
import { ContextMenu, type MenuEntry } from "../ui";
import { fileEntries } from "./CommandButton";
import { iconOf, titleOf } from "./files";
import { useListing } from "./listing";

const TAB_DRAG_TYPE = "application/x-questloom-tab";

function moveTab(tab: string, to: number): void {
  useView.setState(({ tabs }) =>
    tabs.includes(tab) ? { tabs: tabs.filter((each) => each !== tab).toSpliced(to, 0, tab) } : {},
  );
}

function menuFor(tab: string, tabs: readonly string[]): MenuEntry[] {
  const closing = (title: string, some: readonly string[]): MenuEntry => ({
    title,
    disabled: some.length === 0,
    run: () => some.forEach(closeTab),
  });
  return [
    closing("Close", [tab]),
    closing(
      "Close others",
      tabs.filter((other) => other !== tab),
    ),
    closing("Close those to the right", tabs.slice(tabs.indexOf(tab) + 1)),
    closing("Close all", tabs),
    "separator",
    ...fileEntries(tab),
  ];
}

export function Tabs(): ReactNode {
  const tabs = useView((view) => view.tabs);
  const active = useView((view) => view.active);
  const listing = useListing();
  const strip = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const selected = strip.current?.querySelector<HTMLElement>("[aria-selected=true]");
    selected?.scrollIntoView({ inline: "nearest", block: "nearest" });
    if (strip.current?.contains(document.activeElement)) selected?.focus();
  }, [active]);

  const onKeyDown = (event: KeyboardEvent, index: number): void => {
    const next =
      event.key === "ArrowRight" ? tabs[index + 1] : event.key === "ArrowLeft" ? tabs[index - 1] : undefined;
    if (!next) return;
    event.preventDefault();
    openTab(next);
  };

  if (tabs.length === 0) return null;
  return (
    <div
      ref={strip}
      className="tabs"
      role="tablist"
      aria-label="Open documents"
      onWheel={(event) => (event.currentTarget.scrollLeft += event.deltaY)}
    >
      {tabs.map((tab, index) => {
        const Icon = iconOf(tab, listing.get(tab));
        return (
          <ContextMenu key={tab} entries={() => menuFor(tab, tabs)}>
            <div
              role="tab"
              className="tab row"
              aria-selected={tab === active}
              tabIndex={tab === active ? 0 : -1}
              title={listing.has(tab) ? tab : undefined}
              draggable
              onDragStart={(event) => event.dataTransfer.setData(TAB_DRAG_TYPE, tab)}
              onDragOver={(event) =>
                event.dataTransfer.types.includes(TAB_DRAG_TYPE) && event.preventDefault()
              }
              onDrop={(event) => moveTab(event.dataTransfer.getData(TAB_DRAG_TYPE), index)}
              onClick={() => openTab(tab)}
              onAuxClick={(event) => event.button === 1 && closeTab(tab)}
              onKeyDown={(event) => onKeyDown(event, index)}
            >
              <Icon aria-hidden />
              <span className="clip" dir="auto">
                {titleOf(tab)}
              </span>
              <X
                className="close"
                aria-hidden
                onClick={(event) => {
                  event.stopPropagation();
                  closeTab(tab);
                }}
              />
            </div>
          </ContextMenu>
        );
      })}
    </div>
  );
}
