import type { Command } from "commander";
import { SHARED_QUANTITIES } from "../../claims/quantities/shared";
import type { HuntResult } from "../../claims/hunt/counterexample";
import { type HuntOptions, hunt } from "../../claims/hunt/hunt";
import { huntText } from "../../claims/hunt/hunt-text";
import { type HuntAlgorithm, NAMED_ALGORITHMS } from "../../claims/hunt/worst-ratio";
import { EXIT_STATUS } from "../exit-status";
import { numberFlag } from "../number-flag";
import { printJson } from "../output";
import { runSearch } from "../progress";

const EXAMPLE = `
ID is a claim such as 4.3 or pairing, an algorithm whose worst ratio to look for
(${Object.keys(NAMED_ALGORITHMS).join(", ")}),
or a formula over these names:
${Object.entries(SHARED_QUANTITIES)
  .map(([name, { meaning }]) => `  ${name.padEnd(12)} ${meaning}`)
  .join("\n")}

A formula may use + - * / ^, min, max, floor and ceil; <= >= = != < >, also in
chains; "and" and "or"; and "=>" after a hypothesis.

The exit status is 1 if a counterexample is found. Ctrl-C prints the best so far.

Example:
  mcip hunt 4.3 --as-printed
  mcip hunt 2.9 --k 3
  mcip hunt five-fourths
  mcip hunt "greedy <= 3/2 * MCIP"
  mcip hunt "common = 0 => MCIP >= 2/3 * (m + n)"`;

export function register(program: Command): void {
  program
    .command("hunt")
    .description("Search for a smallest counterexample, or for an algorithm's worst ratio.")
    .argument("<id>", "a claim, an algorithm or a formula")
    .option("--as-printed", "hunt the text as printed, without the corrections")
    .option("--ignore-hypotheses", "also try instances that do not meet the hypotheses")
    .option("--steps", "count a failing step of the proof as a counterexample")
    .option("-k, --k <n>", "how many multisets (default: 2, and 3 for §5)", numberFlag)
    .option(
      "--max-integers <n>",
      "the most integers in an instance (default: 12; 15 for k = 3; 18 for greedy; 30 for five-fourths)",
      numberFlag,
    )
    .option("--max-value <n>", "the largest integer (default: 30; 100000 for five-fourths)")
    .option("--base <n>", "for §3, the base of the reduction (default: 4)", numberFlag)
    .option("--tries <n>", "how many to try (default: 10000, and 1000 for §3)", numberFlag)
    .option("--seed <n>", "for the random tries (default: 1)")
    .option("--time-limit <seconds>", "when to give up", numberFlag, 25)
    .option("--json", "print one JSON value")
    .addHelpText("after", EXAMPLE)
    .action(run);
}

function run(id: string, { json, ...flags }: HuntOptions & { readonly json?: boolean }): void {
  const found = runSearch((onProgress) =>
    Object.hasOwn(NAMED_ALGORITHMS, id)
      ? hunt({ algorithm: id as HuntAlgorithm }, { ...flags, onProgress })
      : hunt(id, { ...flags, onProgress }),
  );
  if (json) printJson(found.kind === "hunt" ? asInput(found) : found);
  else console.log(huntText(found));
  if (found.kind === "hunt" && found.counterexample) process.exitCode = EXIT_STATUS.refuted;
}

/** In a form that verify reads back, and then gives the full working for. */
function asInput({ triples, result, ...found }: HuntResult): object {
  return { ...found, counterexample: triples ? { triples } : found.counterexample, reason: result?.reason };
}
