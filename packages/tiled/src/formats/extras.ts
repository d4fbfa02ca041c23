import { FileError } from "../text/file-error";
import { encodeText } from "../text/encoding";
import { Source } from "./source";
import type { Extras } from "./stored";
import { parseXml } from "./xml/parse";

/** The XML attribute that holds, as JSON, the unknown keys that no attribute could stand for. */
const KEYS = "extrakeys";
/** The JSON key that holds unknown XML elements, as text. */
const ELEMENTS = "extraelements";

export const NO_EXTRAS: Extras = { values: {}, elements: [] };

function fromAttribute(text: string): unknown {
  if (text === "true" || text === "false") return text === "true";
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

function parseObject(text: string): object | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return value?.constructor === Object ? value : undefined;
  } catch {
    return undefined;
  }
}

export function extrasFromXml(attributes: readonly [string, string][], elements: readonly string[]): Extras {
  const entries = attributes.flatMap(([name, text]) =>
    Object.entries((name === KEYS && parseObject(text)) || { [name]: fromAttribute(text) }),
  );
  return { values: Object.fromEntries(entries), elements };
}

function isElement(text: unknown): text is string {
  if (typeof text !== "string") return false;
  try {
    return parseXml(new Source(encodeText(text), "")).start === 0;
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

export function extrasFromJson(values: Record<string, unknown>): Extras {
  const { [ELEMENTS]: elements, ...rest } = values;
  return Array.isArray(elements) && elements.every(isElement)
    ? { values: rest, elements }
    : { values, elements: [] };
}

export function extrasAsAttributes({ values }: Extras): Record<string, string> {
  const fits = ([key, value]: [string, unknown]): boolean =>
    /^[a-z_][\w.:-]*$/i.test(key) &&
    key !== KEYS &&
    typeof value !== "object" &&
    fromAttribute(String(value)) === value;
  const entries = Object.entries(values);
  const others = entries.filter((entry) => !fits(entry));
  return {
    ...Object.fromEntries(entries.filter(fits).map(([key, value]) => [key, String(value)])),
    ...(others.length > 0 && { [KEYS]: JSON.stringify(Object.fromEntries(others)) }),
  };
}

export function extrasAsKeys({ values, elements }: Extras): Readonly<Record<string, unknown>> {
  return elements.length > 0 ? { ...values, [ELEMENTS]: elements } : values;
}
