import { useProject } from "../store";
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
  addEventListener(
    "beforeunload",
    (event) => useProject.getState().status.state !== "saved" && event.preventDefault(),
    { signal },
  );
  return () => controller.abort();
}
