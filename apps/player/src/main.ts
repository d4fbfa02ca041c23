import { BUNDLE_FILE, decodeContent } from "@questloom/core";
import { mountGame, showLoading } from "@questloom/runtime";

/** The share of the loading bar that the content takes. The first map's art takes the rest. */
const CONTENT_SHARE = 0.3;

const assetUrl = (path: string) => `game/${path.split("/").map(encodeURIComponent).join("/")}`;

async function fetchContent() {
  // Revalidated, so that a new release of the game is never played with the last one's content.
  const response = await fetch(assetUrl(BUNDLE_FILE), { cache: "no-cache" });
  if (!response.ok) throw new Error(`${assetUrl(BUNDLE_FILE)} could not be fetched (${response.status}).`);
  return decodeContent(await response.text());
}

async function start(element: HTMLElement) {
  const loading = showLoading(element);
  try {
    const content = await fetchContent();
    loading.progress(CONTENT_SHARE);
    const wanted = new URLSearchParams(location.search).get("renderer");
    const game = await mountGame(element, {
      content,
      assetUrl,
      storageKey: location.pathname.replace(/index\.html$/, ""),
      renderer: wanted === "webgl" || wanted === "canvas" ? wanted : undefined,
      onProgress: (fraction) => loading.progress(CONTENT_SHARE + fraction * (1 - CONTENT_SHARE)),
    });
    loading.remove();
    game.focus();
  } catch (error) {
    loading.fail(error instanceof Error ? error.message : String(error));
  }
}

void start(document.querySelector("main") as HTMLElement);
