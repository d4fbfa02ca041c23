/** What `installClock` leaves on the window. */
interface Clock {
  /** Stops the clock, which runs by itself while the page opens. */
  hold(): void;
  /** Moves on, runs the timers that are then due and all that they start, and lets the page draw once. */
  pass(ms: number): Promise<void>;
}

declare global {
  var clock: Clock;
}

/**
 * Runs in the page, after `installStillness`: time and chance become ours. Playwright's clock would not do, since it
 * lets a fetch or a render end between two timers on one machine and after both on another.
 */
export function installClock(seed: number) {
  const EPOCH = Date.UTC(2030, 0, 1);
  const HELD_AT = 86_400_000;
  const timers = new Map<number, { at: number; every?: number; run: () => void }>();
  const frames = new Map<number, FrameRequestCallback>();
  let [now, lastId, chance] = [0, 0, seed];

  const schedule =
    (repeats: boolean) =>
    (callback: (...args: unknown[]) => void, ms = 0, ...args: unknown[]) => {
      const every = repeats ? Math.max(1, ms) : undefined;
      timers.set(++lastId, { at: now + ms, every, run: () => callback(...args) });
      return lastId;
    };

  /** An exception is uncaught, as it would be in a real timer. */
  function call(callback: () => void) {
    try {
      callback();
    } catch (error) {
      reportError(error);
    }
  }

  function runTimers() {
    const due = [...timers].filter(([, { at }]) => at <= now).sort(([, a], [, b]) => a.at - b.at);
    for (const [id, timer] of due) {
      if (!timers.has(id)) continue;
      if (timer.every) timer.at = now + timer.every;
      else timers.delete(id);
      call(timer.run);
    }
    return due.length > 0;
  }

  function runFrame() {
    const due = [...frames];
    for (const [id, callback] of due) if (frames.delete(id)) call(() => callback(now));
    return due.length > 0;
  }

  const running = setInterval(() => ((now += 20), runTimers(), runFrame()), 20);
  const stopRunning = clearInterval.bind(window, running);

  const roll = () => (chance = (Math.imul(chance, 1664525) + 1013904223) >>> 0);
  Math.random = () => roll() / 2 ** 32;
  crypto.getRandomValues = ((numbers: Uint32Array) => {
    numbers.forEach((_, index) => (numbers[index] = roll() >>> (32 - 8 * numbers.BYTES_PER_ELEMENT)));
    return numbers;
  }) as typeof crypto.getRandomValues;

  Date.now = () => EPOCH + now;
  performance.now = () => now;
  Object.defineProperty(Event.prototype, "timeStamp", { get: () => now });
  Object.assign(window, {
    setTimeout: schedule(false),
    setInterval: schedule(true),
    clearTimeout: (id: number) => timers.delete(id),
    clearInterval: (id: number) => timers.delete(id),
    requestAnimationFrame: (callback: FrameRequestCallback) => (frames.set(++lastId, callback), lastId),
    cancelAnimationFrame: (id: number) => frames.delete(id),
  });

  window.clock = {
    hold() {
      stopRunning();
      [now, chance] = [HELD_AT, seed];
    },
    async pass(ms) {
      now += ms;
      for (let isBusy = [runTimers(), runFrame()].includes(true); isBusy; isBusy = runTimers()) {
        await stillness.quiet();
      }
    },
  };
}
