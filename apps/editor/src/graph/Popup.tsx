import type { Point } from "@questloom/tiled";
import { Popover } from "radix-ui";
import { useEffect, type ComponentProps, type ReactNode } from "react";
import { create } from "zustand";
import { OptionList } from "../ui";

interface Shown {
  readonly label: string;
  /** A point in the window, or an element to open below. */
  readonly at: Point | Element;
  readonly content: ReactNode;
  readonly className?: string;
}

const usePopup = create<{ shown?: Shown; opener?: Element | null }>(() => ({}));
const close = (): void => usePopup.setState({ shown: undefined });

/** Gives the keyboard back at once, so that a key typed straight afterwards is not lost. */
function closeAndReturn(): void {
  const { opener } = usePopup.getState();
  close();
  if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
}

/** Opens something over the canvas. All the nodes share the one popover, which keeps each of them light. */
export function popUp({ at, ...shown }: Shown): void {
  const box = at instanceof Element ? at.getBoundingClientRect() : undefined;
  const point = box ? { x: box.left, y: box.bottom + 4 } : at;
  usePopup.setState({ shown: { ...shown, at: point }, opener: document.activeElement });
}

type ListProps = ComponentProps<typeof OptionList>;

/** Opens a searchable list over the canvas. */
export function choose({
  at,
  label,
  options,
  onPick,
  extra,
}: Pick<Shown, "at"> & Omit<ListProps, "options"> & { options: ReturnType<ListProps["options"]> }): void {
  const closingThen = (run: () => void): void => {
    closeAndReturn();
    run();
  };
  const content = (
    <OptionList
      key={label}
      label={label}
      placeholder={`${label}…`}
      options={() => options}
      onPick={(value) => closingThen(() => onPick(value))}
      extra={(search) => {
        const entry = extra?.(search);
        return entry && { ...entry, run: () => closingThen(entry.run) };
      }}
    />
  );
  popUp({ label, at, content, className: "graph-list" });
}

export function Popup(): ReactNode {
  const shown = usePopup((popup) => popup.shown);
  useEffect(() => close, []);
  if (!shown) return null;
  const { x, y } = shown.at as Point;
  return (
    <Popover.Root key={`${shown.label} ${x} ${y}`} open onOpenChange={close}>
      <Popover.Anchor virtualRef={{ current: { getBoundingClientRect: () => new DOMRect(x, y) } }} />
      <Popover.Portal>
        <Popover.Content
          aria-label={shown.label}
          className={`popover floating ${shown.className ?? "graph-form padded"}`}
          align="start"
          collisionPadding={8}
          onEscapeKeyDown={closeAndReturn}
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          {shown.content}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

/** The selected node's element, for a command to open something below. */
export const selectedCard = (): Element =>
  document.querySelector(".graph .selected > .node") ?? document.body;
