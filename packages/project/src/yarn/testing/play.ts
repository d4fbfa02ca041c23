import { createContent, dialogView, type Content, type GameEvent } from "@questloom/core";
import { testGame, type TestGame } from "@questloom/core/testing";
import { exportYarn } from "../export";
import { importYarn } from "../import";

/** A script of one node. */
export const start = (body: string) => `title: Start\n---\n${body}\n===\n`;

/** A project that holds the script as the dialog `story`, beside whatever `base` holds. */
export function imported(script: string | Uint8Array, base = createContent(), file = "story.yarn"): Content {
  const { id, dialog, variables } = importYarn(script, file, base);
  return {
    ...base,
    dialogs: new Map([...base.dialogs, [id, dialog]]),
    variables: new Map([...base.variables, ...variables]),
  };
}

export const exportedAndImported = (content: Content) =>
  imported(exportYarn(content, "story").text, { ...content, dialogs: new Map(), variables: new Map() });

/** In the words of a test plan. */
function steps(event: GameEvent): string[] {
  if (event.type === "hostEvent") return [`command: ${event.text}`];
  if (event.type === "warning") return [`warning: ${event.message}`];
  if (event.type !== "lineShown") return [];
  const line = [event.speaker, event.text].filter(Boolean).join(": ");
  const options = event.choices.map(({ text, enabled }) => `option: ${text}${enabled ? "" : " [disabled]"}`);
  return line ? [`line: ${line}`, ...options] : options;
}

/** Plays `story` once, until it ends or the choices run out. A choice counts from 1, among all that are listed. */
export function playOnce(play: TestGame, choose: (enabled: number[]) => number | undefined, node?: string) {
  play.events = [];
  play.send({ type: "startDialog", dialog: "story", node });
  for (
    let view = dialogView(play.game), count = 0;
    view && count < 200;
    view = dialogView(play.game), count++
  ) {
    if (view.canAdvance) play.send({ type: "advanceDialog" });
    else {
      const choice =
        view.choices[
          (choose(view.choices.flatMap(({ enabled }, index) => (enabled ? index + 1 : []))) ?? 0) - 1
        ];
      if (!choice) break;
      play.send({ type: "choose", choice: choice.id });
    }
  }
  return play.events.flatMap(steps);
}

export const transcript = (content: Content, ...choices: number[]) =>
  playOnce(testGame(content), () => choices.shift());

/** What each run of a Yarn Spinner test plan expects, and what the content gives. */
export function runPlan(content: Content, plan: string) {
  const play = testGame(content);
  const runs = plan.split(/^---\s*$/m).map((run) => {
    const expected: string[] = [];
    const choices: number[] = [];
    let node: string | undefined;
    for (const [, step, rest = ""] of run.matchAll(/^\s*(\w+): *(.*)$/gm)) {
      const [, text, disabled = ""] = /^`(.*)`( \[disabled\])?/.exec(rest) ?? [];
      const [, variable = "", value] = /^\$(\w+) = (.*)/.exec(rest) ?? [];
      if (text !== undefined) expected.push(`${step}: ${text}${disabled}`);
      else if (step === "select" && Number(rest) > 0) choices.push(Number(rest));
      else if (step === "node") node = rest.trim();
      else if (value) play.send({ type: "setVariable", variable, value: JSON.parse(value) });
    }
    return { expected, actual: playOnce(play, () => choices.shift(), node) };
  });
  return { expected: runs.map((run) => run.expected), actual: runs.map((run) => run.actual) };
}
