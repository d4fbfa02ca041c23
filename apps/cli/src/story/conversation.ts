import {
  dialogView,
  gameOf,
  tick,
  type Content,
  type GameEvent,
  type GameState,
  type Input,
} from "@questloom/core";

export interface Option {
  readonly text: string;
  readonly enabled: boolean;
}
/** One step of a conversation, as `talk --json` prints it. */
export type Said =
  { readonly line: string } | { readonly options: readonly Option[] } | { readonly command: string };

export interface Listener {
  hear(said: Said): void;
  warn(message: string): void;
  /** The place of an enabled option, counting from 0. Undefined leaves the conversation. */
  choose(options: readonly Option[]): Promise<number | undefined>;
}

/** Lines in a row with no choice between them. Only a dialog that never ends has more. */
const MAX_LINES = 20_000;

function tell(event: GameEvent, listener: Listener): void {
  if (event.type === "warning") listener.warn(event.message);
  else if (event.type === "hostEvent") listener.hear({ command: event.text });
  else if (event.type === "lineShown") {
    const { speaker, text, choices } = event;
    if (speaker || text || choices.length === 0)
      listener.hear({ line: speaker ? `${speaker}: ${text}` : text });
    if (choices.length > 0)
      listener.hear({ options: choices.map(({ text, enabled }) => ({ text, enabled })) });
  }
}

/** Sends the inputs that open a dialog, plays it to its end, and gives the state that it leaves. */
export async function converse(
  content: Content,
  before: GameState,
  opening: readonly Input[],
  listener: Listener,
): Promise<GameState> {
  let [state, inputs] = [before, opening];
  for (let lines = 0; lines < MAX_LINES; lines++) {
    const result = tick(content, state, inputs);
    state = result.state;
    for (const event of result.events) tell(event, listener);
    const view = dialogView(gameOf(content, state));
    if (!view) return state;
    inputs = [{ type: "advanceDialog" }];
    if (view.canAdvance) continue;
    const choice = view.choices[(await listener.choose(view.choices)) ?? -1];
    if (!choice) return state;
    inputs = [{ type: "choose", choice: choice.id }];
    lines = 0;
  }
  throw new Error(
    `The dialog ${state.dialog?.dialog} has said ${MAX_LINES} lines with no choice and no end.`,
  );
}
