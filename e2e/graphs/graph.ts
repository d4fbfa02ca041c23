import type { Locator } from "@playwright/test";
import { expect, type Editor } from "../support/editor";

type Point = { x: number; y: number };

/** Drives the graph in the open tab with the real mouse. */
export function driveGraph({ page }: Editor) {
  const canvas = page.getByRole("region", { name: /^(Dialog graph|Quest graph|Quest overview)$/ });
  const node = (name: string) => canvas.getByRole("group", { name, exact: true });

  /** A point of an element, in fractions of its size, once it has come to rest. */
  async function pointOf(target: Locator | Point, across = 0.5, down = 0.5) {
    if ("x" in target) return target;
    await target.hover({ trial: true, force: true });
    const box = (await target.boundingBox())!;
    return { x: box.x + box.width * across, y: box.y + box.height * down };
  }

  const graph = {
    canvas,
    node,
    pointOf,
    /** A place on the canvas, in fractions of its size. */
    spot: (across: number, down: number) => pointOf(canvas, across, down),
    /** Where a node is picked up: the top edge of its header. */
    grip: (name: string) => pointOf(node(name).locator("header"), 0.7, 0.1),

    async drag(from: Locator | Point, to: Locator | Point, beforeRelease?: () => Promise<unknown>) {
      const [start, end] = [await pointOf(from), await pointOf(to)];
      await page.mouse.move(start.x, start.y);
      await page.mouse.down();
      await page.mouse.move(start.x + 3, start.y);
      await page.mouse.move(end.x, end.y, { steps: 3 });
      await beforeRelease?.();
      await page.mouse.up();
    },

    /** Drags from one of a node's dots to another node, or to a point. */
    join: (from: string, to: string | Point, port = 0) =>
      graph.drag(node(from).locator("[data-port]").nth(port), typeof to === "string" ? node(to) : to),

    async select(name: string, button: "left" | "right" = "left") {
      const { x, y } = await graph.grip(name);
      await page.mouse.click(x, y, { button });
    },

    /** Waits until a node's words have the caret. */
    typingIn: (name: string) => expect(node(name).getByRole("textbox").first()).toBeFocused(),
  };
  return graph;
}

export const line = (id: string, text: string, more = {}) => ({ kind: "line", id, text, ...more });
