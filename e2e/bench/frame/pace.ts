// The browser's frame limit is off, and every frame is told that a sixtieth of a second has passed. So each
// engine does one whole step and one whole drawing per frame, as fast as the machine allows.
const nextFrame = window.requestAnimationFrame.bind(window);
let gameTime = 0;
let waiting: FrameRequestCallback[] = [];
window.requestAnimationFrame = (callback) => waiting.push(callback);

/** Runs this many frames, or as many as fit in the time, and tells how many, and the milliseconds of each. */
export const play = (most: number, time = Infinity) =>
  new Promise<{ frames: number; whole: number }>((resolve) => {
    const began = performance.now();
    let frames = 0;
    nextFrame(function frame() {
      const taken = performance.now() - began;
      if (frames === most || taken > time) return resolve({ frames, whole: taken / frames });
      frames++;
      nextFrame(frame);
      const due = waiting;
      waiting = [];
      gameTime += 1000 / 60;
      for (const callback of due) callback(gameTime);
    });
  });
