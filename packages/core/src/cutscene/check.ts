import type { Content } from "../content/content";
import type { Problem } from "../content/kind";
import { cutsceneStepKinds, type Cutscene, type CutsceneStep } from "./cutscene";

/** The cutscenes that a step plays whatever the state of the game. */
const playedBy = (step: CutsceneStep): string[] =>
  step.kind === "effects"
    ? step.effects.flatMap(({ kind, cutscene }) => (kind === "playCutscene" ? [String(cutscene)] : []))
    : [];

function leadsTo({ cutscenes }: Content, step: CutsceneStep, goal: string): boolean {
  const reached = new Set(playedBy(step));
  for (const id of reached)
    for (const next of cutscenes.get(id)?.steps.flatMap(playedBy) ?? []) reached.add(next);
  return reached.has(goal);
}

type Fault = Pick<Problem, "severity" | "code" | "message">;

function faultIn(content: Content, id: string, { cast }: Cutscene, step: CutsceneStep): Fault | undefined {
  const error = (code: string, message: string): Fault => ({ severity: "error", code, message });
  const empty = (message: string): Fault => ({ severity: "warning", code: "empty-step", message });
  const role = "role" in step ? step.role : step.kind === "follow" ? step.target : undefined;
  const isNarrated = step.kind === "say" && !role;
  const name = `The “${cutsceneStepKinds[step.kind].label}” step at ${step.at} s`;
  if (role !== undefined && !isNarrated && !cast.some((member) => member.id === role))
    return error("not-in-cast", `${name} is for someone who is not in the cast.`);
  if (leadsTo(content, step, id))
    return error("cutscene-loop", `${name} plays this cutscene again, without end.`);
  if (step.kind === "move" && step.path.length === 0) return empty(`${name} has no path.`);
  if (step.kind === "say" && !step.text.trim()) return empty(`${name} has no words.`);
  if (step.kind === "sound" && !step.sound) return empty(`${name} has no sound.`);
  if (step.kind === "particles" && !step.emitter) return empty(`${name} has no emitter.`);
  return undefined;
}

export function* checkCutscenes(content: Content): Generator<Problem> {
  for (const [id, cutscene] of content.cutscenes) {
    const file = `cutscenes/${id}.json`;
    const seen = new Set<string>();
    for (const [index, step] of cutscene.steps.entries()) {
      const place = { file, part: step.id, path: ["steps", index] };
      const fault = faultIn(content, id, cutscene, step);
      if (fault) yield { ...place, ...fault };
      if (seen.has(step.id))
        yield {
          ...place,
          severity: "error",
          code: "duplicate-id",
          message: `Two steps have the id “${step.id}”.`,
        };
      seen.add(step.id);
    }
  }
}
