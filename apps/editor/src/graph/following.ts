import { useViewportStore, type Viewport } from "@xyflow/react";
import { useCallback, useEffect, useEffectEvent, useState } from "react";
import { recall, remember } from "../shell";
import { useReveal } from "../store";
import { boxesOf } from "./boxes";
import type { Canvas } from "./commands";
import { boundsOf, overlaps } from "./geometry";
import { select, useVisit, visit } from "./selection";

/** Opens the graph where it was left, and keeps what is visited, revealed or running in view. */
export function useFollowing(
  { graph, camera, focus }: Canvas,
  running: string | undefined,
): { defaultViewport: Viewport | undefined; onMoveEnd: (event: unknown, viewport: Viewport) => void } {
  const { file } = graph;
  const key = `camera.${file}`;
  const [stored] = useState(() => recall<Viewport>(key));
  const ready = useViewportStore(({ width }) => width > 0);
  const visited = useVisit(file);

  const open = useEffectEvent((): void => {
    const all = boxesOf(graph);
    const boxes = graph.nodes.flatMap(({ id }) => all.get(id) ?? []);
    if (!boxes.some((box) => stored && overlaps(box, camera.visible())))
      camera.open(boundsOf(boxes), boxes[0] ?? boundsOf([]));
  });
  const show = useEffectEvent((id: string | undefined): void => {
    const box = id === undefined ? undefined : boxesOf(graph).get(id);
    if (box) camera.show(box);
  });
  useEffect(() => void (ready && open()), [ready]);
  useEffect(() => void (ready && show(visited?.node)), [ready, visited]);
  useEffect(() => void (ready && show(running)), [ready, running]);
  useReveal(file, ({ part, path }) => {
    if (part !== undefined && boxesOf(graph).has(part)) visit(file, part);
    // A value of the file itself is in the inspector while nothing is selected.
    else if (path) select(file, []);
    if (document.activeElement === document.body) focus();
  });
  return { defaultViewport: stored, onMoveEnd: useCallback((_, viewport) => remember(key, viewport), [key]) };
}
