import { field } from "../content/field";

const audio = (label: string, help?: string) => field.file("audio", { label, ...(help && { help }) });
const volume = (value: number) => field.number({ default: value, min: 0, max: 100, step: 5, unit: "%" });
const seconds = (label: string, value: number) =>
  field.number({ label, default: value, min: 0, max: 10, step: 0.05, unit: "s" });

const transitionStyles = { fade: "Fade", wipe: "Wipe", circle: "Opening circle", none: "None" };
export type TransitionStyle = keyof typeof transitionStyles;

const cues = {
  menuMove: audio("Moving in a menu"),
  menuChoose: audio("Choosing in a menu"),
  refused: audio("Something can't be done"),
  line: audio("A line of dialog"),
  portal: audio("Going to another map"),
  open: audio("A chest, door or switch"),
  item: audio("Getting an item"),
  gold: audio("Getting gold"),
  trade: audio("Buying or selling"),
  equip: audio("Changing equipment"),
  questStarted: audio("A quest starts"),
  taskCompleted: audio("A task is done"),
  questCompleted: audio("A quest is done"),
  levelUp: audio("A new level"),
  battleStarted: audio("A battle starts"),
  enemyHurt: audio("An enemy is hurt"),
  heroHurt: audio("The hero is hurt"),
  wand: audio("A blow with a wand"),
  spell: audio("A spell", "Unless it has a sound of its own."),
  healed: audio("HP restored"),
  mpRestored: audio("MP restored"),
  enemyDefeated: audio("An enemy is defeated"),
  won: audio("A battle is won"),
  escaped: audio("Escaping a battle"),
};
/** Something that happens in a game, and that can be given a sound. */
export type SoundCue = keyof typeof cues;

const NIGHT = "#5058ac";

export const ambienceSettings = {
  light: field.group(
    {
      colors: field.list(
        field.group({
          hour: field.number({ min: 0, max: 24, step: 0.5 }),
          color: field.color({ label: "Colour" }),
        }),
        {
          label: "Daylight by hour",
          help: "For outdoor maps with no lightmaps. White leaves the map as it is drawn.",
          default: [
            { hour: 5, color: NIGHT },
            { hour: 7, color: "#e8b8b0" },
            { hour: 9, color: "#ffffff" },
            { hour: 16.5, color: "#ffffff" },
            { hour: 18.5, color: "#f0a888" },
            { hour: 20.5, color: NIGHT },
          ],
        },
      ),
      fadeMinutes: field.number({
        label: "Lightmaps cross-fade for",
        help: "The fade ends as the next phase begins.",
        default: 20,
        min: 0,
        max: 720,
        unit: "game minutes",
      }),
      lantern: field.number({
        label: "Light round the player",
        help: "Its radius, where it is dark. 0 is none.",
        min: 0,
        max: 1024,
        step: 4,
        unit: "px",
      }),
    },
    { label: "Day and night" },
  ),
  music: field.group(
    {
      title: audio("Title screen"),
      maps: audio("Maps", "For those with no music of their own."),
      battle: audio("Battles", "A monster zone can have its own. Left empty, the map's music goes on."),
      gameOver: audio("Game over"),
      ending: audio("The end"),
      fadeSeconds: seconds("Cross-fade", 1),
      volume: volume(70),
    },
    { label: "Music" },
  ),
  sounds: field.group({ ...cues, volume: volume(100) }, { label: "Sounds" }),
  battleParticles: field.group(
    {
      hit: field.ref("emitter", { label: "A blow lands" }),
      wand: field.ref("emitter", { label: "A wand's blow lands" }),
      healed: field.ref("emitter", { label: "HP restored" }),
      defeated: field.ref("emitter", { label: "An enemy is defeated" }),
    },
    { label: "Particles in fights", help: "A spell can have its own." },
  ),
  transitions: field.group(
    {
      maps: field.choice(transitionStyles, { label: "Between maps" }),
      battles: field.choice(transitionStyles, { label: "Into and out of battles", default: "wipe" }),
      screens: field.choice(transitionStyles, { label: "Between screens" }),
      seconds: seconds("Time each takes", 0.4),
      shake: field.number({ label: "Shake when the hero is hurt", default: 3, min: 0, max: 64, unit: "px" }),
      damageNumbers: field.boolean({ label: "Show damage numbers", default: true }),
    },
    { label: "Transitions", help: "Players who ask for less motion get plain fades, and no shaking." },
  ),
};
