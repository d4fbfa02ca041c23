import { X } from "lucide-react";
import { Dialog } from "radix-ui";
import { createContext, use, useState, type ReactNode } from "react";
import { create } from "zustand";
import { Button } from "./Button";
import { ErrorBoundary } from "./ErrorBoundary";
import { TextInput } from "./inputs";
import { FormRow, leaveEscapeToCompletion } from "./layout";
import { notifyError } from "./toasts";

interface Shown {
  readonly id: number;
  readonly node: ReactNode;
  readonly close: () => void;
}
const useModals = create<{ shown: readonly Shown[] }>(() => ({ shown: [] }));
const CloseContext = createContext(() => {});
let nextId = 0;

/** Shows a `Modal`. Resolves with what is passed to `close`, or undefined if it was dismissed. */
export function showModal<T = void>(
  render: (close: (result?: T) => void) => ReactNode,
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const id = nextId++;
    const close = (result?: T): void => {
      useModals.setState(({ shown }) => ({ shown: shown.filter((each) => each.id !== id) }));
      resolve(result);
    };
    useModals.setState(({ shown }) => ({
      shown: [...shown, { id, node: render(close), close: () => close() }],
    }));
  });
}

export function Modals(): ReactNode {
  return useModals(({ shown }) => shown).map(({ id, node, close }) => (
    <CloseContext key={id} value={close}>
      <ErrorBoundary
        name="A window"
        onError={(error) => {
          close();
          notifyError(`That window stopped working, and was closed. Your work is safe. ${String(error)}`);
        }}
      >
        {node}
      </ErrorBoundary>
    </CloseContext>
  ));
}

/** A modal's frame alone, for one that has no title bar or buttons. */
export function BareModal({
  width,
  label,
  children,
}: {
  width: number;
  label?: string;
  children: ReactNode;
}): ReactNode {
  const close = use(CloseContext);
  const [opener] = useState(document.activeElement);
  const restoreFocus = (event: Event): void => {
    event.preventDefault();
    if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
  };
  return (
    <Dialog.Root open onOpenChange={close}>
      <Dialog.Portal>
        <Dialog.Overlay className="backdrop" />
        <Dialog.Content
          className="modal floating"
          style={{ width }}
          aria-describedby={undefined}
          onCloseAutoFocus={restoreFocus}
          onEscapeKeyDown={leaveEscapeToCompletion}
        >
          {label && <Dialog.Title hidden>{label}</Dialog.Title>}
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

interface ModalProps {
  title: string;
  width?: number;
  /** The main button, which Enter presses. With it comes Cancel. */
  action?: { label: string; run: () => void; disabled?: boolean; danger?: boolean };
  /** More buttons, before the others. */
  footer?: ReactNode;
  children: ReactNode;
}

export function Modal({ title, width = 440, action, footer, children }: ModalProps): ReactNode {
  const close = use(CloseContext);
  return (
    <BareModal width={width}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (action && !action.disabled) action.run();
        }}
      >
        <header>
          <Dialog.Title className="grow clip">{title}</Dialog.Title>
          <Button
            look="ghost"
            className="icon"
            icon={X}
            aria-label="Close"
            tabIndex={action ? -1 : 0}
            onClick={close}
          />
        </header>
        <div className="modal-body column">
          <ErrorBoundary name={title}>{children}</ErrorBoundary>
        </div>
        {(action || footer) && (
          <footer>
            {footer}
            {action && <Button onClick={close}>Cancel</Button>}
            {action && (
              <Button type="submit" look={action.danger ? "danger" : "primary"} disabled={action.disabled}>
                {action.label}
              </Button>
            )}
          </footer>
        )}
      </form>
    </BareModal>
  );
}

interface Question {
  title: string;
  label?: string;
  initial?: string;
  action?: string;
  /** Why this answer will not do, if it will not. */
  problem?: (answer: string) => string | undefined;
}

function Prompt({
  title,
  label = "Name",
  initial = "",
  action = "Create",
  problem,
  close,
}: Question & { close: (answer: string) => void }): ReactNode {
  const [text, setText] = useState(initial);
  const answer = text.trim();
  const fault = answer ? problem?.(answer) : undefined;
  return (
    <Modal title={title} action={{ label: action, disabled: !answer || !!fault, run: () => close(answer) }}>
      <FormRow label={label} stacked>
        <TextInput label={label} value={text} onChange={setText} aria-invalid={!!fault} />
      </FormRow>
      {fault && <p className="danger">{fault}</p>}
    </Modal>
  );
}

/** Asks for one line of text. */
export const ask = (question: Question): Promise<string | undefined> =>
  showModal<string>((close) => <Prompt {...question} close={close} />);
