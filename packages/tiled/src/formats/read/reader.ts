import type { FileError } from "../../text/file-error";
import { extrasFromJson, extrasFromXml, NO_EXTRAS } from "../extras";
import type { Field, Fields, Scalar } from "../fields";
import { plainValue, type JsonNode } from "../json/parse";
import { Stored, type Extras, type StoredDetails } from "../stored";
import type { XmlElement } from "../xml/parse";

export type SyntaxNode = XmlElement | JsonNode;

const nameOf = (node: SyntaxNode): string => (node.format === "xml" ? node.name : (node.key ?? ""));
const MAX_COUNT = 0xffffffff;

function convert(raw: unknown, type: Field["type"]): Scalar | undefined {
  if (typeof raw !== "string" && typeof raw !== "number" && typeof raw !== "boolean") return undefined;
  if (type === "string") return String(raw);
  if (type === "color") return /^#([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(String(raw))?.[0];
  if (typeof type === "object") return type.find((choice) => choice === raw);
  if (type === "boolean" && (raw === "true" || raw === "false")) return raw === "true";
  const number = raw === "" ? NaN : Number(raw);
  if (!Number.isFinite(number)) return undefined;
  if (type === "count")
    return Number.isInteger(number) && number >= 0 && number <= MAX_COUNT ? number : undefined;
  return type === "boolean" ? number !== 0 : number;
}

/** Reads an XML element or a JSON object alike, and notes what nobody asked for, so that it can be kept. */
export class Reader {
  readonly node: SyntaxNode;
  readonly isXml: boolean;
  readonly #used = new Set<string | SyntaxNode>();

  constructor(node: SyntaxNode) {
    this.node = node;
    this.isXml = node.format === "xml";
  }

  /** An element's name, or a member's key. */
  get name(): string {
    return nameOf(this.node);
  }

  /** An element's text. */
  get text(): string {
    return this.node.format === "xml" ? this.node.text : "";
  }

  error(cause: string, linesBelow = 0): FileError {
    return this.node.source.error(this.node.start, cause, linesBelow);
  }

  /** An attribute, or a member as plain JSON, without counting it as read. */
  peek(name: string): unknown {
    if (this.node.format === "xml") return this.node.attributes[name];
    const member = this.node.children.findLast(({ key }) => key === name);
    return member && plainValue(member);
  }

  /** Counts these as read: the writer makes them anew. */
  skip(...names: string[]): void {
    for (const name of names) this.#used.add(name);
  }

  take(name: string): unknown {
    this.skip(name);
    return this.peek(name);
  }

  string(name: string): string | undefined {
    return this.#value({ name, type: "string" }) as string | undefined;
  }

  number(name: string, type: "number" | "count" = "number"): number | undefined {
    return this.#value({ name, type }) as number | undefined;
  }

  /** Those of the fields that the file has. */
  fields<Model>(fields: Fields<Model>): Partial<Model> {
    const values: Record<string, Scalar> = {};
    for (const key in fields) {
      const field: Field | undefined = fields[key];
      const value = field && this.#value(field);
      if (value !== undefined) values[key] = value;
    }
    return values as Partial<Model>;
  }

  /** Child elements or members; all of them, unless names are given. */
  children(...names: string[]): Reader[] {
    const all: readonly SyntaxNode[] = this.node.children;
    const found = names.length === 0 ? all : all.filter((child) => names.includes(nameOf(child)));
    for (const child of found) this.#used.add(child);
    return found.map((child) => new Reader(child));
  }

  child(name: string): Reader | undefined {
    return this.children(name).findLast(({ node }) => node.format === "xml" || node.value !== null);
  }

  /** The objects in a JSON array, or the elements that stand for them in XML. */
  list(jsonKey: string, ...elementNames: string[]): Reader[] {
    if (this.isXml) return this.children(...elementNames);
    const list = this.child(jsonKey);
    const items = list?.children() ?? [];
    const wrong = list?.is("scalar") ? list : items.find((item) => !item.is("object"));
    if (wrong) throw wrong.error(`"${jsonKey}" must be a list of objects`);
    return items;
  }

  /** Like `list`, where XML wraps the elements in one that is named as the JSON key is. */
  wrappedList(name: string, elementName: string): Reader[] {
    return this.isXml
      ? this.children(name).flatMap((wrapper) => wrapper.children(elementName))
      : this.list(name);
  }

  is(type: JsonNode["type"]): boolean {
    return this.node.format === "json" && this.node.type === type;
  }

  /** Call it last: what has not been read by then counts as unknown. */
  stored(details?: Omit<StoredDetails, "syntax" | "extras">): Stored {
    return new Stored({ syntax: this.node, extras: this.#extras(), ...details });
  }

  #value({ name, type }: Field): Scalar | undefined {
    const raw = this.peek(name);
    if (raw === undefined) return undefined;
    const value = convert(raw, type);
    if (value !== undefined) this.#used.add(name);
    else if (type === "count" && raw !== "") {
      throw this.error(
        `"${name}" must be a whole number from 0 to ${MAX_COUNT}, but is ${JSON.stringify(raw).slice(0, 40)}`,
      );
    }
    return value;
  }

  #extras(): Extras {
    const { node } = this;
    if (node.format === "json") {
      const members = node.children.filter(
        (child) => !this.#used.has(child) && !this.#used.has(nameOf(child)),
      );
      return members.length === 0
        ? NO_EXTRAS
        : extrasFromJson(Object.fromEntries(members.map((child) => [child.key, plainValue(child)])));
    }
    const attributes = Object.entries(node.attributes).filter(([name]) => !this.#used.has(name));
    const elements = node.children.filter((child) => !this.#used.has(child));
    if (attributes.length + elements.length === 0) return NO_EXTRAS;
    return extrasFromXml(
      attributes,
      elements.map(({ start, end }) => node.source.sliceText(start, end)),
    );
  }
}

/** The fields that are not `undefined`, so that a spread leaves defaults in place. */
export function defined<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as Value;
}

/** An object's or tile's class, and the key that held it. */
export function readClass(reader: Reader): { className?: string; classKey?: "class" } {
  const className = reader.string("class");
  if (className === undefined) return {};
  const type = reader.peek("type");
  // Where the two differ, `type` is left unread and so is kept as it is.
  if (className === "" && type) return {};
  return { className, classKey: "class" };
}
