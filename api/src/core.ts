import {
  actorScope,
  beginGame,
  decodeContent,
  dialogOf,
  readSave,
  startDialog,
  writeSave,
  type Content,
  type Step,
  type TickResult,
} from "@questloom/core";
import { controlsOf, known, runHostEffect } from "./controls";
import { Headless } from "./headless";
import type { AnyIds, GameControls, HostEffects } from "./types";

export type * from "./types";

export interface StoryOptions {
  /** The same seed and calls give the same story. By default, 1. */
  readonly seed?: number;
  /** Goes on from what `save` gave. */
  readonly save?: string;
  readonly effects?: HostEffects;
}

/** Dialogs and quests in a world that the host's engine runs. Each call takes effect at once. */
export interface Story<Ids extends AnyIds = AnyIds> extends GameControls<Ids> {
  /** Opens the dialog that the actor has for this moment, and counts as a talk for quests. */
  talkTo(actor: Ids["actor"]): void;
  /** Tells quests that the player has come into a named area of a map. */
  enterArea(map: Ids["map"], area: string): void;
  /** Tells quests that the player has defeated an actor. */
  defeatActor(actor: Ids["actor"]): void;
  /** Tells quests that the player has defeated a monster. */
  defeatMonster(monster: Ids["monster"]): void;
  save(): string;
}

function startOf(content: Content, { seed = 1, save }: StoryOptions): TickResult {
  if (save === undefined) return beginGame(content, seed);
  const reading = readSave(content, save);
  if ("fault" in reading) throw new Error(`The save cannot be loaded: ${reading.cause}`);
  return { state: reading.save.state, events: [] };
}

function talk(step: Step, actor: string): void {
  const scope = actorScope(step.content, actor);
  const dialog = dialogOf(step, scope);
  // Before the dialog, so that this talk does not count for a quest that the dialog starts.
  step.emit({ type: "talked", actor });
  if (dialog) startDialog(step, dialog, scope);
}

/** Starts the story of a bundle, given the text of its `content.json`. Needs no DOM. */
export function createStory<Ids extends AnyIds = AnyIds>(content: string, options?: StoryOptions): Story<Ids>;
export function createStory(text: string, options: StoryOptions = {}): Story {
  const content = decodeContent(text);
  const { actors, maps, monsters } = content;
  const engine = new Headless(content, startOf(content, options));
  const controls = controlsOf(engine);
  controls.on("hostEvent", (event) => runHostEffect(options.effects ?? {}, event));
  const emit: Step["emit"] = (event) => engine.act((step) => step.emit(event));
  return {
    ...controls,
    talkTo: (id) => engine.act((step) => talk(step, known(actors, "actor", id))),
    enterArea: (map, area) => emit({ type: "areaEntered", map: known(maps, "map", map), area }),
    defeatActor: (id) => emit({ type: "actorDefeated", actor: known(actors, "actor", id), entity: "" }),
    defeatMonster: (id) => emit({ type: "monsterDefeated", monster: known(monsters, "monster", id) }),
    save: () => writeSave(content, { profile: "", savedAt: 0, state: engine.game.state }),
  };
}
