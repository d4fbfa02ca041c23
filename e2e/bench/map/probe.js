// Runs in the page, before the editor. It times what the benchmark does from the page's own clock.
const canvas = () => document.querySelector('[role=application][aria-label="Map"]');

/** Resolves with the time at which the map has next been drawn in full, once that frame is handed over. */
const whenDrawn = (isWanted = () => true) =>
  new Promise((resolve) => {
    const observer = new MutationObserver((changes) => {
      if (!isWanted() || !changes.some(({ target }) => target === canvas() && target.ariaBusy === "false"))
        return;
      observer.disconnect();
      setTimeout(() => resolve(performance.now()));
    });
    observer.observe(document, { subtree: true, attributeFilter: ["aria-busy"] });
  });

/** Clicks the map's row the moment it is there. The clock starts then, or earlier if its file was asked for earlier. */
window.opening = new Promise((resolve) => {
  const observer = new MutationObserver(async () => {
    const row = document.querySelector('[role=treeitem][data-path="large.tmx"]');
    if (!row) return;
    observer.disconnect();
    const [clicked, other] = [performance.now(), canvas()];
    row.click();
    const drawn = await whenDrawn(() => canvas() !== other);
    const [file] = performance
      .getEntriesByType("resource")
      .sort((a, b) => b.decodedBodySize - a.decodedBodySize);
    resolve(drawn - Math.min(clicked, file.startTime));
  });
  observer.observe(document, { subtree: true, childList: true });
});

/** Times the next event of this type, until its result is drawn in full. */
window.timeNext = (type) => {
  window.timed = new Promise((resolve) =>
    addEventListener(type, async ({ timeStamp }) => resolve((await whenDrawn()) - timeStamp), {
      capture: true,
      once: true,
    }),
  );
};
