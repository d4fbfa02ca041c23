/** Lines of a script. A block inside another is indented, and can still grow after more has been written. */
export interface Block {
  /** A line before it, left out if the block stays empty: `<<else>>`. */
  readonly heading?: string;
  readonly lines: (string | Block)[];
}

/** Adds a block inside `parent`. */
export function nest(parent: Block, heading?: string): Block {
  const block = { heading, lines: [] };
  parent.lines.push(block);
  return block;
}

export const comments = (note = ""): string[] =>
  note.split(/\r\n?|\n/).flatMap((line) => (line.trim() ? `// ${line.trim()}` : []));

export function renderBlock({ lines }: Block, indent = ""): string[] {
  return lines.flatMap((line) => {
    if (typeof line === "string") return indent + line;
    const inner = renderBlock(line, `${indent}    `);
    return line.heading && inner.length > 0 ? [indent + line.heading, ...inner] : inner;
  });
}
