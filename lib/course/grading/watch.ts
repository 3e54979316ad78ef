import { statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { listFolder } from "../submission/files";

const POLL_MILLISECONDS = 300;

/**
 * Runs `work` now, and again after every change to the paths. It polls, because editors save by replacing the file,
 * which ends an operating system's watch, and because network drives send no events.
 */
export async function watchPaths(paths: readonly string[], work: () => Promise<void>): Promise<never> {
  let done: string | undefined;
  let previous = snapshot(paths);
  for (;;) {
    const current = snapshot(paths);
    // Two equal looks in a row mean that the editor has finished writing.
    if (current === previous && current !== done) {
      done = current;
      await work();
    }
    previous = current;
    await pause(POLL_MILLISECONDS);
  }
}

function snapshot(paths: readonly string[]): string {
  const stamp = (file: string): string => {
    const stats = statSync(file, { throwIfNoEntry: false });
    return `${file} ${stats?.mtimeMs} ${stats?.size}`;
  };
  try {
    return paths
      .flatMap((path) =>
        statSync(path).isDirectory() ? listFolder(path).map((file) => join(path, file.path)) : path,
      )
      .map(stamp)
      .join("\n");
  } catch (error) {
    return (error as Error).message;
  }
}
