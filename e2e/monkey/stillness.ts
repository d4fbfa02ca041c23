/** What `installStillness` leaves on the window. */
interface Stillness {
  /** Has the page wait for this too. */
  track<T>(work: Promise<T>): Promise<T>;
  /** Resolves once nothing is under way and a frame has changed nothing. The clock does not move. */
  quiet(): Promise<void>;
}

declare global {
  var stillness: Stillness;
}

/** Runs in the page, before its scripts. Keeps count of all work that takes as long as the machine likes. */
export function installStillness() {
  const realFrame = requestAnimationFrame.bind(window);
  const underWay = new Set<Promise<unknown>>();
  let isStirred = false;
  const stir = () => void (isStirred = true);
  const nextTask = () => scheduler.postTask(() => {}, { priority: "background" });

  function track<T>(work: Promise<T>) {
    const finish = () => underWay.delete(ended);
    const ended: Promise<unknown> = work.then(finish, finish);
    underWay.add(ended);
    // A new promise, so that a failure that the page does not handle is still reported.
    return work.then((value) => value);
  }

  function trackUntil<T extends EventTarget>(target: T, ...endings: string[]) {
    void track(new Promise((resolve) => endings.forEach((type) => target.addEventListener(type, resolve))));
    return target;
  }

  function watch(owner: object, names: string[], follow: (result: never) => unknown = track) {
    const apply = (original: () => never, self: unknown, args: []) =>
      follow(Reflect.apply(original, self, args));
    for (const name of names) Reflect.set(owner, name, new Proxy(Reflect.get(owner, name), { apply }));
  }

  watch(window, ["fetch", "createImageBitmap"]);
  watch(Response.prototype, ["json", "text", "arrayBuffer", "blob"]);
  watch(Blob.prototype, ["text", "arrayBuffer"]);
  watch(HTMLImageElement.prototype, ["decode"]);
  watch(SubtleCrypto.prototype, ["digest"]);
  watch(Clipboard.prototype, ["readText", "writeText"]);
  watch(FontFace.prototype, ["load"]);
  watch(IDBFactory.prototype, ["open"], (request) => trackUntil(request, "success", "error"));
  watch(IDBDatabase.prototype, ["transaction"], (work) => trackUntil(work, "complete", "abort"));

  // React renders through `setImmediate` wherever there is one.
  const setImmediate = (run: () => void) => void track(scheduler.postTask(run));

  const stirring = ["scroll", "wheel", "keydown", "focusin", "selectionchange"];
  for (const type of stirring) addEventListener(type, stir, true);
  new MutationObserver((changes) => {
    stir();
    for (const node of changes.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (node instanceof HTMLLinkElement && node.rel === "stylesheet") trackUntil(node, "load", "error");
    }
  }).observe(document, { subtree: true, childList: true, attributes: true, characterData: true });

  const isLoading = () =>
    document.fonts.status === "loading" ||
    [...document.images].some(({ complete, loading }) => !complete && loading !== "lazy");

  async function quiet() {
    for (;;) {
      await nextTask();
      if (underWay.size > 0) await Promise.all(underWay);
      else if (isStirred || isLoading()) {
        isStirred = false;
        // Scrolling, resizing and hovering are told to the page with the next frame.
        await new Promise(realFrame);
      } else return;
    }
  }

  Object.assign(window, { setImmediate, stillness: { track, quiet } });
}
