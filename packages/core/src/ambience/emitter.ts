import { field, type Values } from "../content/field";
import { defineKind } from "../content/kind";
import { pictureField } from "../rpg/picture";

function range(label: string, [least, most]: [number, number], unit: string, min: number, max: number) {
  const end = (name: string, value: number) =>
    field.number({ label: name, default: value, min, max, unit, step: unit === "s" ? 0.1 : 1 });
  return field.group({ min: end("From", least), max: end("To", most) }, { label });
}

const age = field.number({ label: "Age", min: 0, max: 1, step: 0.05 });
const curve = (label: string, ...points: [number, number][]) =>
  field.list(field.group({ at: age, value: field.number({ min: 0, max: 1, step: 0.05 }) }), {
    label,
    default: points.map(([at, value]) => ({ at, value })),
  });
const push = (unit: string, help: string) => field.number({ min: -5000, max: 5000, default: 0, unit, help });
const side = (label: string) => field.number({ label, min: 0, max: 2048, unit: "px" });

/** One kind of particle. A camp fire has three: flames, sparks and smoke. */
export const emitterLayerFields = {
  name: field.text({ default: "Particles" }),
  shape: field.choice({ round: "Round", soft: "Soft", square: "Square", star: "Star", streak: "Streak" }),
  picture: field.optional(pictureField({ help: "Drawn in place of the shape, tinted by the colour." })),
  glows: field.boolean({ help: "Adds its light to what is behind it, and stays bright at night." }),
  rate: field.number({ default: 12, min: 0, max: 2000, unit: "a second" }),
  burst: field.integer({ min: 0, max: 1000, unit: "at once", help: "Let go together, as it starts." }),
  delay: field.number({ min: 0, max: 60, step: 0.1, unit: "s", help: "The wait before it starts." }),
  duration: field.number({
    default: 1,
    min: 0.05,
    max: 60,
    step: 0.1,
    unit: "s",
    help: "How long it runs when it is fired. On a map it then starts again.",
  }),
  life: range("Life", [0.8, 1.2], "s", 0.01, 20),
  speed: range("Speed", [12, 24], "px/s", -5000, 5000),
  angle: field.number({
    default: 90,
    min: -360,
    max: 360,
    step: 5,
    unit: "°",
    help: "0 is right, 90 is up.",
  }),
  spread: field.number({ default: 40, min: 0, max: 360, step: 5, unit: "°", help: "360 is every way." }),
  gravity: push("px/s²", "Pulls down, ever faster. Below 0 it pulls up."),
  wind: push("px/s", "Carries particles to the right. Below 0, to the left."),
  rise: push("px/s", "Carries particles up. Below 0, down."),
  area: field.group(
    {
      width: side("Width"),
      height: side("Height"),
      round: field.boolean(),
      x: field.number({ label: "Moved right", default: 0, min: -2048, max: 2048, unit: "px" }),
      y: field.number({ label: "Moved down", default: 0, min: -2048, max: 2048, unit: "px" }),
    },
    { label: "Start area", help: "Particles start anywhere in it." },
  ),
  size: range("Size", [3, 4], "px", 0, 512),
  turn: range("Turned by", [0, 0], "°", -720, 720),
  spin: range("Spin", [0, 0], "°/s", -3600, 3600),
  aligned: field.boolean({ label: "Points the way it flies" }),
  sizeCurve: curve("Size over life", [0, 1], [1, 1]),
  alphaCurve: curve("Opacity over life", [0, 1], [1, 0]),
  colorCurve: field.list(field.group({ at: age, color: field.color() }), {
    label: "Colour over life",
    default: [{ at: 0, color: "#ffffff" }],
  }),
};
export type EmitterLayer = Values<typeof emitterLayerFields>;

const layer = field.group(emitterLayerFields);
const emitterFields = {
  name: field.text({ help: "Only you see it." }),
  layers: field.list(layer, { default: [layer.default as EmitterLayer] }),
};
export type Emitter = Values<typeof emitterFields>;

export const emitterKind = defineKind({
  name: "emitter",
  folder: "emitters",
  label: "Particle emitter",
  plural: "Particle emitters",
  description: "An emitter makes fire, smoke, rain or sparks. Place it on a map, or fire it with an effect.",
  fields: emitterFields,
  starter: (name) => ({ name }),
});
