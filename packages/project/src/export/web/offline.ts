/**
 * The service worker of a web game. It stores all the files at the first visit, and answers from them only when
 * the network does not, so that a new release shows at once. `version` must change whenever a file does.
 */
export const serviceWorker = (version: string, paths: readonly string[]): string => `\
const files = ${JSON.stringify(["./", ...paths.map((path) => `./${path.split("/").map(encodeURIComponent).join("/")}`)])};
// Several games may share a site, and with it the list of caches.
const prefix = "questloom " + registration.scope + " ";
const current = prefix + ${JSON.stringify(version)};

async function store() {
  const cache = await caches.open(current);
  // Some hosts serve only a folder's address, and others only its index.html.
  const [folder, ...rest] = files.map((file) => new Request(file, { cache: "no-cache" }));
  await cache.add(folder).catch(() => undefined);
  await cache.addAll(rest);
  await skipWaiting();
}

async function dropEarlier() {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== current);
  await Promise.all(earlier.map((name) => caches.delete(name)));
  await clients.claim();
}

async function answer(request) {
  // Past the browser's own cache, which may hold a file of the last release.
  const fresh = await fetch(request, { cache: "no-cache" }).catch(() => undefined);
  if (fresh && fresh.status < 400) return fresh;
  const stored = await caches.match(request, { cacheName: current, ignoreSearch: true, ignoreVary: true });
  return stored ?? fresh ?? Response.error();
}

addEventListener("install", (event) => event.waitUntil(store()));
addEventListener("activate", (event) => event.waitUntil(dropEarlier()));
addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
`;
