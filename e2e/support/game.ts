import { expect, type Page } from "@playwright/test";

const KEYS = { left: "ArrowLeft", right: "ArrowRight", up: "ArrowUp", down: "ArrowDown" };
export type Direction = keyof typeof KEYS;

/** A key is held until this near, in pixels, and tapped from there: a slow machine lets go late. */
const TAP_DISTANCE = 14;
/** The player is taken to be stopped after this many ticks on one spot. */
const STALL_TICKS = 20;

/**
 * Plays the game on a page, in the play-test or exported, with real keys and mouse. Every wait counts the
 * game's own ticks, so none depends on the machine's speed. Positions are the player's feet, in map pixels.
 */
export function gameIn(page: Page) {
  const root = page.locator(".ql-game");

  /** The root's data once `ticks` more have passed, or the game is busy. */
  const after = (ticks: number) =>
    root.evaluate(async ({ dataset }: HTMLElement, ticks) => {
      const until = Number(dataset.tick) + ticks;
      while (Number(dataset.tick) < until && dataset.busy !== "true")
        await new Promise(requestAnimationFrame);
      return { map: dataset.map!, x: Number(dataset.x), y: Number(dataset.y), busy: dataset.busy === "true" };
    }, ticks);

  /** Holds a key until the player is past `limit`, is stopped, is on another map, or is busy. */
  async function holdUntil(direction: Direction, limit: number) {
    const { map } = await after(0);
    await page.keyboard.down(KEYS[direction]);
    await root.evaluate(
      async ({ dataset }: HTMLElement, { direction, limit, map, stallTicks }) => {
        const axis = direction === "left" || direction === "right" ? "x" : "y";
        const sign = direction === "left" || direction === "up" ? -1 : 1;
        let [spot, since] = ["", 0];
        while (dataset.map === map && dataset.busy !== "true" && (limit - Number(dataset[axis])) * sign > 0) {
          if (spot !== `${dataset.x} ${dataset.y}`)
            [spot, since] = [`${dataset.x} ${dataset.y}`, Number(dataset.tick)];
          else if (Number(dataset.tick) - since > stallTicks) return;
          await new Promise(requestAnimationFrame);
        }
      },
      { direction, limit, map, stallTicks: STALL_TICKS },
    );
    await page.keyboard.up(KEYS[direction]);
  }

  /** Walks along one axis. False if a wall, a portal or a dialog ended the walk first. */
  async function walkAlong(axis: "x" | "y", target: number, tolerance: number) {
    const { map } = await after(0);
    for (let stalls = 0, now = await after(0); stalls < 4 && now.map === map && !now.busy;) {
      const gap = target - now[axis];
      if (Math.abs(gap) <= tolerance) return true;
      const direction = axis === "x" ? (gap < 0 ? "left" : "right") : gap < 0 ? "up" : "down";
      if (Math.abs(gap) > TAP_DISTANCE * 2)
        await holdUntil(direction, target - Math.sign(gap) * TAP_DISTANCE);
      else await page.keyboard.press(KEYS[direction]);
      const before = now;
      now = await after(2);
      stalls = before.x === now.x && before.y === now.y ? stalls + 1 : 0;
    }
    return false;
  }

  const game = {
    root,
    position: () => after(0),

    /** Waits until the player can walk, on this map if one is named. */
    async ready(map?: string) {
      if (map) await expect(root).toHaveAttribute("data-map", map);
      await expect(root).toHaveAttribute("data-busy", "false");
      await expect(root.locator("canvas").first()).toBeVisible();
    },

    /** Presses a key, and lets the game hear it. */
    async press(key: string) {
      await page.keyboard.press(key);
      await after(2);
    },

    /** By keys, across and then down, or the other way round. It does not steer round walls, and stops at a portal. */
    async walkTo(x: number, y: number, { tolerance = 3, first = "x" as "x" | "y" } = {}) {
      const { map } = await after(0);
      for (const axis of [first, first === "x" ? "y" : "x", first] as const) {
        if ((await after(0)).map === map) await walkAlong(axis, { x, y }[axis], tolerance);
      }
      return after(0);
    },

    /** Holds a key until something stops the player. */
    async walkUntilStopped(direction: Direction) {
      await holdUntil(direction, direction === "left" || direction === "up" ? -Infinity : Infinity);
      return after(2);
    },

    async walkUntilMap(direction: Direction, map: string) {
      await game.walkUntilStopped(direction);
      await expect(root).toHaveAttribute("data-map", map);
    },

    /** Where a pixel of the map is on the page. It must be in view. */
    async pointOf(x: number, y: number) {
      await expect(root.locator("canvas").first()).toBeVisible();
      const box = (await root.locator("canvas").first().boundingBox())!;
      const [left, top, width, height] = (await root.getAttribute("data-camera"))!.split(" ").map(Number);
      return { x: box.x + ((x - left) / width) * box.width, y: box.y + ((y - top) / height) * box.height };
    },

    /**
     * The colour that the game has drawn at a pixel of the map, as `#rrggbb`. With `awaited`, it looks at every frame
     * until it sees that: looking now and then could fall into step with an animation.
     */
    colorAt: (x: number, y: number, awaited?: string) =>
      root.evaluate(
        async (element: HTMLElement, { x, y, awaited }) => {
          for (;;) {
            // WebGL's picture can be read only in the frame that drew it.
            await new Promise(requestAnimationFrame);
            const [left, top] = element.dataset.camera!.split(" ").map(Number);
            const context = new OffscreenCanvas(1, 1).getContext("2d")!;
            context.drawImage(element.querySelector("canvas")!, left - x, top - y);
            const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
            const color = `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, "0")}`;
            if (color === (awaited ?? color)) return color;
          }
        },
        { x, y, awaited },
      ),

    /** Clicks a pixel of the map, and waits while the player walks there, round any walls, and uses what is there. */
    async click(x: number, y: number) {
      const point = await game.pointOf(x, y);
      await page.mouse.click(point.x, point.y);
      await after(2);
      await root.evaluate(async ({ dataset }: HTMLElement) => {
        while (dataset.walking === "true" && dataset.busy !== "true")
          await new Promise(requestAnimationFrame);
      });
      return after(0);
    },
  };
  return game;
}
