import { workspace } from "../store";
import { endFocusSession } from "../store/gesture";
import { notify, notifyError } from "../ui";
import { handleShortcut } from "./commands";
import { contributed } from "./registry";

async function takeDroppedFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    const handler = contributed("drops").find(({ accepts }) => accepts(file));
    if (handler) await handler.run(file);
    else notify(`Questloom has no use for ${file.name}.`, { error: true });
  }
}

function beforeLeaving(event: BeforeUnloadEvent): void {
  if (workspace().status.state === "saved") return;
  void workspace().keepDrafts();
  // Still asked: a draft is in this browser alone, where git and other programs do not see it.
  event.preventDefault();
}

/** Listens for shortcuts, dropped files and the tab closing, until the returned function is called. */
export function listenToWindow(): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  addEventListener("keydown", handleShortcut, { signal });
  addEventListener("focusin", endFocusSession, { signal, capture: true });
  addEventListener("pointerdown", endFocusSession, { signal, capture: true });
  addEventListener(
    "dragover",
    (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
    { signal },
  );
  addEventListener(
    "drop",
    (event) => {
      if (event.defaultPrevented || !event.dataTransfer?.files.length) return;
      event.preventDefault();
      takeDroppedFiles([...event.dataTransfer.files]).catch(notifyError);
    },
    { signal },
  );
  addEventListener("beforeunload", beforeLeaving, { signal });
  // A tab that is out of sight may be discarded with no warning.
  document.addEventListener("visibilitychange", () => document.hidden && void workspace().keepDrafts(), {
    signal,
  });
  return () => controller.abort();
}
