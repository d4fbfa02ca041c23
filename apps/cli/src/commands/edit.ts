import { diskStore, type DiskStore } from "../disk/disk-store";
import { codeOf, UsageError } from "../errors";
import { installedPath } from "../installation";
import { startServer, type RunningServer } from "../server/server";

/** The same port each time where possible, since the browser keeps layout and saved games by address. */
const USUAL_PORTS = [4730, 4731, 4732, 4733, 0];

async function serve(store: DiskStore, ports: readonly number[]): Promise<RunningServer> {
  for (const port of ports) {
    try {
      return await startServer(store, installedPath("apps/editor/dist"), port);
    } catch (error) {
      if (codeOf(error) !== "EADDRINUSE" && codeOf(error) !== "EACCES") throw error;
    }
  }
  throw new UsageError(`Port ${ports[0]} is in use or not allowed. Choose another with --port.`);
}

export async function edit(folder: string, options: { port?: number; open: boolean }): Promise<void> {
  const store = diskStore(folder);
  const { url } = await serve(store, options.port === undefined ? USUAL_PORTS : [options.port]);
  console.log(`Questloom is editing ${store.root}\n\n  ${url}\n\nPress Ctrl+C to stop.`);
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
