import type { ProgressListener } from "../core/budget";
import { stopSearchesOnCtrlC, watchForCtrlC } from "./interrupt";

/** Where progress is written: stderr, or a stand-in for it. */
export interface ProgressStream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const ERASE_LINE = "\r\u001b[K";
const SECONDS_BETWEEN_LOG_LINES = 5;

/** Runs a command's search: its progress is shown, and Ctrl-C makes it return its best answer so far. */
export function runSearch<Result>(work: (onProgress: ProgressListener) => Result): Result {
  stopSearchesOnCtrlC();
  return withProgress((show) =>
    work((progress) => {
      // Whoever can see progress may press Ctrl-C.
      watchForCtrlC();
      show(progress);
    }),
  );
}

/**
 * Runs synchronous `work` and shows its progress on stderr. A terminal gets one line, which is rewritten in place
 * and erased at the end. A file or a pipe gets a new line every few seconds.
 */
export function withProgress<Result>(
  work: (onProgress: ProgressListener) => Result,
  stream: ProgressStream = process.stderr,
): Result {
  let lastShown = -Infinity;
  try {
    return work(({ seconds, message }) => {
      if (!stream.isTTY && seconds < lastShown + SECONDS_BETWEEN_LOG_LINES) return;
      lastShown = seconds;
      const line = `${seconds.toFixed(0)} s: ${message}`;
      // A line that wrapped could not be erased.
      stream.write(stream.isTTY ? ERASE_LINE + line.slice(0, (stream.columns || 80) - 1) : line + "\n");
    });
  } finally {
    if (stream.isTTY && lastShown >= 0) stream.write(ERASE_LINE);
  }
}
