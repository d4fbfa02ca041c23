const segmenter = new Intl.Segmenter();

/** Reveals a text letter by letter, never splitting an emoji or an accented letter. */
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
    const end = count < text.length ? (segmenter.segment(text).containing(count)?.index ?? 0) : text.length;
    cancelAnimationFrame(this.frame);
    if (end < text.length) this.frame = requestAnimationFrame(this.changed);
    return [text.slice(0, end), text.slice(end)];
  }
}
