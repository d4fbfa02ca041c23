export type Direction = "up" | "down" | "left" | "right";

const CONTROLS = "button:not([tabindex]), input, [tabindex='0']";

/** The control that lies most nearly that way from `from`; at an edge, the farthest one the other way. */
export function neighbourOf<T>(
  from: DOMRect,
  others: readonly (readonly [T, DOMRect])[],
  direction: Direction,
): T | undefined {
  const vertical = direction === "up" || direction === "down";
  const sign = direction === "up" || direction === "left" ? -1 : 1;
  const [start, end, sideStart, sideEnd] = vertical
    ? (["top", "bottom", "left", "right"] as const)
    : (["left", "right", "top", "bottom"] as const);
  const placed = others.map(([control, box]) => {
    const ahead = sign > 0 ? box[start] - from[end] : from[start] - box[end];
    const aside = Math.max(0, box[sideStart] - from[sideEnd] + 1, from[sideStart] - box[sideEnd] + 1);
    const offCentre = Math.abs(box[sideStart] + box[sideEnd] - from[sideStart] - from[sideEnd]);
    return { control, ahead, aside, cost: ahead + aside * 4 + offCentre / 100 };
  });
  const onward = placed.filter(({ ahead }) => ahead > -2);
  const choices = onward.length > 0 ? onward : placed.filter(({ aside }) => aside === 0);
  return choices.sort((a, b) => a.cost - b.cost)[0]?.control;
}

/**
 * The menu cursor that keys, gamepad and mouse share. It is a mark of its own, `data-current`, and takes the
 * browser's focus along only while the game has it: a play-test must not pull it out of the editor's forms.
 */
export class Cursor {
  private layer: HTMLElement | undefined;
  private readonly remembered = new WeakMap<HTMLElement, HTMLElement>();
  private hadFocus = false;

  constructor(private readonly game: HTMLElement) {}

  private get controls(): HTMLElement[] {
    return [...(this.layer?.querySelectorAll<HTMLElement>(CONTROLS) ?? [])].filter(
      (each) => each.offsetParent,
    );
  }

  private get current(): HTMLElement | undefined {
    const control = this.layer && this.remembered.get(this.layer);
    return control?.isConnected ? control : undefined;
  }

  /** Call before drawing, which may remove the control that has the focus. */
  noteFocus(): void {
    this.hadFocus = this.game.matches(":focus-within");
  }

  /** Call after drawing, with the top layer. */
  settle(layer: HTMLElement | undefined): void {
    this.layer = layer;
    const first = (): HTMLElement | undefined => this.controls.find((each) => each.matches("[data-first]"));
    const control = this.current ?? first() ?? this.controls.find((each) => each.ariaDisabled !== "true");
    // Someone typing a name keeps the focus while the mouse wanders over the buttons.
    if (layer?.querySelector("input:focus")) return;
    if (control) this.moveTo(control);
    else if (this.hadFocus && !this.game.matches(":focus-within")) this.game.focus({ preventScroll: true });
  }

  /** Follows the mouse or the browser's focus. */
  follow(target: EventTarget | null): void {
    const control = target instanceof Element ? target.closest<HTMLElement>(CONTROLS) : null;
    if (control && control !== this.current && this.layer?.contains(control)) this.mark(control);
  }

  pointAt(selector: string): void {
    const control = this.layer?.querySelector<HTMLElement>(selector);
    if (control) this.moveTo(control);
    control?.scrollIntoView({ block: "nearest" });
  }

  step(direction: Direction): void {
    const { current } = this;
    this.noteFocus();
    if (!current || this.scrolled(current, direction)) return;
    const others = this.controls.filter((each) => each !== current);
    const boxes = others.map((each) => [each, each.getBoundingClientRect()] as const);
    const next = neighbourOf(current.getBoundingClientRect(), boxes, direction);
    if (!next) return;
    this.moveTo(next);
    next.scrollIntoView({ block: "nearest" });
    next.dispatchEvent(new Event("cursor"));
  }

  activate(): void {
    this.current?.click();
  }

  /** A long text that has the cursor scrolls to its end before the cursor leaves it. */
  private scrolled(control: HTMLElement, direction: Direction): boolean {
    if (control.matches("button, input") || direction === "left" || direction === "right") return false;
    const before = control.scrollTop;
    control.scrollTop += (control.clientHeight / 3) * (direction === "up" ? -1 : 1);
    return control.scrollTop !== before;
  }

  private mark(control: HTMLElement): void {
    this.current?.removeAttribute("data-current");
    control.setAttribute("data-current", "");
    if (this.layer) this.remembered.set(this.layer, control);
  }

  private moveTo(control: HTMLElement): void {
    if (control !== this.current) this.mark(control);
    if (this.hadFocus && !control.matches(":focus")) control.focus({ preventScroll: true });
  }
}
