import type { Content } from "@questloom/core";
import { catalogueOf } from "./analysis/catalogue";
import { ENDING } from "./analysis/facts";
import { Atlas } from "./geometry/atlas";
import { MapTooLarge } from "./geometry/layout";
import type { Judgement } from "./judge";
import type { Ground } from "./model/model";
import { stagedContent } from "./model/stage";
import { Replayer } from "./play/player";
import { Prover } from "./prover";
import type { Proof } from "./report/report";
import { unreachableIn } from "./report/unreachable";
import type { GoalId } from "./search/findings";

export interface VerifyOptions {
  /** The most states to search, over all goals. */
  readonly states?: number;
  /** Called often. `fraction` is from 0 to 1. */
  readonly onProgress?: (step: string, fraction: number) => void;
}

const DEFAULT_STATES = 60_000;

export function groundOf(content: Content): Ground {
  const catalogue = catalogueOf(content);
  return { content, stage: stagedContent(catalogue), catalogue, atlas: new Atlas(catalogue) };
}

function proveAll(
  content: Content,
  ground: Ground,
  ids: readonly GoalId[],
  { states = DEFAULT_STATES, onProgress }: VerifyOptions,
) {
  let [step, fraction] = ["Searching", 0.05];
  const prover = new Prover(ground, ids, states, (count) =>
    onProgress?.(`${step} (${count} states)`, fraction),
  );
  const judgements = ids.map((id, index) => {
    [step, fraction] = [
      `Proving ${id === null ? "the ending" : `“${content.quests.get(id)?.title || id}”`}`,
      0.2 + (0.8 * index) / ids.length,
    ];
    onProgress?.(step, fraction);
    return prover.prove(id, ids.length - index);
  });
  const { search } = prover.shared;
  const isCertain =
    search.isComplete &&
    search.model.cone.doubts.length === 0 &&
    !search.doubt &&
    search.nodes.every(({ range, situation }) => !range?.doubt && situation.end !== "death");
  return {
    judgements,
    unreachable: isCertain ? [...unreachableIn(prover.shared.reach)] : [],
    states: prover.states,
  };
}

function giveUp(content: Content, ids: readonly GoalId[], text: string): ReturnType<typeof proveAll> {
  const judgements = ids.map((id): Judgement => {
    const title = id === null ? "The ending" : content.quests.get(id)?.title || id;
    return {
      goal: {
        id: id ?? "ending",
        title,
        verdict: "unknown",
        cause: [{ text }],
        walkthrough: [],
        ticks: 0,
        softLock: "unknown",
        softLockCause: text,
        trap: [],
      },
    };
  });
  return { judgements, unreachable: [], states: 0 };
}

/** Proves, for each quest and for the ending, whether it can be finished and whether a player can get stuck. */
export function verify(content: Content, options: VerifyOptions = {}): Proof {
  options.onProgress?.("Reading the maps", 0);
  const ground = groundOf(content);
  const hasEnding = ground.catalogue.writers.has(ENDING) || ground.catalogue.opening.writes.has(ENDING);
  const ids = [...content.quests.keys(), ...(hasEnding ? [null] : [])];
  let result: ReturnType<typeof proveAll>;
  try {
    result = proveAll(content, ground, ids, options);
  } catch (error) {
    if (!(error instanceof MapTooLarge)) throw error;
    result = giveUp(content, ids, error.message);
  }
  const { judgements, unreachable, states } = result;
  const goals = judgements.map(({ goal }) => goal);
  const replayer = new Replayer(content);
  return {
    quests: goals.slice(0, content.quests.size),
    ending: goals[content.quests.size] ?? null,
    unreachable,
    states,
    replayOf(goal, of = "walkthrough") {
      const moment = judgements[goals.indexOf(goal)]?.[of];
      return moment && replayer.replayOf(moment, of === "trap" ? `${goal.title}: the trap` : goal.title);
    },
  };
}
