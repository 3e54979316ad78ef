import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { Budget } from "../../../lib/core/budget";
import { type Instance, integerCount } from "../../../lib/core/instance";
import { Effort } from "../../../lib/exact/effort";
import { integersOf } from "../../../lib/exact/pair/pool";
import { tallyUp } from "../../../lib/exact/pair/tally";
import type { Outcome } from "../measurements";

const OR_TOOLS = "or-tools-wasm@0.9.1";
/** OR-Tools needs a newer Node than the kit does, and this package is nothing but the program. */
const NODE = `node-${process.platform}-${process.arch}`;

/** CP-SAT on the model of `cp-sat-model.mjs`. The first call installs it in `folder`, which takes 500 MB. */
export function solveWithCpSat([S, T]: Instance, timeLimit: number, folder: string): Outcome {
  const node = join(folder, "node_modules", NODE, "bin", "node");
  if (!existsSync(node) || !existsSync(join(folder, "node_modules", "or-tools-wasm"))) {
    mkdirSync(folder, { recursive: true });
    execFileSync("npm", ["install", "--silent", "--prefix", folder, OR_TOOLS, `${NODE}@24`], {
      stdio: "inherit",
    });
  }
  const script = join(folder, "cp-sat-model.mjs");
  copyFileSync(join(__dirname, "cp-sat-model.mjs"), script);

  // It starts as `solve` does, with the common integers set aside.
  const { pool, commonCount } = tallyUp([S, T], new Effort(new Budget({ timeLimit: Infinity })));
  const values = integersOf(pool).map((kind) => Number(pool.values[kind]));
  const input = JSON.stringify({ values, timeLimit });
  const { seconds, groups, optimal } = JSON.parse(execFileSync(node, [script], { input, encoding: "utf8" }));
  return { seconds, size: integerCount([S, T]) - commonCount - groups, optimal };
}
