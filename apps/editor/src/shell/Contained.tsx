import type { ComponentType, ReactNode } from "react";
import { ErrorBoundary } from "../ui";

/** Bars or their items, each kept from taking the rest of the editor down with it. */
export const Contained = ({ parts }: { parts: readonly ComponentType[] }): ReactNode =>
  parts.map((Part, index) => (
    <ErrorBoundary key={index} name="Part of this bar" inline>
      <Part />
    </ErrorBoundary>
  ));
