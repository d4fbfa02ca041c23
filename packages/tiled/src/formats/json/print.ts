import { Cells } from "../cells/cells";
import { encodeBinary, encodeNumbers } from "../cells/encode";
import { extrasAsKeys } from "../extras";
import { Printer, type Indent } from "../printer";
import { isDraft, STORED } from "./draft";

/** Writes values afresh: keys in Tiled's alphabetical order, and one row of a map on each line. */
export class JsonPrinter extends Printer {
  value(value: unknown, indent: Indent): void {
    if (value instanceof Cells) return this.#cells(value, indent);
    if (Array.isArray(value) && value.some((item) => typeof item === "object")) {
      return this.#items(
        "[]",
        value.map((item): [string, unknown] => ["", item]),
        indent,
      );
    }
    if (!isDraft(value)) return this.add([JSON.stringify(value)]);
    const extras = value[STORED]?.extras;
    const unknown = Object.entries(extras ? extrasAsKeys(extras) : {}).filter(
      ([key]) => value[key] === undefined,
    );
    const members = [...Object.entries(value), ...unknown].filter(([, member]) => member !== undefined);
    members.sort(([a], [b]) => (a < b ? -1 : 1));
    this.#items(
      "{}",
      members.map(([key, member]): [string, unknown] => [`${JSON.stringify(key)}: `, member]),
      indent,
    );
  }

  #items(brackets: string, items: readonly [label: string, value: unknown][], indent: Indent): void {
    if (items.length === 0) return this.add([brackets]);
    const { newline } = this.options;
    const inner = { ...indent, own: indent.own + indent.step };
    items.forEach(([label, item], index) => {
      this.add([(index === 0 ? brackets.charAt(0) : ",") + newline + inner.own + label]);
      this.value(item, inner);
    });
    this.add([newline + indent.own + brackets.charAt(1)]);
  }

  #cells(cells: Cells, { own, step }: Indent): void {
    const { newline } = this.options;
    if (cells.encoding !== "csv" && cells.encoding !== "xml")
      this.add(['"', encodeBinary(cells, this.options), '"']);
    else this.add(["[", ...encodeNumbers(cells, newline + own + step), `${newline}${own}]`]);
  }
}
