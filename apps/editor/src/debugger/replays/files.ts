import { readReplay, Recording, writeReplay, type Replay } from "@questloom/core";
import { nameProblem } from "@questloom/project";
import { decodeText } from "@questloom/tiled";
import { currentSession } from "../../playtest";
import { showPanel } from "../../shell";
import { edit, freePath, slugOf, workspace } from "../../store";
import { ask, chooseFile } from "../../ui";
import { watchReplay } from "../openings";

export const REPLAYS_PANEL = "replays";
export const TESTS_FOLDER = "replays";
export const CHECKPOINTS_FOLDER = "checkpoints";

const decode = (bytes: Uint8Array, name: string): Replay => readReplay(decodeText(bytes, name).text, name);

export const loadReplay = async (path: string): Promise<Replay> =>
  decode(await workspace().readAsset(path), path);

function addFile(folder: string, name: string, bytes: Uint8Array): void {
  const path = freePath(folder, `${slugOf(name)}.json`);
  edit(`Add ${path}`, new Map([[path, { type: "asset", version: "", bytes }]]));
  showPanel(REPLAYS_PANEL);
}

async function saveAs(title: string, folder: string, replay: Replay): Promise<void> {
  const name = await ask({ title, action: "Save", problem: (answer) => nameProblem(slugOf(answer)) });
  if (name) addFile(folder, name, new TextEncoder().encode(writeReplay({ ...replay, title: name.trim() })));
}

/** Saves the play up to the moment that is showing. */
export async function saveRecording(): Promise<void> {
  const session = currentSession();
  if (!session) return;
  const { recording, moment, span } = session;
  await saveAs("Save the recording as a test", TESTS_FOLDER, recording.toReplay("", moment - span[0]));
}

export async function saveCheckpoint(): Promise<void> {
  const session = currentSession();
  if (session)
    await saveAs(
      "Save a checkpoint",
      CHECKPOINTS_FOLDER,
      new Recording(session.content, session.state).toReplay(),
    );
}

/** Copies a recording, such as a player's bug report, into the project, and watches it. */
export async function importRecording(): Promise<void> {
  const file = await chooseFile(".json");
  if (!file) return;
  const bytes = new Uint8Array(await file.arrayBuffer());
  const replay = decode(bytes, file.name);
  const name = file.name.replace(/(\.replay)?\.json$/i, "");
  addFile(TESTS_FOLDER, nameProblem(slugOf(name)) ? "recording" : name, bytes);
  await watchReplay(replay);
}
