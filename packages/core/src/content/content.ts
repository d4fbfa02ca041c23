import { ambience, type AmbienceContent } from "../ambience";
import { combat, type CombatContent } from "../combat";
import { cutscenes, type CutsceneContent } from "../cutscene";
import { replaySettings } from "../replay/settings";
import { rpg, type RpgContent } from "../rpg";
import { story, type StoryContent } from "../story";
import { world, type WorldContent } from "../world";
import { defaultsOf, field, type Values } from "./field";
import type { ContentKind } from "./kind";

/** What `questloom.json` holds. */
export const settingsFields = {
  title: field.text({ shown: true, default: "Untitled game" }),
  ...world.settings,
  ...story.settings,
  ...rpg.settings,
  ...combat.settings,
  ...ambience.settings,
  ...cutscenes.settings,
  replays: replaySettings,
};
export type Settings = Values<typeof settingsFields>;

export const contentKinds: readonly ContentKind[] = [
  ...story.kinds,
  ...world.kinds,
  ...rpg.kinds,
  ...combat.kinds,
  ...ambience.kinds,
  ...cutscenes.kinds,
];

/** Everything the rules read. Each collection is a `ReadonlyMap` from id to thing, named as its folder. */
export interface Content
  extends StoryContent, WorldContent, RpgContent, CombatContent, AmbienceContent, CutsceneContent {
  readonly settings: Settings;
}

/** Content with the given collections, and nothing in the others. */
export function createContent(parts: Partial<Content> = {}): Content {
  const empty = Object.fromEntries(contentKinds.map(({ folder }) => [folder, new Map()]));
  return { settings: defaultsOf(settingsFields), maps: new Map(), ...empty, ...parts } as Content;
}

/** One kind's things, for code that serves every kind. */
export const collectionOf = (content: Content, kind: ContentKind): ReadonlyMap<string, object> =>
  content[kind.folder as keyof Content] as ReadonlyMap<string, object>;
