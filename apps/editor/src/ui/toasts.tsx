import { CircleAlert, Info, X } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import { Button } from "./Button";

interface Toast {
  readonly message: string;
  readonly error?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const useToasts = create<{ toasts: readonly Toast[] }>(() => ({ toasts: [] }));
const dismiss = (toast: Toast): void =>
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((each) => each !== toast) }));

/** Says something at the foot of the window for a few seconds. */
export function notify(message: string, options: Omit<Toast, "message"> = {}): void {
  const toast = { message, ...options };
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((each) => each.message !== message), toast].slice(-3),
  }));
  setTimeout(() => dismiss(toast), toast.error || toast.action ? 12_000 : 4000);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const notifyError = (error: unknown): void => notify(messageOf(error), { error: true });

export function Toasts(): ReactNode {
  return (
    <div className="toasts column" aria-live="polite">
      {useToasts(({ toasts }) => toasts).map((toast) => (
        <div key={toast.message} className="toast floating row" role={toast.error ? "alert" : undefined}>
          {toast.error ? (
            <CircleAlert className="danger" aria-hidden />
          ) : (
            <Info className="muted" aria-hidden />
          )}
          <span className="grow">{toast.message}</span>
          {toast.action && (
            <Button
              small
              onClick={() => {
                dismiss(toast);
                toast.action?.run();
              }}
            >
              {toast.action.label}
            </Button>
          )}
          <Button
            small
            look="ghost"
            className="icon"
            icon={X}
            aria-label="Dismiss"
            onClick={() => dismiss(toast)}
          />
        </div>
      ))}
    </div>
  );
}
