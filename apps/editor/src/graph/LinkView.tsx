import { BaseEdge, getBezierPath, getSmoothStepPath, useInternalNode, type EdgeProps } from "@xyflow/react";
import type { ReactNode } from "react";

/** A link that runs backwards goes round, above its two nodes, instead of through them. */
function LinkView(props: EdgeProps): ReactNode {
  const { sourceX, sourceY, sourcePosition, targetX, targetY, targetPosition } = props;
  const ends = { sourceX, sourceY, sourcePosition, targetX, targetY, targetPosition };
  const sourceTop = useInternalNode(props.source)?.position.y ?? sourceY;
  const targetTop = useInternalNode(props.target)?.position.y ?? targetY;
  const centerY = Math.min(sourceTop, targetTop) - 14;
  const [path] =
    targetX > sourceX - 24
      ? getBezierPath(ends)
      : getSmoothStepPath({ ...ends, centerY, offset: 16, borderRadius: 12 });
  return <BaseEdge path={path} interactionWidth={16} />;
}

export const edgeTypes = { link: LinkView };
