import { diskStore, type DiskStore } from "../disk/disk-store";
import { codeOf, UsageError } from "../errors";
import { createHome, type Home } from "../home/home";
import { usersPlaces } from "../home/places";
import { installedPath } from "../installation";
import { startServer, type RunningServer } from "../server/server";

/** The same port each time where possible, since the browser keeps layout and saved games by address. */
const USUAL_PORTS = [4730, 4731, 4732, 4733, 0];

async function listen(
  store: DiskStore | undefined,
  home: Home,
  ports: readonly number[],
): Promise<RunningServer> {
  for (const port of ports) {
    try {
      return await startServer(store, installedPath("apps/editor/dist"), port, home);
    } catch (error) {
      if (codeOf(error) !== "EADDRINUSE" && codeOf(error) !== "EACCES") throw error;
    }
  }
  throw new UsageError(`Port ${ports[0]} is in use or not allowed. Choose another with --port.`);
}

/** Serves the editor on a folder, or with none on its welcome screen. */
export async function serve(
  folder: string | undefined,
  options: { port?: number; open: boolean },
): Promise<void> {
  const store = folder === undefined ? undefined : diskStore(folder);
  const home = createHome(usersPlaces());
  const { url } = await listen(store, home, options.port === undefined ? USUAL_PORTS : [options.port]);
  if (store) home.enter(store);
  console.log(
    `Questloom is ${store ? `editing ${store.root}` : "ready"}\n\n  ${url}\n\nPress Ctrl+C to stop.`,
  );
  // A handler runs between requests, so a save that has begun is finished first.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(0));
  if (!options.open) return;
  try {
    const { default: open } = await import("open");
    (await open(url)).once("error", () => undefined);
  } catch {
    console.error("No browser could be opened. Open the address above yourself.");
  }
}
