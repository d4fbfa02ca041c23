import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import { Tooltip as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { keysLabel } from "./keys";

export const Keys = ({ keys }: { keys: string }): ReactNode => <kbd>{keysLabel(keys)}</kbd>;

export function Tooltip({
  label,
  keys,
  children,
}: {
  label: ReactNode;
  keys?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Radix.Root>
      {/* Focus that a dialog or menu hands over is not the user asking what the button does. */}
      <Radix.Trigger
        asChild
        onFocus={(event) =>
          event.relatedTarget?.closest("[role=dialog], [role=menu]") !== null && event.preventDefault()
        }
      >
        {children}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="tooltip floating" sideOffset={6} collisionPadding={6}>
          {label}
          {keys && <Keys keys={keys} />}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface ButtonProps extends ComponentProps<"button"> {
  icon?: LucideIcon;
  look?: "plain" | "primary" | "ghost" | "danger";
  small?: boolean;
  pressed?: boolean;
}

export function Button({
  icon: Icon,
  look,
  small,
  pressed,
  className,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-pressed={pressed}
      className={clsx("button", look, { small }, className)}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

/** One of a `.tab-buttons` row. The tooltip names it where there is only room for its icon. */
export function TabButton({ label, keys, ...rest }: IconButtonProps): ReactNode {
  return (
    <Tooltip label={label} keys={keys}>
      <Button look="ghost" aria-label={label} {...rest}>
        <span>{label}</span>
      </Button>
    </Tooltip>
  );
}

interface IconButtonProps extends ButtonProps {
  icon: LucideIcon;
  label: string;
  keys?: string;
}

export function IconButton({ label, keys, className, ...rest }: IconButtonProps): ReactNode {
  return (
    <Tooltip label={label} keys={keys}>
      <Button look="ghost" aria-label={label} className={clsx("icon", className)} {...rest} />
    </Tooltip>
  );
}
