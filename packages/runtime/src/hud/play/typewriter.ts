const segmenter = new Intl.Segmenter();

/** The first `count` letters and the rest, never splitting an emoji or an accented letter. */
export function splitAfter(text: string, count: number): [typed: string, rest: string] {
  const end = count < text.length ? (segmenter.segment(text).containing(count)?.index ?? 0) : text.length;
  return [text.slice(0, end), text.slice(end)];
}

/** Reveals a text letter by letter. */
export class Typewriter {
  private startedAt = 0;
  private frame = 0;

  constructor(
    private readonly lettersPerSecond: () => number,
    private readonly changed: () => void,
  ) {}

  restart(): void {
    this.startedAt = performance.now();
  }

  finish(): void {
    this.startedAt = -Infinity;
    this.changed();
  }

  /** What has been typed, and what is still to come. While some is, `changed` is called on the next frame. */
  split(text: string): [typed: string, rest: string] {
    const speed = this.lettersPerSecond();
    const count = speed > 0 ? Math.floor(((performance.now() - this.startedAt) / 1000) * speed) : Infinity;
    const [typed, rest] = splitAfter(text, count);
    cancelAnimationFrame(this.frame);
    if (rest) this.frame = requestAnimationFrame(this.changed);
    return [typed, rest];
  }
}
