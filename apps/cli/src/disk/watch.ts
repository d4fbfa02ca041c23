import type { ChangeListener } from "@questloom/project";
import { watch, type FSWatcher } from "chokidar";
import { describeError } from "../errors";
import { describeFile, isHiddenName, locate, projectPath } from "./paths";

export interface FolderWatcher {
  subscribe(listener: ChangeListener, onReady?: () => void): () => void;
}

/** chokidar drops a file's events for 50 ms after one, so its version is taken only when they are over. */
const SETTLE_MS = 80;

/** Watches a project's folder for as long as anyone listens. */
export function watchFolder(root: string): FolderWatcher {
  const listeners = new Set<ChangeListener>();
  let running: { watcher: FSWatcher; ready: Promise<void> } | undefined;

  function report(path: string): void {
    const file = locate(root, path);
    const version = (file && describeFile(file)?.version) ?? null;
    for (const listener of listeners) listener(path, version);
  }

  function start(): NonNullable<typeof running> {
    const watcher = watch(root, {
      ignoreInitial: true,
      followSymlinks: false,
      ignorePermissionErrors: true,
      atomic: false,
      ignored: (file) => projectPath(root, file).split("/").some(isHiddenName),
    });
    for (const event of ["add", "change", "unlink"] as const) {
      watcher.on(event, (file: string) => setTimeout(report, SETTLE_MS, projectPath(root, file)));
    }
    watcher.on("error", (error) => console.error(`Outside changes may be missed. ${describeError(error)}`));
    return { watcher, ready: new Promise((resolve) => watcher.once("ready", resolve)) };
  }

  return {
    subscribe(listener, onReady) {
      listeners.add(listener);
      running ??= start();
      void running.ready.then(onReady);
      return () => {
        listeners.delete(listener);
        if (listeners.size > 0) return;
        void running?.watcher.close();
        running = undefined;
      };
    },
  };
}
