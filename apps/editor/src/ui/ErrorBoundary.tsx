import { TriangleAlert } from "lucide-react";
import { Component, type ReactNode } from "react";
import { Button } from "./Button";
import { EmptyState } from "./layout";

interface ErrorBoundaryProps {
  name: string;
  /** For a bar, where there is room for one line only. */
  inline?: boolean;
  /** For what has no place of its own in the window: hears of the exception, and nothing is shown. */
  onError?: (error: unknown) => void;
  children: ReactNode;
}

/** How browsers, and Vite, say that code could not be fetched. A page never asks for the same module twice. */
const NOT_FETCHED = /dynamically imported module|importing a module script|unable to preload/i;

/** Keeps an exception inside one panel, so that the others go on working. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError?.(error);
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (error === undefined) return this.props.children;
    if (this.props.onError) return null;
    const title = `${this.props.name} stopped working`;
    const retry = (): void => this.setState({ error: undefined });
    if (this.props.inline) {
      return (
        <Button small look="ghost" icon={TriangleAlert} title={String(error)} onClick={retry}>
          {title}. Try again
        </Button>
      );
    }
    if (NOT_FETCHED.test(String(error))) {
      const text =
        "The server did not answer. Once it does, reload the page: your edits will be brought back.";
      return (
        <EmptyState icon={TriangleAlert} title={`${this.props.name} could not be loaded`} text={text}>
          <Button onClick={() => location.reload()}>Reload</Button>
        </EmptyState>
      );
    }
    return (
      <EmptyState
        icon={TriangleAlert}
        title={title}
        text={`Your work is safe, and the rest of the editor still works.\n${String(error)}`}
      >
        <Button onClick={retry}>Try again</Button>
      </EmptyState>
    );
  }
}
