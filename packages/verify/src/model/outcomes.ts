import { playerIsHeld, tick, type GameEvent, type GameState, type TickResult } from "@questloom/core";
import { closure } from "../collections";
import { hurryInputs } from "../holds";
import type { Model } from "./model";
import type { Answer, Outcome, Situation } from "./move";
import { optionsAt } from "./options";

const MOST_MOMENTS = 2000;
/** For effects that set each other off, and for whatever holds the player without asking anything. */
const MOST_TICKS = 20_000;

/** A moment in a conversation, with those that lead to it. */
interface Moment extends Outcome {
  readonly before: Moment[];
}

const isOver = ({ ending, gameOver }: GameState): boolean => ending !== null || gameOver;
const asksPlayer = ({ dialog, shop, battle }: GameState): boolean =>
  Boolean(dialog ?? battle) || shop !== null;

/** Lets all that follows by itself happen, until the player is free or is asked something. */
function settle({ stage }: Model, first: TickResult): TickResult & { readonly isSettled: boolean } {
  let { state } = first;
  const events: GameEvent[] = [...first.events];
  for (let ticks = 0; ticks < MOST_TICKS; ticks++) {
    if (isOver(state) || asksPlayer(state)) return { state, events, isSettled: true };
    const next = tick(stage, state, hurryInputs(state));
    state = next.state;
    events.push(...next.events);
    if (next.events.length === 0 && !playerIsHeld(state)) return { state, events, isSettled: true };
  }
  return { state, events, isSettled: false };
}

function keyOf(model: Model, from: Situation, { state, values, end, answers }: Moment): string {
  const { dialog, dialogQueue, cutscene, cutsceneQueue, shop, battle, world, party } = state;
  const open = dialog && [dialog.dialog, dialog.node, dialog.section, dialog.callers, dialog.scope.entity];
  const fight = battle && [battle.monsters, battle.result?.outcome, battle.onWin];
  const last = answers.at(-1);
  const traded = last?.kind === "trade" && (shop === null || last.input.type);
  const place = [world.map, world.player.x, world.player.y];
  return JSON.stringify([
    model.lens.describe(from.values, values),
    end,
    open,
    dialogQueue,
    cutscene,
    cutsceneQueue,
    shop,
    traded,
    fight,
    place,
    party[0].hp,
  ]);
}

/** Every way that things can go from `begun`, each by the fewest answers, hearing people out where that is the same. */
export function outcomesOf(model: Model, from: Situation, begun: TickResult): Outcome[] {
  const known = new Map<string, Moment>();
  const [queue, outcomes]: [Moment[], Moment[]] = [[], []];
  const departures: (() => void)[] = [];
  let doubt: string | undefined;

  const add = (result: TickResult, last?: Moment, answer?: Answer): void => {
    const { state: reached, events, isSettled } = settle(model, result);
    const state = model.kept(reached);
    if (!isSettled) doubt = "effects that never come to rest";
    if (events.some((event) => event.type === "refused" && event.reason === "bagFull")) doubt = "a full bag";
    const moment: Moment = {
      state,
      values: model.lens.read(state, last ?? from),
      end: state.ending ? "ending" : state.gameOver ? "death" : isSettled ? undefined : "stuck",
      answers: [...(last?.answers ?? []), ...(answer ? [answer] : [])],
      completed: [
        ...(last?.completed ?? []),
        ...events.flatMap((event) => (event.type === "questCompleted" ? event.quest : [])),
      ],
      failsQuest: Boolean(last?.failsQuest) || events.some(({ type }) => type === "questFailed"),
      before: [],
    };
    const key = keyOf(model, from, moment);
    if (!known.has(key)) {
      known.set(key, moment);
      (moment.end || !asksPlayer(state) ? outcomes : queue).push(moment);
    }
    if (last) known.get(key)?.before.push(last);
  };

  // One trade a visit will do where the visit itself changes nothing, since the player can come again.
  const lastChances = new Set<Answer>();
  const mayTrade = ({ answers }: Moment): boolean => {
    const first = answers.find(({ kind }) => kind === "trade");
    return !first || lastChances.has(first);
  };

  add(begun);
  for (let next = 0; next < queue.length || departures.length > 0;) {
    const moment = queue[next];
    if (!moment) {
      departures.shift()?.();
      continue;
    }
    if (++next > MOST_MOMENTS) {
      doubt = "a conversation with too many ways through it";
      break;
    }
    const isChanged = model.lens.changes(from.values, moment.values).length > 0;
    for (const { answer, play } of optionsAt(model, moment.state, mayTrade(moment)) ?? []) {
      if (answer?.kind === "trade" && isChanged) lastChances.add(answer);
      if (answer?.kind === "leave") departures.push(() => add(play(), moment, answer));
      else add(play(), moment, answer);
    }
  }

  const leadsOut = closure(outcomes, ({ before }) => before);
  const trapped = doubt ? undefined : queue.find((moment) => !leadsOut.has(moment));
  if (trapped) outcomes.push({ ...trapped, end: "stuck" });
  if (doubt && outcomes.length === 0)
    return [{ ...from, answers: [], completed: [], failsQuest: false, doubt }];
  return outcomes.map(({ before, ...outcome }) => ({ ...outcome, doubt }));
}
