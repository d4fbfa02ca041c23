/** How long work may hold the page before it lets a frame through. */
const SLICE_MS = 10;

/**
 * Runs long work a slice at a time, so that the page keeps answering. Resolves with what `steps` returns, or with
 * nothing once `isWanted`, which is asked before each slice, says no.
 */
export async function inSlices<Result>(
  steps: Iterator<unknown, Result>,
  isWanted: () => boolean = () => true,
): Promise<Result | undefined> {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve));
    if (!isWanted()) return undefined;
    for (const end = performance.now() + SLICE_MS; performance.now() < end;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  }
}
