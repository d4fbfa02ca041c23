import { field } from "../content/field";

const percent = (value: number, help: string) =>
  field.number({ default: value, min: 0, max: 100, step: 5, unit: "%", help });

/** Of an object with the role `light`. It shines from the object's middle. */
export const lightFields = {
  radius: field.number({ default: 48, min: 1, max: 1024, step: 4, unit: "px" }),
  color: field.color({ label: "Colour", default: "#ffc078" }),
  flicker: percent(0, "How much it wavers, as a flame does."),
  glow: percent(25, "The bright halo at its heart."),
  window: field.boolean({ label: "Lit window", help: "The object's own rectangle lights up too." }),
};

/** Of an object with the role `emitter`. */
export const placedEmitterFields = {
  emitter: field.ref("emitter"),
  scale: field.number({ default: 1, min: 0.05, max: 16, step: 0.25, unit: "×" }),
  fill: field.boolean({
    label: "Fills the object",
    help: "Repeats the emitter's start area across the object, for rain or fireflies.",
  }),
};

export const mapAmbienceFields = {
  music: field.file("audio", { help: "Left empty, the music that the settings give to maps." }),
  indoors: field.boolean({ help: "The time of day does not change the light here." }),
  indoorLight: field.color({ label: "Light indoors", help: "White leaves the map as it is drawn." }),
};
