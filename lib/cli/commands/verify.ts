import type { Command } from "commander";
import { verificationText } from "../../claims/report";
import { type VerifyOptions, verify } from "../../claims/verify";
import { InputError } from "../../core/errors";
import { decodeText } from "../../io/decode";
import { fromFile } from "../../io/source";
import { type InputFlags, addInputOptions, readProblemInput } from "../input";
import { numberFlag } from "../number-flag";
import { printJson } from "../output";
import { withProgress } from "../progress";

interface VerifyFlags extends InputFlags, VerifyOptions {
  readonly claim?: string[];
  readonly cip?: string;
  readonly details?: boolean;
  readonly json?: boolean;
}

const EXAMPLE = `
Each claim holds, fails, is not applicable or is undecided. The exit status is 1
if one fails. Up to three claims are shown with their full working.

Example:
  mcip verify instance.txt
  mcip verify instance.txt --claim 4.3 --as-printed
  mcip verify instance.txt --claim 2.5 --cip 1,1,2,2,4`;

export function register(program: Command): void {
  const command = program
    .command("verify")
    .description("check the paper's lemmas and theorems on an instance or on triples")
    .argument("<file>", "the instance or triples, or - to read them from stdin")
    .option(
      "--claim <id>",
      "check only this claim, such as 2.6, or a formula; repeatable",
      (id, ids: string[] = []) => [...ids, id],
    )
    .option("--as-printed", "check the text as printed, without the corrections")
    .option("--ignore-hypotheses", "evaluate a statement even where its hypothesis is unmet")
    .option("--cip <values or file>", "your own partition: its values, or the JSON that solve prints")
    .option("--base <n>", "for triples, the base of the reduction (default: 4)", numberFlag)
    .option("--time-limit <seconds>", "for all the claims together", numberFlag, 10)
    .option("--details", "show the full working for every claim")
    .option("--json", "print one JSON value");
  addInputOptions(command).addHelpText("after", EXAMPLE).action(run);
}

async function run(file: string, flags: VerifyFlags): Promise<void> {
  const problem = await readProblemInput(file, flags);
  const partition = flags.cip === undefined ? undefined : readPartition(flags.cip);
  const verification = withProgress((onProgress) =>
    verify(problem, { ...flags, claims: flags.claim, partition, onProgress }),
  );
  if (flags.json) printJson(verification);
  else console.log(verificationText(verification, flags));
  if (verification.results.some(({ verdict }) => verdict === "fails")) process.exitCode = 1;
}

function readPartition(valuesOrFile: string): VerifyOptions["partition"] {
  return (
    bareValues(valuesOrFile) ??
    fromFile(valuesOrFile, (bytes) => {
      const text = decodeText(bytes);
      try {
        return bareValues(text) ?? JSON.parse(text);
      } catch {
        throw new InputError("A partition is a list of values, or the JSON that `mcip solve --json` prints.");
      }
    })
  );
}

/** As text, so that large values stay exact and a wrong one is named by the lib. */
function bareValues(text: string): string[] | undefined {
  return /^[\d\s,.[\]{}-]*$/.test(text) ? (text.match(/[\d.-]+/g) ?? []) : undefined;
}
