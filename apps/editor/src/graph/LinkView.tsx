import { BaseEdge, getBezierPath, getSmoothStepPath, useInternalNode, type EdgeProps } from "@xyflow/react";
import type { ReactNode } from "react";

const CLEARANCE = 14;
type Span = { top: number; bottom: number };

/** A link that runs backwards goes between its two nodes, or above both, instead of through them. */
function LinkView(props: EdgeProps): ReactNode {
  const { sourceX, sourceY, sourcePosition, targetX, targetY, targetPosition } = props;
  const ends = { sourceX, sourceY, sourcePosition, targetX, targetY, targetPosition };
  const [upper, lower] = [useInternalNode(props.source), useInternalNode(props.target)]
    .map((node) => ({
      top: node?.position.y ?? 0,
      bottom: (node?.position.y ?? 0) + (node?.measured.height ?? 0),
    }))
    .sort((a, b) => a.top - b.top) as [Span, Span];
  const centerY = (lower.top - upper.bottom > CLEARANCE ? lower.top : upper.top) - CLEARANCE;
  const [path] =
    targetX > sourceX - 24
      ? getBezierPath(ends)
      : getSmoothStepPath({ ...ends, centerY, offset: 16, borderRadius: 12 });
  return <BaseEdge path={path} interactionWidth={16} />;
}

export const edgeTypes = { link: LinkView };
