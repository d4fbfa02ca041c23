import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { writeReplay } from "@questloom/core";
import { contentOf, faultsOf, readProject } from "@questloom/project";
import { goalsOf, isProved, verify, type Goal, type Proof, type Remark } from "@questloom/verify";
import { diskStore } from "../disk/disk-store";
import { printable, showProgress } from "../terminal";

export interface VerifyFlags {
  readonly out?: string;
  readonly maxStates?: number;
  readonly json?: boolean;
}

const PROGRESS_MS = 100;

const textsOf = (remarks: readonly Remark[]): string[] => remarks.map(({ text }) => text);
const numbered = (remarks: readonly Remark[]): string[] =>
  remarks.map(({ text }, index) => `    ${index + 1}. ${text}`);

/** Writes a goal's replays, and gives its entry in the JSON. */
async function resultOf(proof: Proof, goal: Goal, out: string | undefined) {
  const write = async (of: "walkthrough" | "trap"): Promise<string | null> => {
    const replay = out === undefined ? undefined : proof.replayOf(goal, of);
    if (!replay || out === undefined) return null;
    // A quest may be called "ending" too.
    const name =
      goal === proof.ending && proof.quests.some(({ id }) => id.toLowerCase() === goal.id)
        ? "ending.game"
        : goal.id;
    const path = join(out, `${name}${of === "trap" ? ".trap" : ""}.replay.json`);
    await writeFile(path, writeReplay(replay));
    return path;
  };
  const { id, title, verdict, softLock, softLockCause, ticks } = goal;
  return {
    id,
    title,
    verdict,
    cause: textsOf(goal.cause).join(" ") || null,
    replay: await write("walkthrough"),
    softLock,
    trap: softLock === "found" ? textsOf(goal.trap) : null,
    trapReplay: await write("trap"),
    softLockCause: softLockCause || null,
    walkthrough: textsOf(goal.walkthrough),
    ticks,
  };
}

function linesOf(goal: Goal, replay: string | null): string[] {
  const { title, verdict, softLock, softLockCause, cause, walkthrough, trap } = goal;
  const lock = { none: "no soft-lock", found: "SOFT-LOCK", unknown: "soft-locks unknown" }[softLock];
  return [
    `${title}: ${verdict}${verdict === "finishable" || softLock === "found" ? `, ${lock}` : ""}`,
    ...cause.map(({ text }) => `  ${text}`),
    ...(verdict === "finishable" && softLockCause ? [`  ${softLockCause}`] : []),
    ...(trap.length > 0
      ? ["  The way into the trap, whose last step cannot be undone:", ...numbered(trap)]
      : []),
    ...(walkthrough.length > 0
      ? [`  Walkthrough${replay ? ` (${replay})` : ""}:`, ...numbered(walkthrough)]
      : []),
    "",
  ];
}

export async function verifyProject(folder: string, { out, maxStates, json }: VerifyFlags): Promise<void> {
  showProgress("Reading the project", 0);
  const { project } = await readProject(diskStore(folder));
  // A verdict on a game with a file missing from it would be about another game.
  const faults = faultsOf(project).map(({ message }) => message);
  if (faults.length > 0) {
    showProgress();
    throw new Error(faults.join("\n"));
  }
  let shownAt = 0;
  const onProgress = (step: string, fraction: number): void => {
    if (Date.now() - shownAt < PROGRESS_MS) return;
    shownAt = Date.now();
    showProgress(printable(step), fraction);
  };
  if (out !== undefined) await mkdir(out, { recursive: true });
  const proof = verify(contentOf(project), { states: maxStates, onProgress });
  const goals = goalsOf(proof);
  const results = [];
  for (const [index, goal] of goals.entries()) {
    onProgress("Writing replays", index / goals.length);
    results.push(await resultOf(proof, goal, out));
  }
  showProgress();
  const proved = goals.filter(isProved).length;
  if (proved < goals.length) process.exitCode = 1;

  const unreachable = proof.unreachable.map(({ text, place }) => ({ file: place?.file, message: text }));
  if (json) {
    const [quests, ending = null] = [results.slice(0, proof.quests.length), results[proof.quests.length]];
    return console.log(JSON.stringify({ quests, ending, unreachable, states: proof.states }, null, 2));
  }
  const lines = [
    ...results.flatMap(({ replay }, index) => linesOf(goals[index] as Goal, replay)),
    ...(unreachable.length > 0
      ? ["No play can reach:", ...unreachable.map(({ file, message }) => `  ${file}: ${message}`), ""]
      : []),
    goals.length > 0
      ? `Proved ${proved} of ${goals.length}.`
      : "The game has no quest and no ending to prove.",
  ];
  console.log(printable(lines.join("\n")));
}
