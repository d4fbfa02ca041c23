import { expect, test } from "@playwright/test";
import { serverStore } from "../../packages/project/src/stores/server-store";
import { serveProject, snapshot, tempFolder } from "../support/server";

const KILLS = Number(process.env.KILLS ?? 5);
const PATHS = ["a.txt", "maps/b.txt", "maps/c.txt"];
const contentOf = (edit: number) => `${edit}\n`.repeat(20_000);

test(`${KILLS} kills of the server during saves damage no file and lose no acknowledged edit`, async () => {
  test.setTimeout(60_000 + KILLS * 10_000);
  const dir = tempFolder(Object.fromEntries(PATHS.map((path) => [path, contentOf(0)])));
  let acknowledged = 0;
  for (let kill = 0; kill <= KILLS; kill++) {
    const server = await serveProject(dir);
    const found = parseInt(server.read(PATHS[0]));
    expect([acknowledged, acknowledged + 1]).toContain(found);
    const files = Object.entries(snapshot(dir)).map(([path, text]) => [path, text === contentOf(found)]);
    expect(files.sort()).toEqual(PATHS.map((path) => [path, true]));
    acknowledged = found;

    const store = serverStore(server.url.slice(0, -1));
    let versions: readonly (string | null)[] = (await store.list()).map(({ version }) => version);
    const save = async () => {
      const bytes = Buffer.from(contentOf(acknowledged + 1));
      const result = await store.write(PATHS.map((path, index) => ({ path, bytes, over: versions[index] })));
      if (!result.ok) throw new Error("A save was refused.");
      ({ versions } = result);
      acknowledged++;
    };
    await save();
    // Any moment must be safe, so the delay only spreads the kills over a save's steps.
    const killed = new Promise((resolve) => setTimeout(resolve, (kill * 7) % 40)).then(() =>
      server.stop("SIGKILL"),
    );
    const keepSaving = (): Promise<never> => save().then(keepSaving);
    await expect(keepSaving()).rejects.not.toThrow("refused");
    await killed;
  }
});
