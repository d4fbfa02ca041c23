import { FileError } from "../../text/file-error";
import type { Cells } from "../cells/cells";
import { encodeBinary, encodeElements, encodeNumbers } from "../cells/encode";
import { extrasAsAttributes, NO_EXTRAS } from "../extras";
import type { Scalar } from "../fields";
import { Printer, type Indent } from "../printer";
import type { Draft } from "./draft";

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};

/** Writes elements afresh, laid out as Tiled lays them out. */
export class XmlPrinter extends Printer {
  /** A value with its quotes. */
  quoted(value: Scalar, quote = '"'): string {
    if (typeof value !== "string") return quote + Number(value) + quote;
    return quote + this.#escape(value, quote === '"' ? /[&<>"\t\n\r]/g : /[&<>'\t\n\r]/g) + quote;
  }

  text(text: string): string {
    return this.#escape(text, /[&<>\r]/g).replaceAll("\n", this.options.newline);
  }

  /** What goes between the tags of `data` or `chunk`. */
  cells(cells: Cells, { own, step }: Indent): void {
    const { newline } = this.options;
    if (cells.encoding === "csv") this.add([...encodeNumbers(cells, newline), newline]);
    else if (cells.encoding === "xml")
      this.add([...encodeElements(cells, newline + own + step), newline + own]);
    else this.add([newline + own + step, encodeBinary(cells, this.options), newline + own]);
  }

  element({ name, attributes, children, stored, text, cells }: Draft, indent: Indent): void {
    const extras = stored?.extras ?? NO_EXTRAS;
    const unknown =
      extras === NO_EXTRAS
        ? []
        : Object.entries(extrasAsAttributes(extras)).filter(([key]) => attributes[key] === undefined);
    let tag = `<${name}`;
    for (const [key, value] of [...Object.entries(attributes), ...unknown]) {
      if (value !== undefined) tag += ` ${key}=${this.quoted(value)}`;
    }
    const hasChildren = children.length + extras.elements.length > 0;
    if (!hasChildren && !cells && text === undefined) return this.add([`${tag}/>`]);

    const inner = { ...indent, own: indent.own + indent.step };
    const { newline } = this.options;
    this.add([`${tag}>${this.text(text ?? "")}`]);
    if (cells) this.cells(cells, indent);
    for (const child of children) {
      this.add([newline + inner.own]);
      this.element(child, inner);
    }
    this.add(extras.elements.map((unknownElement) => newline + inner.own + unknownElement));
    this.add([`${hasChildren ? newline + indent.own : ""}</${name}>`]);
  }

  #escape(text: string, special: RegExp): string {
    const forbidden = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.exec(text)?.[0];
    if (forbidden) {
      const code = forbidden.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
      throw new FileError(
        this.options.file,
        undefined,
        `XML cannot hold the character U+${code} in ${JSON.stringify(text.slice(0, 40))}`,
      );
    }
    return text.replace(special, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
  }
}
