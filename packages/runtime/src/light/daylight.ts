import type { GameMap, Settings } from "@questloom/core";
import { mixRgb, rgbOf, type Rgb } from "../atmosphere/blending";

/** The entries before and after an hour, round the clock, with the hours since the one and until the other. */
function around<T>(entries: readonly T[], hourOf: (entry: T) => number, hour: number) {
  let found: { last: T; next: T; since: number; until: number } | undefined;
  for (const entry of entries) {
    const since = (hour - hourOf(entry) + 48) % 24;
    const until = 24 - since;
    found ??= { last: entry, next: entry, since, until };
    if (since < found.since) {
      found.last = entry;
      found.since = since;
    }
    if (until < found.until) {
      found.next = entry;
      found.until = until;
    }
  }
  return found;
}

/** The colour that daylight multiplies an outdoor map by. */
export function daylightAt({ light }: Settings, hour: number): Rgb {
  const found = around(light.colors, (stop) => stop.hour, hour);
  if (!found) return [255, 255, 255];
  const { last, next, since, until } = found;
  return mixRgb(rgbOf(last.color), rgbOf(next.color), since / (since + until));
}

export const ambientAt = (settings: Settings, { fields }: GameMap, hour: number): Rgb =>
  fields.indoors ? rgbOf(fields.indoorLight) : daylightAt(settings, hour);

/** The phase of the day, and how far (from 0 to 1) the light has faded into the next. */
export function phasesAt(
  { clock, light }: Settings,
  hour: number,
): { readonly phase: string; readonly next: string; readonly faded: number } {
  const found = around(clock.phases, ({ from }) => from, hour);
  if (!found) return { phase: "", next: "", faded: 0 };
  const hours = Math.min(light.fadeMinutes / 60, found.since + found.until);
  return { phase: found.last.name, next: found.next.name, faded: Math.max(0, 1 - found.until / hours) };
}

/** What else people call the usual phases. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  dawn: "morning sunrise",
  day: "afternoon noon midday daytime",
  dusk: "evening sunset",
  night: "midnight nighttime",
};

/** Words with a space on each side. Scripts that have no spaces are split into characters. */
const spaced = (text: string) =>
  ` ${text
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|\d+/gu, " $& ")
    .toLowerCase()} `.replace(/[^\p{L}\p{M}\d]+/gu, " ");

/** The phases that a lightmap's layer is named after. With none, it is for all day. */
export function phasesInName(layerName: string, { clock }: Settings): string[] {
  const words = spaced(layerName);
  const phases = clock.phases.map(({ name }) => name);
  const named = phases.filter((phase) => words.includes(spaced(phase)) && spaced(phase) !== " ");
  // "late night" must not be taken for "night" as well.
  const exact = named.filter(
    (phase) => !named.some((other) => other.length > phase.length && spaced(other).includes(spaced(phase))),
  );
  if (exact.length > 0) return exact;
  const families = Object.entries(OTHER_NAMES)
    .map((family) => family.join(" ").split(" "))
    .filter((family) => family.some((word) => words.includes(` ${word} `)));
  return phases.filter((phase) => families.some((family) => family.includes(phase.toLowerCase())));
}
