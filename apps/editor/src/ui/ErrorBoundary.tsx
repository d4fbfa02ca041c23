import { TriangleAlert } from "lucide-react";
import { Component, type ReactNode } from "react";
import { Button } from "./Button";
import { EmptyState } from "./layout";

interface ErrorBoundaryProps {
  name: string;
  /** For a bar, where there is room for one line only. */
  inline?: boolean;
  children: ReactNode;
}

/** Keeps an exception inside one panel, so that the others go on working. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (error === undefined) return this.props.children;
    const title = `${this.props.name} stopped working`;
    const retry = (): void => this.setState({ error: undefined });
    if (this.props.inline) {
      return (
        <Button small look="ghost" icon={TriangleAlert} title={String(error)} onClick={retry}>
          {title}. Try again
        </Button>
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
