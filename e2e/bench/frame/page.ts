import { play } from "./pace";
import type { View } from "./scene";

const stage = {
  async start(engine: "ours" | "WEBGL" | "CANVAS", view: View) {
    if (engine === "ours") return (await import("./ours")).start(view);
    let isStarted = false;
    void (await import("./phaser")).start(engine, view).then(() => (isStarted = true));
    while (!isStarted) await play(1);
  },

  play,
};

export type Stage = typeof stage;
Object.assign(window, { stage });
