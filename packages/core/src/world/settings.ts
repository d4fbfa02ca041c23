import { field } from "../content/field";
import { facingLabels } from "./geometry/facing";

const tiles = (label: string, help: string, value: number, max: number) =>
  field.number({ label, help, default: value, min: 0, max, step: 0.25, unit: "tiles" });

export const worldSettings = {
  start: field.group(
    {
      map: field.ref("map", { help: "Left empty, a map with a player's spawn is chosen." }),
      spawn: field.ref("spawn", { within: "map", help: "Left empty, the map's player spawn is used." }),
      facing: field.choice(facingLabels),
      at: field.optional(field.group({ x: field.number(), y: field.number() }, { hidden: true })),
      effects: field.effects({ label: "When a new game starts" }),
    },
    { label: "Start", help: "Where a new game begins." },
  ),
  player: field.group(
    {
      actor: field.ref("actor", {
        label: "Played by",
        help: "The actor whose look and body the player has. Left empty, a built-in hero is used.",
      }),
    },
    { label: "Player" },
  ),
  movement: field.group(
    {
      speed: field.number({
        label: "Walking speed",
        default: 5,
        min: 0.25,
        max: 30,
        step: 0.25,
        unit: "tiles a second",
      }),
      diagonal: field.boolean({
        label: "Walk diagonally",
        help: "Off, the keys move the player four ways only.",
        default: true,
      }),
      slide: tiles(
        "Corner slide",
        "How far the player is eased sideways round a corner. 0 turns it off.",
        0.5,
        2,
      ),
      reach: tiles("Reach", "The widest gap across which the player can talk, open or pick up.", 0.75, 10),
      portalReach: tiles("Portal reach", "Walking against a wall takes a portal this far beyond it.", 0.5, 4),
    },
    { label: "Movement" },
  ),
  actors: field.group(
    {
      waitForPlayer: field.boolean({
        label: "Wait for the player",
        help: "Actors stand still during dialogs, shops and battles.",
        default: true,
      }),
      rethinkSeconds: field.number({
        label: "Time between plans",
        help: "How often an actor that follows, chases or flees looks for a new way.",
        default: 0.4,
        min: 0.05,
        step: 0.05,
        unit: "seconds",
      }),
      followGap: tiles("Distance of a follower", "How far behind the player it stays.", 1.25, 10),
      strikeReach: tiles("Reach of a blow", "How near a chaser must get to catch its target.", 0.25, 10),
      playerStrikeSeconds: field.number({
        label: "Time between the player's blows",
        help: "The player strikes a hostile actor with the interact key.",
        default: 0.4,
        min: 0,
        step: 0.1,
        unit: "seconds",
      }),
      damage: field.expression({
        label: "Damage of a blow on the map",
        returns: "number",
        locals: { attack: "The striker's attack", defence: "The target's defence" },
        default: "max(1, attack - defence)",
      }),
    },
    { label: "Actors" },
  ),
  clock: field.group(
    {
      startHour: field.number({ label: "Hour at the start", default: 12, min: 0, max: 24, step: 0.5 }),
      speed: field.number({
        help: "Game seconds for each real second. 0 stops the clock.",
        default: 60,
        min: 0,
        max: 86400,
      }),
      alwaysRuns: field.boolean({ label: "Runs during dialogs, shops and battles", default: true }),
      phases: field.list(
        field.group({
          name: field.text(),
          from: field.number({ label: "From hour", min: 0, max: 24, step: 0.5 }),
        }),
        {
          label: "Phases of the day",
          help: 'Conditions can ask for them: timeOfDay == "night".',
          default: [
            { name: "dawn", from: 7 },
            { name: "day", from: 10 },
            { name: "dusk", from: 17 },
            { name: "night", from: 20 },
          ],
        },
      ),
    },
    { label: "Clock" },
  ),
  view: field.group(
    {
      columns: field.number({ label: "Tiles across", default: 20, min: 4, max: 128 }),
      rows: field.number({ label: "Tiles down", default: 13, min: 4, max: 128 }),
      shape: field.choice(
        { adapt: "Follow the window's shape", fixed: "Always this shape, with bars" },
        { help: "Either way, each pixel of the art covers a whole number of the screen's." },
      ),
      clampCamera: field.boolean({ label: "Keep the camera inside the map", default: true }),
    },
    { label: "View", help: "How much of the map the player sees." },
  ),
};
