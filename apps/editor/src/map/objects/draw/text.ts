import { cssColor, type Size, type TextStyle } from "@questloom/tiled";

const LINE_HEIGHT = 1.2;

function wrapped(context: CanvasRenderingContext2D, paragraph: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && context.measureText(longer).width <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Draws a text object, in its own coordinates. */
export function drawText(context: CanvasRenderingContext2D, style: TextStyle, { width, height }: Size): void {
  const { pixelSize, fontFamily } = style;
  const family = /^(serif|sans-serif|monospace)$/.test(fontFamily)
    ? fontFamily
    : `${JSON.stringify(fontFamily)}, sans-serif`;
  context.font = `${style.italic ? "italic " : ""}${style.bold ? "bold " : ""}${pixelSize}px ${family}`;
  context.fontKerning = style.kerning ? "normal" : "none";
  context.fillStyle = cssColor(style.color);
  context.textBaseline = "middle";
  const lines = style.text
    .split("\n")
    .flatMap((line) => (style.wrap ? wrapped(context, line, width) : [line]));
  const pitch = pixelSize * LINE_HEIGHT;
  const top = (height - lines.length * pitch) * { top: 0, center: 0.5, bottom: 1 }[style.verticalAlign];
  const rule = Math.max(1, pixelSize / 14);
  lines.forEach((line, index) => {
    const length = context.measureText(line).width;
    const x = (width - length) * { left: 0, justify: 0, center: 0.5, right: 1 }[style.horizontalAlign];
    const y = top + (index + 0.5) * pitch;
    context.fillText(line, x, y);
    if (style.underline) context.fillRect(x, y + pixelSize * 0.42, length, rule);
    if (style.strikeout) context.fillRect(x, y, length, rule);
  });
}
