/** A task that is due at most once at a time. */
export class Alarm {
  private timer?: ReturnType<typeof setTimeout>;
  private firstSetAt = 0;
  private isOff = false;

  constructor(private readonly task: () => unknown) {}

  get isSet(): boolean {
    return this.timer !== undefined;
  }

  /** Does nothing if it is set already. */
  set(ms: number): void {
    if (this.isSet) return;
    this.firstSetAt = Date.now();
    this.ringIn(ms);
  }

  /** Sets it afresh, unless it has been put off for `longestMs` by now. */
  putOff(ms: number, longestMs: number): void {
    if (!this.isSet) this.set(ms);
    else if (Date.now() - this.firstSetAt < longestMs) this.ringIn(ms);
  }

  clear(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** Clears it for good. */
  turnOff(): void {
    this.clear();
    this.isOff = true;
  }

  private ringIn(ms: number): void {
    this.clear();
    if (this.isOff) return;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.task();
    }, ms);
  }
}
