const isApple = /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? "");

type KeyEvent = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

function parseKeys(keys: string): { modifiers: string[]; key: string } {
  const modifiers = keys.split(/\+(?=.)/);
  return { key: modifiers.pop() ?? "", modifiers };
}

/** Whether an event is the shortcut `keys`, written as "Mod+Shift+Z", "B", "F5", "Space" or "Mod++". */
export function matchesKeys(keys: string, event: KeyEvent): boolean {
  const { key, modifiers } = parseKeys(keys);
  // Many layouts need Shift for a digit or a sign, so there it is no modifier.
  const shiftIsPartOfKey = /^[^a-z]$/i.test(key) && !modifiers.includes("Shift");
  return (
    modifiers.includes("Mod") === (event.ctrlKey || event.metaKey) &&
    modifiers.includes("Alt") === event.altKey &&
    (shiftIsPartOfKey || modifiers.includes("Shift") === event.shiftKey) &&
    characterOf(event, modifiers.includes("Shift")) === key.toLowerCase()
  );
}

/** The character typed, so Ctrl+Z is right on AZERTY. A layout with no Latin letters falls back on position. */
function characterOf({ key, code }: KeyEvent, shifted: boolean): string {
  if (key === " ") return "space";
  const [, letter, digit] = /^(?:Key(\w)|Digit(\d))$/.exec(code) ?? [];
  const isAscii = /^[ -~]+$/.test(key);
  if (digit && (shifted || !isAscii)) return digit;
  return (isAscii ? key : (letter ?? key)).toLowerCase();
}

const names: Record<string, string> = {
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  Escape: "Esc",
  ...(isApple ? { Mod: "⌘", Shift: "⇧", Alt: "⌥" } : { Mod: "Ctrl" }),
};

/** A shortcut as this computer's users would write it. */
export function keysLabel(keys: string): string {
  const { key, modifiers } = parseKeys(keys);
  return [...modifiers, key].map((name) => names[name] ?? name).join(isApple ? "" : "+");
}

/** The way that each arrow key points on screen, by `event.key`. */
export const arrowDirections: Readonly<Record<string, { readonly x: number; readonly y: number }>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
