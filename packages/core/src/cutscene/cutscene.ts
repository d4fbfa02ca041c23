import { field, type Fields, type ValueOf, type Values } from "../content/field";
import { formerIdsField } from "../content/former-ids";
import { defineKind } from "../content/kind";
import { facingLabels } from "../world/geometry/facing";

/** The latest that a step can start, and the longest that it can take. */
export const MAX_CUTSCENE_SECONDS = 3600;

const time = (label: string, value: number, help?: string) =>
  field.number({ label, help, default: value, min: 0, max: MAX_CUTSCENE_SECONDS, step: 0.1, unit: "s" });
const coordinate = (label: string) => field.number({ label, default: 0, min: -1e6, max: 1e6, step: 1 });
const tile = (label?: string) => field.group({ x: coordinate("Column"), y: coordinate("Row") }, { label });

const instant = { id: field.text({ hidden: true }), at: time("Starts at", 0) };
const lasting = (seconds: number, help?: string) => ({ ...instant, seconds: time("Takes", seconds, help) });
/** The id of a member of the cast. */
const role = field.text({ hidden: true });

/** Whose track a step is on. A line with no speaker is on the scene's. */
export type TrackKind = "scene" | "camera" | "role";

const step = <F extends Fields>(track: TrackKind, label: string, description: string, fields: F) => ({
  track,
  label,
  description,
  fields,
});

export const cutsceneStepKinds = {
  say: step("role", "Say", "Shows a line in the dialog box.", {
    ...lasting(3),
    role,
    text: field.text({ label: "Line", shown: true, multiline: true }),
    name: field.optional(field.text({ label: "Name shown", shown: true })),
  }),
  place: step("role", "Place", "Puts the actor on a tile of the map that is showing.", {
    ...instant,
    role,
    to: tile("Tile"),
    facing: field.choice(facingLabels),
  }),
  move: step("role", "Move", "Goes along a path at an even pace, through anything in the way.", {
    ...lasting(2),
    role,
    gait: field.choice(
      { walk: "Walking", glide: "Gliding" },
      { label: "By", help: "One who glides does not turn or take steps." },
    ),
    path: field.list(tile(), { label: "Corner" }),
  }),
  face: step("role", "Face", "Turns the actor.", { ...instant, role, facing: field.choice(facingLabels) }),
  animate: step("role", "Animate", "Hops, walks on the spot, or loops frames of the sprite sheet.", {
    ...lasting(1),
    role,
    animation: field.variants({
      hop: { label: "Hop", fields: { hops: field.integer({ default: 2, min: 1, max: 1000 }) } },
      walk: { label: "Walk on the spot", fields: {} },
      frames: {
        label: "Frames of the sheet",
        fields: {
          row: field.integer({ help: "The top row is 0." }),
          column: field.integer({ label: "First column" }),
          count: field.integer({ label: "Frames", default: 4, min: 1, max: 256 }),
          frameSeconds: field.number({ label: "Per frame", default: 0.15, min: 0.02, step: 0.05, unit: "s" }),
        },
      },
    }),
  }),
  scale: step("role", "Scale", "Grows or shrinks the actor, from its feet.", {
    ...lasting(1),
    role,
    scale: field.number({ label: "To", default: 2, min: 0, max: 100, step: 0.25, unit: "×" }),
  }),
  opacity: step("role", "Fade actor", "Fades the actor out, or in again.", {
    ...lasting(1),
    role,
    opacity: field.number({ label: "To", min: 0, max: 100, step: 10, unit: "%", help: "0 is invisible." }),
  }),
  pan: step("camera", "Pan", "Moves the camera to a tile, and holds it there.", {
    ...lasting(2, "0 cuts straight there."),
    to: tile("Tile"),
  }),
  follow: step("camera", "Follow", "Moves the camera to an actor, and keeps it on them.", {
    ...lasting(1, "The time to get there. 0 cuts."),
    target: role,
  }),
  shake: step("camera", "Shake", "Shakes the camera, unless the player has asked for less motion.", {
    ...lasting(0.5),
    pixels: field.number({ label: "Strength", default: 4, min: 0, max: 64, unit: "px" }),
  }),
  fade: step("scene", "Fade screen", "Fades the picture out to a colour, or in from it.", {
    ...lasting(1),
    way: field.choice({ out: "Out", in: "In" }, { label: "Fade" }),
    color: field.color({ label: "Colour", default: "#000000" }),
  }),
  map: step("scene", "Change map", "Shows another map. The player stays behind unless placed on it.", {
    ...instant,
    map: field.ref("map", { help: "Left empty, the map that the player is on." }),
  }),
  wait: step("scene", "Wait", "Lets time pass.", lasting(1)),
  sound: step("scene", "Sound", "Plays a sound once.", {
    ...instant,
    sound: field.file("audio"),
    volume: field.number({ default: 100, min: 0, max: 100, step: 5, unit: "%" }),
  }),
  music: step("scene", "Music", "Cross-fades to other music, until the cutscene ends.", {
    ...instant,
    music: field.file("audio", { help: "Left empty, the music fades to silence." }),
  }),
  particles: step("scene", "Particles", "Runs an emitter once, on a tile.", {
    ...instant,
    emitter: field.ref("emitter"),
    scale: field.number({ label: "Size", default: 1, min: 0.01, max: 100, step: 0.25, unit: "×" }),
    to: tile("Tile"),
  }),
  effects: step("scene", "Effects", "Changes the game, whether the cutscene is watched or skipped.", {
    ...instant,
    effects: field.effects(),
  }),
};

const anyStep = field.variants(cutsceneStepKinds);
export type CutsceneStep = ValueOf<typeof anyStep>;
export type CutsceneStepOf<Kind extends CutsceneStep["kind"]> = Extract<CutsceneStep, { kind: Kind }>;

export const castFields = {
  id: field.text({ hidden: true }),
  actor: field.ref("actor", { label: "Played by", own: true, help: "Left empty, it is the player." }),
  stays: field.boolean({
    label: "Stays where the cutscene leaves them",
    help: "Otherwise they are back where they were when it ends.",
    default: true,
  }),
};
export type CastMember = Values<typeof castFields>;

const fields = {
  name: field.text(),
  map: field.ref("map", { label: "Opens on", help: "Left empty, the map that the player is on." }),
  extras: field.boolean({ label: "Show actors who are not in the cast", default: true }),
  bars: field.boolean({ label: "Letterbox bars", default: true }),
  skippable: field.boolean({ label: "Players can skip it", default: true }),
  cast: field.list(field.group(castFields)),
  steps: field.list(anyStep),
  formerIds: formerIdsField,
};
export type Cutscene = Values<typeof fields>;

export const cutsceneKind = defineKind({
  name: "cutscene",
  folder: "cutscenes",
  label: "Cutscene",
  plural: "Cutscenes",
  description: "A scene that plays by itself: actors move and speak while the camera looks on.",
  fields,
});
