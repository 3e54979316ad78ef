/** Until then the connection is left to what the reader is waiting for. */
const MILLISECONDS_BEFORE_FETCHING = 5000;

/** Has the browser keep the whole site, or its newest upload. It does so only on https and on localhost. */
export function keepForOffline(root: string): void {
  setTimeout(async () => {
    try {
      await (await navigator.serviceWorker.register(new URL("service-worker.js", root))).update();
    } catch {
      // The site works without it, and the next visit tries again.
    }
  }, MILLISECONDS_BEFORE_FETCHING);
}
