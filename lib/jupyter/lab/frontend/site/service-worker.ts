/// <reference lib="webworker" />
// Keeps a copy of the site, for use with no connection. It never sees the reader's work.
import type { OfflineList } from "../../../site/config";

declare const self: ServiceWorkerGlobalScope;
/** `mcip site` puts this before the script, so that each new upload is a new service worker. */
declare const OFFLINE: OfflineList;

const MILLISECONDS_FOR_A_PAGE = 3000;
const { scope } = self.registration;
/** Caches belong to a whole host, which other courses may share. */
const PREFIX = `mcip-kit ${scope} `;
const CACHE = PREFIX + OFFLINE.version;

function addressOf(path: string): string {
  return new URL(path.split("/").map(encodeURIComponent).join("/"), scope).href;
}

const pages = new Set(OFFLINE.pages.map(addressOf));

async function download(url: string, cache: RequestCache): Promise<Response> {
  const response = await fetch(url, { cache });
  // A redirect may well have led to a log-in page. Some hosts only drop the ".html".
  const elsewhere = response.redirected && !url.startsWith(response.url);
  if (!response.ok || elsewhere) throw new Error(`${url} did not load.`);
  return new Response(response.body, response);
}

/** If any file fails, the earlier copy stays in use, whole. */
async function keepEverything(): Promise<void> {
  const cache = await caches.open(CACHE);
  await Promise.all([
    ...[...pages].map(async (url) => cache.put(url, await download(url, "no-cache"))),
    ...OFFLINE.assets
      .map(addressOf)
      .map(async (url) => cache.put(url, (await caches.match(url)) ?? (await download(url, "force-cache")))),
  ]);
  await self.skipWaiting();
}

/** The copy before this one stays, for a tab that has been open since then. */
async function dropOldCopies(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** The host is asked first, so that a new upload shows at once. */
async function page(request: Request, url: string): Promise<Response> {
  const fresh = fetch(request, { cache: "no-cache" });
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, MILLISECONDS_FOR_A_PAGE));
  const response = await Promise.race([fresh.catch(() => undefined), late]);
  if (response && response.status < 500) return response;
  return (await caches.match(url, { cacheName: CACHE })) ?? fresh;
}

self.addEventListener("install", (event) => event.waitUntil(keepEverything()));
self.addEventListener("activate", (event) => event.waitUntil(dropOldCopies()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  // One file has several spellings, such as "@" and "%40".
  const path = decodeURIComponent(request.url.slice(scope.length).replace(/[?#].*/, ""));
  const url = addressOf(path.replace(/(^|\/)$/, "$1index.html"));
  if (pages.has(url)) event.respondWith(page(request, url));
  else if (request.mode !== "navigate")
    event.respondWith(caches.match(url).then((kept) => kept ?? fetch(request)));
});
