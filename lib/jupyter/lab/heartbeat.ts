import type { WebSocket } from "ws";

/** Often enough for proxies, which mostly drop a connection after a silent minute. */
export const PING_EVERY_MS = 20_000;
/** Counted in pings and not in seconds, so that the server's own sleep ends no connection. */
const MOST_UNANSWERED = 3;

/**
 * Pings a socket, and ends it if it stops answering. A pong also proves that everything sent before its ping has
 * arrived, so the function that this gives takes a callback for when that is known of all that was sent so far.
 */
export function keepAlive(socket: WebSocket): (onArrival: () => void) => void {
  let waiting: { ping: number; onArrival: () => void }[] = [];
  let pings = 0;
  let unanswered = 0;
  let soon: NodeJS.Immediate | undefined;

  function ping(): void {
    soon = undefined;
    socket.ping(String(++pings));
  }

  const timer = setInterval(
    () => (unanswered++ < MOST_UNANSWERED ? ping() : socket.terminate()),
    PING_EVERY_MS,
  );
  socket.on("close", () => clearInterval(timer));
  socket.on("pong", (data) => {
    const answered = Number(String(data));
    unanswered = 0;
    for (const each of waiting) if (each.ping <= answered) each.onArrival();
    waiting = waiting.filter((each) => !(each.ping <= answered));
  });

  return (onArrival) => {
    waiting.push({ ping: pings + 1, onArrival });
    soon ??= setImmediate(ping);
  };
}
