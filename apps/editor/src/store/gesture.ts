let focusSession = 0;

/** Starts a new undo step for whatever is typed or slid next. */
export function endFocusSession(): void {
  focusSession += 1;
}

/** Whether keys pressed now are text, or belong to something with keys of its own, like the game. */
export function takesKeys(element: Element | null): boolean {
  const textEntry =
    "textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color], [type=button])";
  return element?.closest(`${textEntry}, [contenteditable=true], [data-takes-keys]`) != null;
}

/** Typing in one field, or one drag of a slider, is one gesture without any form having to say so. */
export function focusGesture(label: string): string | undefined {
  const element = globalThis.document?.activeElement;
  const continuous = element?.matches(
    "textarea, input:not([type=checkbox], [type=radio]), [contenteditable=true]",
  );
  return continuous ? `${focusSession} ${label}` : undefined;
}
