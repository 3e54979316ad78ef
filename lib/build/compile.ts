import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../package-root";

/** Compiles lib/ to dist/. */
export function compile(): void {
  // By path, because the older TypeScript that tslab brings can win the name `tsc`.
  const compiler = require.resolve("typescript/bin/tsc");
  const { status } = spawnSync(process.execPath, [compiler, "-p", "tsconfig.build.json"], {
    cwd: PACKAGE_ROOT,
    stdio: "inherit",
  });
  if (status !== 0) throw new Error("lib/ does not compile; the errors are above.");
  chmodSync(join(PACKAGE_ROOT, "dist", "cli", "main.js"), 0o755);
}
