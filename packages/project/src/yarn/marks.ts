import { parseJson, type Effect } from "@questloom/core";

/*
 * How an export says what Yarn has no words for, in forms that Yarn Spinner accepts and passes over, and how
 * an import reads them back.
 */

/** The command that carries an effect, and the header of a node that only exists to be gone to. */
export const MARK = "questloom";
/** A comment after a `jump` or `detour` that stands for a plain edge. */
export const EDGE_COMMENT = `${MARK}: edge`;

const escape = (text: string, unsafe: RegExp): string =>
  text.replace(unsafe, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`);
const unescape = (text: string): string =>
  text.replace(/%([0-9a-f]{2})/g, (_all, code: string) => String.fromCharCode(parseInt(code, 16)));

type MarkName = "hide" | "speaker" | "actor" | "weight" | "start" | "stay";

/** A hashtag, without its `#`. */
export const markTag = (name: MarkName, value?: string): string =>
  `ql:${name}${value === undefined ? "" : `:${escape(value, /[% \t#$<]/g)}`}`;

export const isMarkTag = (tag: string): boolean => tag.startsWith("ql:");

/** The value of a mark among some hashtags; empty if it has none, undefined if it is not there. */
export function readMark(tags: readonly string[], name: MarkName): string | undefined {
  const tag = tags.find((each) => `${each}:`.startsWith(`ql:${name}:`));
  return tag && unescape(tag.slice(`ql:${name}:`.length));
}

/** `questloom giveItem "item":"key"`: the effect's JSON, without the braces that Yarn would evaluate. */
export const effectCommand = ({ kind, ...values }: Effect): string =>
  `${MARK} ${kind} ${escape(JSON.stringify(values).slice(1, -1), /[%{}>]/g)}`.trim();

/** Undefined for any other command. Throws if it is not JSON. */
export function readEffectCommand(command: string): Effect | undefined {
  const [, kind, values = ""] = new RegExp(`^${MARK} (\\w+)(?: (.*))?$`, "s").exec(command) ?? [];
  return kind === undefined ? undefined : { kind, ...(parseJson(`{${unescape(values)}}`, "") as object) };
}

/** Yarn's functions about nodes, and the queries that they become once the node's dialog is added. */
export const NODE_FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ["visited", "visited"],
  ["visited_count", "visits"],
  ["has_any_content", "hasContent"],
]);

export const isYarnName = (name: string): boolean =>
  /^[\p{L}\p{So}_][\p{L}\p{So}\p{N}\p{M}\u200d_]*$/u.test(name);

/** The query that one of Yarn's functions becomes. Most keep their names. */
export const queryNameOf = (name: string): string =>
  NODE_FUNCTIONS.get(name) ?? (name === "format_invariant" ? "string" : name);
