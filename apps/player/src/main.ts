import { mountGame, showLoading } from "@questloom/runtime";
import { isSingleFile, loadBundle } from "./bundle";
import { offerFullScreen } from "./full-screen";

/** The share of the loading bar that the content takes. The first map's art takes the rest. */
const CONTENT_SHARE = 0.3;

/** Where a host forbids service workers, as some frames do, the game simply needs the network. */
async function keepForOffline() {
  try {
    const registration = await navigator.serviceWorker.register("offline.js");
    // A browser looks for a newer one by itself, but only after a while.
    if (registration.active && navigator.onLine) await registration.update();
  } catch (error) {
    console.info("This game cannot be kept for playing offline here.", error);
  }
}

async function start(element: HTMLElement) {
  const loading = showLoading(element);
  try {
    // A single file keeps its saves when it is moved or renamed.
    const storageKey = isSingleFile ? "single-file" : location.pathname.replace(/index\.html$/, "");
    const options = { ...(await loadBundle()), storageKey };
    loading.translate(options);
    loading.progress(CONTENT_SHARE);
    const wanted = new URLSearchParams(location.search).get("renderer");
    const game = await mountGame(element, {
      ...options,
      renderer: wanted === "webgl" || wanted === "canvas" ? wanted : undefined,
      onProgress: (fraction) => loading.progress(CONTENT_SHARE + fraction * (1 - CONTENT_SHARE)),
    });
    loading.remove();
    game.focus();
    offerFullScreen(document.getElementById("full-screen") as HTMLElement, game);
    // Only now, so that fetching the rest of the game does not hold up its start.
    if (!isSingleFile) await keepForOffline();
  } catch (error) {
    loading.fail(error instanceof Error ? error.message : String(error), () => location.reload());
  }
}

void start(document.querySelector("main") as HTMLElement);
