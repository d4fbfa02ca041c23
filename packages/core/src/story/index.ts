import { defineGroup } from "../game/system";
import { functions } from "../logic/functions";
import type { Value } from "../logic/query";
import { variableKind, type Variable } from "./variables/variable";

export { variableKind, type Variable };

export interface StoryContent {
  readonly variables: ReadonlyMap<string, Variable>;
}
export interface StoryState {
  readonly variables: Readonly<Record<string, Value>>;
}
export type StoryInput = never;
export type StoryEvent = never;

export const story = defineGroup({
  kinds: [variableKind],
  settings: {},
  systems: [{ queries: functions }],
  initialState: (): StoryState => ({ variables: {} }),
});
