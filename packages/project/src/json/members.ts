import type { Node } from "jsonc-parser";

/** An object's property or an array's item, with the space and comments that travel with it. */
export interface Member {
  readonly lead: string;
  readonly body: string;
  /** Between the body and its comma. */
  readonly beforeComma: string;
  /** The rest of the member's line. */
  readonly trail: string;
}

export interface Members {
  /** From the opening bracket to the end of its line. */
  readonly head: string;
  readonly members: readonly Member[];
  /** What follows the last member's line, with the closing bracket. */
  readonly tail: string;
  readonly trailingComma: boolean;
}

const TRIVIA = /\/\/[^\r\n]*|\/\*[^]*?\*\/|\r?\n|,/g;

/** Where a token stands in the text between two members, not counting those in comments. */
function find(gap: string, isWanted: (token: string) => boolean): number {
  for (const match of gap.matchAll(TRIVIA)) if (isWanted(match[0])) return match.index;
  return -1;
}

function splitGap(gap: string): { beforeComma: string; comma: boolean; trail: string; lead: string } {
  const comma = find(gap, (token) => token === ",");
  const rest = gap.slice(comma + 1);
  const lineEnd = Math.max(
    0,
    find(rest, (token) => token.endsWith("\n")),
  );
  return {
    beforeComma: gap.slice(0, Math.max(0, comma)),
    comma: comma >= 0,
    trail: rest.slice(0, lineEnd),
    lead: rest.slice(lineEnd),
  };
}

export const endOf = (node: Node): number => node.offset + node.length;

/** Takes an object or array apart so that `joinMembers` gives the same text again. */
export function splitMembers(text: string, container: Node): Members {
  const children = container.children ?? [];
  const startOf = (index: number): number => children[index]?.offset ?? endOf(container) - 1;
  let gap = splitGap(text.slice(container.offset + 1, startOf(0)));
  const head = text.charAt(container.offset) + gap.trail;
  const members = children.map((child, index) => {
    const { lead } = gap;
    gap = splitGap(text.slice(endOf(child), startOf(index + 1)));
    return {
      lead,
      body: text.slice(child.offset, endOf(child)),
      beforeComma: gap.beforeComma,
      trail: gap.trail,
    };
  });
  return { head, members, tail: gap.lead + text.charAt(endOf(container) - 1), trailingComma: gap.comma };
}

export function joinMembers({ head, members, tail, trailingComma }: Members, newline: string): string {
  const pieces = [head];
  members.forEach(({ lead, body, beforeComma, trail }, index) => {
    const comma = trailingComma || index < members.length - 1 ? "," : "";
    pieces.push(lead + body + beforeComma + comma + trail);
  });
  pieces.push(tail);
  // A member that has moved must not end up inside the line comment of the one now before it.
  const endsInComment = (index: number): boolean =>
    (index === 0 ? head : (members[index - 1]?.trail ?? "")).includes("//");
  return pieces
    .map(
      (piece, index) =>
        (index > 0 && endsInComment(index - 1) && !/^\r?\n/.test(piece) ? newline : "") + piece,
    )
    .join("");
}

/** Whether there is a comment anywhere in a piece of JSON. */
export const hasComment = (json: string): boolean => json.replace(/"(?:[^"\\]|\\.)*"/g, "").includes("/");
