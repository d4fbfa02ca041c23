import { feetOf, rules, type Box } from "@questloom/core";
import type { Feature, Target } from "./features";
import type { Cell, Layout } from "./layout";

const contains = (outer: Box, inner: Box): boolean =>
  outer.left <= inner.left &&
  outer.top <= inner.top &&
  outer.right >= inner.right &&
  outer.bottom >= inner.bottom;

/** How many separate open stretches a ring has. With more than one, what it surrounds may be the only way between them. */
export const waysIn = (open: readonly boolean[]): number =>
  open.filter((isOpen, index) => isOpen && !open.at(index - 1)).length;

/** Whether the player can walk round a feature, and get at everything else without passing through it. It looks only
 * close by, and is asked before the map is cut into cells. */
export function isAside(layout: Layout, feature: Feature): boolean {
  const { grid } = layout;
  const solids = layout.features.filter(({ kind }) => kind === "solid");
  const [shape, ...more] = feature.shapes;
  if (feature.kind === "portal" || !shape || more.length > 0) return false;
  const margin = rules.grow(shape, Math.max(grid.body.width, grid.body.height));
  const isClose = (box: Box): boolean => rules.gapBetween(margin, box) === 0;
  const others = solids
    .filter((other) => other !== feature)
    .flatMap(({ shapes }) => shapes)
    .filter(isClose);
  const ring = grid.ring(shape);
  const open = ring.map(
    (point) =>
      point >= 0 &&
      layout.labels[point] === 0 &&
      !others.some((other) => rules.overlaps(grid.box(point), other)),
  );
  const ways = waysIn(open);
  if (ways > 1 || !open.includes(true)) return false;
  if (feature.thing.object.role === "item") return true;
  const isSeenFromRing = ({ boxes }: Target): boolean =>
    ring.some((point, index) => open[index] && boxes.some((box) => layout.reaches(point, box)));
  return (
    !layout.features.some(
      (other) =>
        other !== feature &&
        other.thing.object.role !== "item" &&
        other.shapes.some((each) => isClose(each) && !(ways === 0 && contains(each, margin))),
    ) &&
    layout.targets.every(
      (target) =>
        target.thing.object.role === "zone" ||
        !target.boxes.some((box) => rules.gapBetween(shape, box) <= layout.reach + grid.body.width) ||
        isSeenFromRing(target),
    )
  );
}

/** Whether, on a map cut into cells, all that lies round a solid is joined by some longer way, and is all that it hides. */
export function hasDetour(layout: Layout, solid: Feature): boolean {
  const { cells, map } = layout;
  const own = cells.filter(({ features }) => features.includes(solid));
  const crossings = own.flatMap((cell) => cell.crossings);
  const spawns = map.objects.flatMap(({ role, shape }) =>
    role === "spawn" ? (layout.cellAt(feetOf(shape)) ?? []) : [],
  );
  const neighbours = [...new Set(crossings.map(({ to }) => to))].filter((cell) => !own.includes(cell));
  // A dead end with nothing in it is no loss.
  const isEmptyNook = (cell: Cell): boolean =>
    !spawns.includes(cell) &&
    cell.crossings.every(({ to }) => own.includes(to)) &&
    [...cell.near.keys()].every((thing) => thing === solid.thing);
  const around = neighbours.filter((cell) => !isEmptyNook(cell));
  const isJoined = around.every((from) =>
    around.every((to) => from === to || from.crossings.some((each) => each.to === to)),
  );
  const isOpen = around.every(({ features }) => features.every(({ kind }) => kind === "sensor"));
  const addsNothing = own.every(({ features, near }) =>
    around.some(
      (outside) =>
        outside.features.length === features.length - 1 &&
        outside.features.every((feature) => features.includes(feature)) &&
        [...near.keys()].every((thing) => outside.near.has(thing)),
    ),
  );
  return (
    own.length > 0 && isJoined && isOpen && addsNothing && crossings.every(({ from, to }) => from !== to)
  );
}
