import { TriangleAlert } from "lucide-react";
import { Component, type ReactNode } from "react";
import { Button } from "./Button";
import { EmptyState } from "./layout";

/** Keeps an exception inside one panel, so that the others go on working. */
export class ErrorBoundary extends Component<{ name: string; children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (error === undefined) return this.props.children;
    return (
      <EmptyState
        icon={TriangleAlert}
        title={`${this.props.name} stopped working`}
        text={`Your work is safe, and the rest of the editor still works.\n${String(error)}`}
      >
        <Button onClick={() => this.setState({ error: undefined })}>Try again</Button>
      </EmptyState>
    );
  }
}
