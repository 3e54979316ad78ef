import { spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { PACKAGE_ROOT } from "../../lib/package-root";

export const MCIP = join(PACKAGE_ROOT, "dist", "cli", "main.js");

/** Runs the built command to its end. `options` go to spawnSync: `input`, `cwd`, `env`. */
export function mcip(args, options = {}) {
  return spawnSync(process.execPath, [MCIP, ...args], { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

/** A folder that lasts for one test. Its awkward name keeps paths honest. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "mcip é ")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
