import { defineGroup } from "../game/system";
import { dialogKind } from "./dialogs/dialog";
import { dialogSystem } from "./dialogs/system";
import { flowSystem } from "./flow";
import { languageKind, languageSettings } from "./languages/language";
import { languageSystem } from "./languages/system";
import { questKind } from "./quests/quest";
import { questSystem } from "./quests/system";
import type { StoryState } from "./state";
import { variableSystem } from "./variables/system";
import { variableKind } from "./variables/variable";

export * from "./dialogs/dialog";
export * from "./dialogs/nodes";
export { startDialog } from "./dialogs/run";
export { dialogView, type DialogView } from "./dialogs/view";
export { cyclesIn, type GraphBox, type GraphNote } from "./graph";
export { languageKind, type Language } from "./languages/language";
export { languagesOf, textId, textOf } from "./languages/text";
export { explainTaskCycle } from "./quests/dependencies";
export * from "./quests/log";
export { questKind, taskKinds, type Quest, type Task } from "./quests/quest";
export type * from "./state";
export type { Variable } from "./variables/variable";

export const story = defineGroup({
  kinds: [dialogKind, questKind, variableKind, languageKind],
  settings: { language: languageSettings },
  // Quests hear of a conversation's end before the next one in the queue opens.
  systems: [variableSystem, flowSystem, languageSystem, questSystem, dialogSystem],
  initialState: (): StoryState => ({
    variables: {},
    dialog: null,
    dialogQueue: [],
    visits: {},
    quests: {},
    language: "",
    ending: null,
  }),
});
