import { field } from "../content/field";
import { currentId } from "../content/former-ids";
import type { Step } from "../game/step";
import { defineGroup, type System, type SystemGroup } from "../game/system";
import { defineEffect } from "../logic/effect";
import { currentScope } from "../story/scope";
import { checkCutscenes } from "./check";
import { cutsceneKind } from "./cutscene";
import { closeCutscene, playCutscene, skipCutscene, updateCutscene } from "./play";
import { NO_CUTSCENE, type CutsceneRun, type CutsceneState } from "./state";

export { PLAYER_KEY } from "./cast";
export * from "./cutscene";
export type { Pose } from "./poses";
export { stageOf, type Stage, type StageLine } from "./stage";
export * from "./state";
export { secondsOfStep } from "./timing";

function reconcile(step: Step): void {
  const { content, state } = step;
  const renamed = (run: CutsceneRun): CutsceneRun => ({
    ...run,
    id: currentId(content.cutscenes, run.id) ?? run.id,
    scope: currentScope(content, run.scope),
  });
  const cutscene = state.cutscene && renamed(state.cutscene);
  step.set({ cutscene, cutsceneQueue: state.cutsceneQueue.map(renamed) });
  if (!cutscene || content.cutscenes.has(cutscene.id)) return;
  step.emit({ type: "warning", message: `The cutscene “${cutscene.id}” is gone, so it was stopped.` });
  closeCutscene(step);
}

const cutsceneSystem: System = {
  effects: [
    defineEffect({
      kind: "playCutscene",
      label: "Play a cutscene",
      category: "Game",
      description: "Plays a cutscene, as soon as no dialog, shop, battle or other cutscene is open.",
      fields: { cutscene: field.ref("cutscene") },
      summary: ({ cutscene }, nameOf) => `Play ${nameOf("cutscene", cutscene) || "a cutscene"}`,
      run: (step, { cutscene }, scope) => playCutscene(step, cutscene, scope),
    }),
  ],
  input(step, { type }) {
    if (type === "skipCutscene") skipCutscene(step);
  },
  update: updateCutscene,
  react(step, { type }) {
    const { cutscene } = step.state;
    if (type === "choiceMade" && cutscene) step.set({ cutscene: { ...cutscene, chain: [] } });
    else if (type === "gameEnded" || type === "gameOver") {
      step.set({ cutsceneQueue: [] });
      closeCutscene(step);
    }
  },
  holdsPlayer: (state) => state.cutscene !== null || state.cutsceneQueue.length > 0,
  stopsTime: true,
  reconcile,
  check: checkCutscenes,
};

const settings = {
  intro: field.ref("cutscene", { help: "A cutscene that players can watch from the title screen." }),
};

export const cutscenes: SystemGroup<CutsceneState, typeof settings> = defineGroup({
  kinds: [cutsceneKind],
  settings,
  systems: [cutsceneSystem],
  initialState: () => NO_CUTSCENE,
});
