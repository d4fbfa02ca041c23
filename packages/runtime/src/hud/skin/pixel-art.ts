/** For each letter of a drawing, the colours that are painted over each other there. */
export type Palette = Readonly<Record<string, readonly string[]>>;

/** Paints rows of letters, set apart by spaces, as a CSS image. */
export function pixelImage(drawing: string, palette: Palette): string {
  const rows = drawing.trim().split(/\s+/);
  const canvas = Object.assign(document.createElement("canvas"), {
    width: rows[0]?.length ?? 1,
    height: rows.length,
  });
  const context = canvas.getContext("2d");
  if (!context) return "none";
  rows.forEach((row, y) => {
    [...row].forEach((letter, x) => {
      for (const color of palette[letter] ?? []) {
        context.fillStyle = color;
        context.fillRect(x, y, 1, 1);
      }
    });
  });
  return `url("${canvas.toDataURL()}")`;
}
