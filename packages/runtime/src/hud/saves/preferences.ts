import { languagesOf, type Content } from "@questloom/core";
import { defaultBindings, type Action, type KeyBindings } from "../../input/actions";
import type { Shelf } from "./shelf";

/** Each as a multiple of the game's own speed. 0 shows a line at once. */
export const textSpeeds = { speedSlow: 0.5, speedNormal: 1, speedFast: 2, speedInstant: 0 };
export type TextSpeed = keyof typeof textSpeeds;

interface Options {
  readonly textSpeed: TextSpeed;
  /** Undefined until the player has chosen. */
  readonly language: string | undefined;
  readonly bindings: KeyBindings;
  /** Both from 0 to 1. */
  readonly musicVolume: number;
  readonly soundVolume: number;
}

const KEY = "options";
export const actions = Object.keys(defaultBindings) as Action[];

/** Takes what makes sense of the stored options, and the defaults for the rest. */
function parse(text = ""): Options {
  let stored: (Record<string, unknown> & { bindings?: Record<string, unknown> }) | null;
  try {
    stored = JSON.parse(text) as typeof stored;
  } catch {
    stored = null;
  }
  const { textSpeed, language, bindings, musicVolume, soundVolume } = stored ?? {};
  const volumeOf = (value: unknown): number =>
    typeof value === "number" && value >= 0 && value <= 1 ? value : 1;
  const keysOf = (action: Action): readonly string[] => {
    const keys = bindings?.[action];
    return Array.isArray(keys) && keys.every((key) => typeof key === "string")
      ? keys
      : defaultBindings[action];
  };
  return {
    textSpeed: Object.hasOwn(textSpeeds, String(textSpeed)) ? (textSpeed as TextSpeed) : "speedNormal",
    language: typeof language === "string" ? language : undefined,
    bindings: Object.fromEntries(actions.map((action) => [action, keysOf(action)])) as KeyBindings,
    musicVolume: volumeOf(musicVolume),
    soundVolume: volumeOf(soundVolume),
  };
}

/**
 * Makes `code` an action's first key, in place of the one it had. An action that had `code` gets that one in
 * exchange, so that none is ever left without a key.
 */
export function rebind(bindings: KeyBindings, action: Action, code: string): KeyBindings {
  const replaced = bindings[action][0] ?? code;
  const exchange = (key: string): string => (key === code ? replaced : key === replaced ? code : key);
  const entries = actions.map((each) => [each, bindings[each].map(exchange)] as const);
  const exchanged = Object.fromEntries(entries) as Record<Action, string[]>;
  return bindings[action].length > 0 ? exchanged : { ...exchanged, [action]: [code] };
}

/** What the player has set in the options. It belongs to no profile. */
export class Preferences {
  options: Options;

  constructor(private readonly shelf: Shelf) {
    this.options = parse(shelf.get(KEY));
  }

  change(patch: Partial<Options>): void {
    this.options = { ...this.options, ...patch };
    try {
      this.shelf.set(KEY, JSON.stringify(this.options));
    } catch {
      // With no storage, the options last until the page is closed.
    }
  }

  /** The language that the player chose or, before any choice, the browser's if the game has it. */
  languageIn(content: Content): string | undefined {
    const languages = languagesOf(content);
    const primary = (code: string): string | undefined => code.toLowerCase().split(/[-_]/)[0];
    const browsers = navigator.languages.flatMap((wanted) =>
      languages.filter(({ code }) => primary(code) === primary(wanted)),
    );
    return (languages.find(({ id }) => id === this.options.language) ?? browsers[0])?.id;
  }

  lettersPerSecond({ settings }: Content): number {
    return settings.screens.textSpeed * textSpeeds[this.options.textSpeed];
  }
}
