import { defineGroup } from "../game/system";

export type StoryContent = object;
export type StoryState = object;
export type StoryInput = never;
export type StoryEvent = never;

export const story = defineGroup({
  kinds: [],
  settings: {},
  systems: [],
  initialState: (): StoryState => ({}),
});
