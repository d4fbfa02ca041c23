import { startMapOf, type Content, type GameMap } from "@questloom/core";

/** What leaves no trace in the project's files, and so is remembered by the browser. */
export type Milestone = "played" | "proved" | "exported";

/** Where a step's button leads. */
export type Destination =
  | { readonly command: string }
  | { readonly map: string; readonly place?: { readonly role: "actor" | "item"; readonly id: string } }
  | { readonly file: string; readonly path?: readonly string[] };

export interface Step {
  readonly title: string;
  readonly isDone: boolean;
  /** What to do now. It follows the project: once a character is made, it says to place them. */
  readonly advice: string;
  readonly button: string;
  readonly destination: Destination;
}

/** A new map is one tile all over, or none. */
function isPainted({ layers }: GameMap): boolean {
  const seen = new Set<number>();
  const isSecondTile = (gid: number): boolean => gid !== 0 && seen.add(gid).size > 1;
  return layers.some(
    (layer) => layer.kind === "tile" && layer.grid.chunks().some(({ cells }) => cells.some(isSecondTile)),
  );
}

function paintStep(content: Content): Step {
  const map = startMapOf(content)?.path;
  const step = { title: "Map", isDone: [...content.maps.values()].some(isPainted) };
  if (map === undefined)
    return {
      ...step,
      advice: "Make a map for the hero to stand on.",
      button: "New map",
      destination: { command: "new.map" },
    };
  const advice = "Pick a tile or a terrain on the right, and paint the map with it.";
  return { ...step, advice, button: "Show the map", destination: { map } };
}

const THINGS = {
  actor: {
    title: "Character",
    advice: "Make someone for the hero to meet, and choose how they look.",
    button: "New actor",
  },
  item: { title: "Item", advice: "Make something for the hero to find.", button: "New item" },
};

/** An actor or an item is done once it stands on a map. */
function thingStep(content: Content, role: "actor" | "item"): Step {
  const things: [string, { name: string }][] =
    role === "item"
      ? [...content.items]
      : [...content.actors].filter(([id]) => id !== content.settings.player.actor);
  const placed = new Set(
    [...content.maps.values()]
      .flatMap(({ objects }) => objects)
      .flatMap((object) => {
        if (object.role !== role) return [];
        return object.role === "actor" ? object.fields.actor : object.fields.item;
      }),
  );
  const isDone = things.some(([id]) => placed.has(id));
  const [id, thing] = things.at(-1) ?? [];
  const map = startMapOf(content)?.path;
  if (isDone || id === undefined || map === undefined)
    return { ...THINGS[role], isDone, destination: { command: `new.${role}` } };
  const advice = `When ${thing?.name || id} looks right, click the map where ${role === "item" ? "it lies" : "they stand"}.`;
  return {
    ...THINGS[role],
    isDone,
    advice,
    button: "Place on the map",
    destination: { map, place: { role, id } },
  };
}

function dialogStep({ actors, dialogs }: Content): Step {
  const isDone = [...actors.values()].some(({ talk }) =>
    talk?.dialogs.some(({ dialog }) => dialogs.has(dialog)),
  );
  const written = [...dialogs.keys()].at(-1);
  const step = { title: "Dialog", isDone };
  if (isDone || written === undefined)
    return {
      ...step,
      advice: "Write something for your character to say.",
      button: "New dialog",
      destination: { command: "new.dialog" },
    };
  const advice = "Type a few lines. Then, on the right, give the dialog to your character.";
  return { ...step, advice, button: "Show the dialog", destination: { file: `dialogs/${written}.json` } };
}

/** A first quest nearly always has one trap: its item can be thrown away. */
function proveStep({ quests, items }: Content, isDone: boolean, foundTrap: boolean): Step {
  const step = { title: "Prove", isDone };
  const loose = [...quests.values()]
    .flatMap(({ tasks }) => tasks.flatMap((task) => (task.kind === "fetch" ? task.item : [])))
    .find((id) => items.get(id)?.quest === false);
  if (!foundTrap || loose === undefined)
    return {
      ...step,
      advice: "Let Questloom check that no player can get stuck.",
      button: "Run the prover",
      destination: { command: "play.verify" },
    };
  const advice = `A player could throw ${items.get(loose)?.name || loose} away. Tick “Quest item” in its form.`;
  return {
    ...step,
    advice,
    button: "Show the item",
    destination: { file: `items/${loose}.json`, path: ["quest"] },
  };
}

/** The way to a first quest, in order, as it stands. `foundTrap` is of the prover's last run. */
export function stepsOf(content: Content, reached: readonly Milestone[], foundTrap: boolean): Step[] {
  return [
    paintStep(content),
    thingStep(content, "actor"),
    dialogStep(content),
    thingStep(content, "item"),
    {
      title: "Quest",
      isDone: [...content.quests.values()].some(({ tasks }) => tasks.length > 0),
      advice: "Have your character ask for the item. Their lines for it are written for you.",
      button: "New quest",
      destination: { command: "new.quest" },
    },
    {
      title: "Play",
      isDone: reached.includes("played"),
      advice: "Play your quest to its end. Click to walk and to talk.",
      button: "Play the quest",
      destination: { command: "play.start" },
    },
    proveStep(content, reached.includes("proved"), foundTrap),
    {
      title: "Export",
      isDone: reached.includes("exported"),
      advice: "Make a web game that anyone can play.",
      button: "Export the game",
      destination: { command: "export.open" },
    },
  ];
}
