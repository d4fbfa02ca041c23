import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import { Popover as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { Group, Separator, useDefaultLayout } from "react-resizable-panels";
import { recall, remember } from "./remembered";

export const Toolbar = ({ label, children }: { label: string; children: ReactNode }): ReactNode => (
  <div role="toolbar" aria-label={label} className="toolbar">
    {children}
  </div>
);

export const Divider = (): ReactNode => <span className="divider" />;

/** A titled part of an inspector or a page. */
export function Section({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="section" aria-label={title}>
      <header>
        <h2 className="grow clip">{title}</h2>
        {actions}
      </header>
      <div className="column">{children}</div>
    </section>
  );
}

interface FormRowProps extends ComponentProps<"div"> {
  label: string;
  help?: string;
  /** The label goes above the control instead of beside it. */
  stacked?: boolean;
}

export function FormRow({ label, help, stacked, children, className, ...rest }: FormRowProps): ReactNode {
  return (
    <div className={clsx("form-row", { stacked }, className)} {...rest}>
      <span>{label}</span>
      <div>{children}</div>
      {help && <small>{help}</small>}
    </div>
  );
}

interface EmptyStateProps {
  icon?: LucideIcon;
  title: string;
  text?: ReactNode;
  /** Buttons for what to do next. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, text, children }: EmptyStateProps): ReactNode {
  return (
    <div className="empty">
      {Icon && <Icon aria-hidden />}
      <h2>{title}</h2>
      {text && <p>{text}</p>}
      {children && <div className="row">{children}</div>}
    </div>
  );
}

interface SplitProps {
  /** The name that its sizes are remembered under. */
  id: string;
  /** The ids of the panels that are showing, where some may be hidden. */
  panels?: string[];
  vertical?: boolean;
  children: ReactNode;
}

const sizes = { getItem: (key: string) => recall<string>(key) ?? null, setItem: remember };

/** Resizable `Panel`s, with a `SplitHandle` between each two. */
export function Split({ id, panels, vertical, children }: SplitProps): ReactNode {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id,
    storage: sizes,
    panelIds: panels,
    onlySaveAfterUserInteractions: true,
  });
  return (
    <Group
      className="grow"
      orientation={vertical ? "vertical" : "horizontal"}
      defaultLayout={defaultLayout}
      onLayoutChanged={onLayoutChanged}
    >
      {children}
    </Group>
  );
}

export const SplitHandle = (): ReactNode => <Separator className="split" aria-label="Resize panels" />;

interface PopoverProps extends Pick<Radix.PopoverProps, "open" | "onOpenChange">, Radix.PopoverContentProps {
  label: string;
  trigger: ReactNode;
}

export function Popover({
  label,
  trigger,
  open,
  onOpenChange,
  className = "padded",
  ...rest
}: PopoverProps): ReactNode {
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange} modal>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onEscapeKeyDown={leaveEscapeToCompletion}
          className={clsx("popover floating", className)}
          {...rest}
        />
      </Radix.Portal>
    </Radix.Root>
  );
}

/** While a list of completions is open, Escape closes that list and not what holds it. */
export function leaveEscapeToCompletion(event: KeyboardEvent): void {
  if (event.target instanceof Element && event.target.closest("[data-takes-escape]")) event.preventDefault();
}
