// A full heap ends the whole process at once, so the channels thread watches a running cell and steps in before.
import { Session } from "node:inspector";
import { setTimeout as sleep } from "node:timers/promises";
import { megabytes } from "../out-of-memory";

const MILLISECONDS_BETWEEN_LOOKS = 40;
/** V8 gives up once collecting garbage cannot keep the heap below about this share of its limit. */
const FULL_SHARE = 0.8;
/** The limit counts the space for young objects, which lasting ones cannot use. */
const MOST_YOUNG_BYTES = 200 * 2 ** 20;
/** One list can outgrow what V8 allows long before the heap is full. Nothing can stop that, so it is foretold. */
const BYTES_TO_WARN_AT = 600 * 2 ** 20;
/** A cell that adds less than this to a full heap may go on: it may be the one that lets go of the memory. */
const HARMLESS_SHARE = 0.03;

interface Alarms {
  warn(text: string): void;
  stop(usedBytes: number): void;
}

/** Watches the main thread's heap, whose limit is given in bytes, until the returned function is called. */
export function watchMemory(heapLimit: number, { warn, stop }: Alarms): () => void {
  const room = heapLimit - Math.min(heapLimit / 4, MOST_YOUNG_BYTES);
  const full = FULL_SHARE * room;
  let watching = true;

  async function watch(): Promise<void> {
    let least = process.memoryUsage.rss();
    let warned = false;
    while (watching) {
      await sleep(MILLISECONDS_BETWEEN_LOOKS);
      // The size of the process is an upper bound that costs nothing, while asking V8 holds the cell up.
      if (!watching || process.memoryUsage.rss() < Math.min(full, BYTES_TO_WARN_AT)) continue;
      const used = await usedHeap();
      least = Math.min(least, used);
      if (!watching) return;
      if (used > full && used - least > HARMLESS_SHARE * room) return stop(used);
      if (warned || used - least < BYTES_TO_WARN_AT) continue;
      warned = true;
      warn(
        `This cell has taken ${megabytes(used - least)} of memory. If it runs out, the kernel may restart.\n`,
      );
    }
  }
  void watch();
  return () => (watching = false);
}

async function usedHeap(): Promise<number> {
  const session = new Session();
  session.connectToMainThread();
  const usage = await new Promise<unknown>((resolve) =>
    session.post("Runtime.getHeapUsage", (_error, result) => resolve(result)),
  );
  session.disconnect();
  return (usage as { usedSize?: number } | undefined)?.usedSize ?? 0;
}
