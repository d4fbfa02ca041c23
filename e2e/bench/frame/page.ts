const WARM_UP = 120;
const FRAMES = 400;

// The browser's frame limit is off, and every frame is told that a sixtieth of a second has passed. So each
// engine does one whole step and one whole drawing per frame, as fast as the machine allows.
const nextFrame = window.requestAnimationFrame.bind(window);
let [scriptTime, gameTime] = [0, 0];
window.requestAnimationFrame = (callback) =>
  nextFrame(() => {
    const before = performance.now();
    callback(gameTime);
    scriptTime += performance.now() - before;
  });

async function pass(frames: number) {
  for (let frame = 0; frame < frames; frame++) {
    await new Promise(nextFrame);
    gameTime += 1000 / 60;
  }
}

/** Milliseconds a frame. */
async function measure(engine: "ours" | "WEBGL" | "CANVAS") {
  if (engine === "ours") await (await import("./ours")).start();
  else await (await import("./phaser")).start(engine);
  document.dispatchEvent(new KeyboardEvent("keydown", { code: "ArrowRight" }));
  await pass(WARM_UP);
  const [began, scriptBefore] = [performance.now(), scriptTime];
  await pass(FRAMES);
  return { script: (scriptTime - scriptBefore) / FRAMES, whole: (performance.now() - began) / FRAMES };
}

export type Measure = typeof measure;
Object.assign(window, { measure });
