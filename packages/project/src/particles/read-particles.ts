import { emitterLayerFields, schemaOf, type Emitter, type EmitterLayer } from "@questloom/core";
import { baseName, decodeText, FileError } from "@questloom/tiled";
import { readSections, Section, type StoredEmitter } from "./sections";

export interface ParticleOptions {
  /** How many of the map's pixels one of the file's covers. */
  readonly scale?: number;
  /** The project's path for an image's bare file name. An image that it does not find becomes a built-in shape. */
  readonly findImage?: (name: string) => string | undefined;
}

const MOST_BYTES = 2 ** 20;
const NEEDED = ["duration", "count", "emission", "life"];
const layerSchema = schemaOf(emitterLayerFields);

const tidy = (value: number) => Math.round(value * 1000) / 1000 + 0;
const within = (value: number, min: number, max: number) => tidy(Math.max(min, Math.min(max, value)));
type Range = EmitterLayer["life"];
const middle = ({ min, max }: Range) => (min + max) / 2;

/** A value that goes from a low range towards a high one, along a curve. */
function scaledValue(section: Section) {
  const isOn = section.text("active") !== "false";
  const read = (key: string) => (isOn ? section.number(key) : 0);
  const [low, high] = [
    { min: read("lowMin"), max: read("lowMax") },
    { min: read("highMin"), max: read("highMax") },
  ];
  const times = section.numbers("timeline");
  const points = section.numbers("scaling").map((share, index) => ({ at: times[index] ?? 1, share }));
  if (points.length === 0) points.push({ at: 0, share: 1 });
  const kept = section.text("relative") === "true" ? 0 : 1;
  const at = (share: number): Range => ({
    min: low.min + (high.min - low.min * kept) * share,
    max: low.max + (high.max - low.max * kept) * share,
  });
  const meanShare = points.reduce((sum, { at: from, share }, index) => {
    const next = points[index + 1] ?? { at: 1, share };
    return sum + ((next.at - from) * (share + next.share)) / 2;
  }, 0);
  const curve = points.map((point) => ({ at: within(point.at, 0, 1), range: at(point.share) }));
  return { low, curve, mean: at(meanShare), first: curve[0]?.range ?? low, last: curve.at(-1)?.range ?? low };
}

function colorsOf(tint: Section): EmitterLayer["colorCurve"] {
  const channels = tint.numbers("colors");
  const hex = (value = 1) =>
    Math.round(within(value, 0, 1) * 255)
      .toString(16)
      .padStart(2, "0");
  return tint.numbers("timeline").map((at, index) => ({
    at: within(at, 0, 1),
    color: `#${[0, 1, 2].map((channel) => hex(channels[index * 3 + channel])).join("")}`,
  }));
}

function layerOf(
  { name, line, sections }: StoredEmitter,
  file: string,
  options: ParticleOptions,
): EmitterLayer {
  const lacking = NEEDED.find((heading) => !sections.has(heading));
  if (lacking)
    throw new FileError(file, line, `The emitter “${name}” has no ${lacking}. Is the file cut short?`);
  const { scale = 1, findImage } = options;
  const section = (...headings: string[]) =>
    headings.map((heading) => sections.get(heading)).find(Boolean) ?? new Section(file);
  const value = (...headings: string[]) => scaledValue(section(...headings));
  const span = ({ min, max }: Range, factor: number, least: number, most: number): Range => ({
    min: within(Math.min(min, max) * factor, least, most),
    max: within(Math.max(min, max) * factor, least, most),
  });
  const pixels = (range: Range, least: number, most: number) => within(middle(range) * scale, least, most);

  const flags = section("options");
  const loops = flags.text("continuous") === "true";
  const life = span(value("life").mean, 1 / 1000, 0.01, 20);
  const fewest = section("count").number("min");
  // libGDX tops an emitter up to its least count and stops at its most, whatever its rate says.
  const rate = Math.min(
    Math.max(middle(value("emission").mean), fewest / middle(life)),
    section("count").number("max", Infinity) / middle(life),
  );
  const sizes = value("scale", "x scale").curve;
  const largest = sizes.reduce((most, each) => (middle(each.range) > middle(most.range) ? each : most)).range;
  const { mean: angle } = value("angle");
  const rotation = value("rotation");
  const spin = within((middle(rotation.last) - middle(rotation.first)) / middle(life), -3600, 3600);
  const spawn = section("spawn shape").text("shape");
  const side = (heading: string) => (spawn === "point" ? 0 : pixels(value(heading).mean, 0, 2048));
  const imageName = section("image path", "image paths").lines[0]?.split(/[\\/]/).at(-1) ?? "";
  const image = imageName && findImage?.(imageName);
  const duration = middle(value("duration").low) / 1000;

  return layerSchema.parse({
    name,
    shape: /square|pixel/i.test(imageName) ? "square" : "soft",
    ...(image && { picture: { image } }),
    glows: flags.text("additive") === "true",
    rate: within(rate, 0, 2000),
    burst: loops ? 0 : Math.round(within(fewest, 0, 1000)),
    delay: within(middle(value("delay").low) / 1000, 0, 60),
    duration: within(duration, loops ? 1 : 0.05, 60),
    life,
    speed: span(value("velocity").mean, scale, -5000, 5000),
    angle: tidy(middle(angle) % 360),
    spread: within(Math.abs(angle.max - angle.min), 0, 360),
    // What libGDX calls wind and gravity are steady speeds, and its y points up.
    wind: pixels(value("wind").mean, -5000, 5000),
    rise: pixels(value("gravity").mean, -5000, 5000),
    area: {
      width: side("spawn width"),
      height: side("spawn height"),
      round: spawn === "ellipse",
      x: pixels(value("x offset").low, -2048, 2048),
      y: tidy(-pixels(value("y offset").low, -2048, 2048)),
    },
    size: span(largest, scale, 0, 512),
    turn: span(rotation.first, 1, -720, 720),
    spin: { min: spin, max: spin },
    aligned: flags.text("aligned") === "true",
    sizeCurve: sizes.map(({ at, range }) => ({
      at,
      value: within(middle(range) / (middle(largest) || 1), 0, 1),
    })),
    alphaCurve: value("transparency").curve.map(({ at, range }) => ({
      at,
      value: within(middle(range), 0, 1),
    })),
    colorCurve: colorsOf(section("tint")),
  }) as EmitterLayer;
}

/**
 * Reads a libGDX particle effect (`.p`), each of its emitters as a layer. Curves of size, colour and opacity are
 * kept; a value with any other curve becomes its mean. Throws a `FileError`.
 */
export function readParticles(bytes: Uint8Array, file: string, options: ParticleOptions = {}): Emitter {
  if (bytes.length > MOST_BYTES) throw new FileError(file, undefined, "A particle file may be 1 MB at most.");
  const stored = readSections(decodeText(bytes, file).text, file);
  if (stored.length === 0) throw new FileError(file, undefined, "This is not a libGDX particle effect.");
  return {
    name: baseName(file).replace(/\.[^.]*$/, ""),
    layers: stored.map((emitter) => layerOf(emitter, file, options)),
  };
}
