import { currentId } from "../../content/former-ids";
import type { System } from "../../game/system";

export const languageSystem: System = {
  input(step, input) {
    if (input.type !== "setLanguage") return;
    const language = step.content.languages.has(input.language) ? input.language : "";
    step.set({ language });
    step.emit({ type: "languageChanged", language });
  },
  reconcile(step) {
    const language = currentId(step.content.languages, step.state.language) ?? "";
    if (language !== step.state.language) step.set({ language });
  },
};
