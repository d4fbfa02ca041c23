import type { Page } from "@playwright/test";

/** The times between the animation frames that the page shows during `action`. */
    y: Math.floor(index / 20) * 300 + (index % 4 === 2 ? 130 : 0),
  });
  return { start: "n0", nodes, layout: Object.fromEntries(nodes.map(({ id }, index) => [id, spot(index)])) };
}
