import { giverOf, speakerOf, type Input, type Replay, type Speaker } from "@questloom/core";
import { goToMoment, play } from "../playtest";
import { currentContent, workspace } from "../store";

/** Plays a replay in the play-test, where it can be paused, sped up, rewound and taken over. */
export const watchReplay = (replay: Replay): Promise<void> =>
  play({ prepare: (session) => session.watch(replay) });

/** Opens a replay paused, after this many of its ticks. */
export const showMoment = (replay: Replay, ticks: number): Promise<void> =>
  play({
    prepare(session) {
      session.watch(replay);
      goToMoment(ticks);
    },
  });

/** Hands the player the game as a replay leaves it. A checkpoint is a replay of no ticks. */
export const playFromEnd = (replay: Replay): Promise<void> =>
  play({
    prepare(session) {
      // Loaded as a save is, so that the game says what it had to mend.
      if (replay.ticks === 0) return session.load({ ...session.state, ...replay.start });
      session.watch(replay);
      session.seek(Infinity);
      session.load(session.state);
    },
  });

/** A new game in front of the speaker, without whatever dialog or cutscene the game itself opens with. */
function playBeside(speaker: Speaker | undefined, input: Input): Promise<void> {
  return play({
    start: speaker?.place && { ...speaker.place, spawn: "" },
    prepare(session) {
      session.load({ ...session.state, dialog: null, dialogQueue: [], cutscene: null, cutsceneQueue: [] });
      session.send(input);
    },
  });
}

export async function playFromNode(dialog: string, node: string): Promise<void> {
  await workspace().whenLoaded();
  const speaker = speakerOf(currentContent(), dialog);
  return playBeside(speaker, { type: "startDialog", dialog, node, scope: speaker?.scope });
}

export async function playFromTask(quest: string, task: string): Promise<void> {
  await workspace().whenLoaded();
  return playBeside(giverOf(currentContent(), quest), { type: "goToTask", quest, task });
}
