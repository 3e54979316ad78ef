import type { Command } from "commander";
import { displayName } from "../../claims/conjecture";
import { idOf } from "../../claims/claim";
import { verificationText } from "../../claims/report";
import type { Verdict, Verification } from "../../claims/result";
import { type VerifyOptions, type VerifySubject, verify } from "../../claims/verify";
import type { ProgressListener } from "../../core/budget";
import { EXIT_STATUS } from "../exit-status";
import { addInputOptions, readPartitionInput, readProblemInput } from "../input";
import { numberFlag } from "../number-flag";
import { printJson } from "../output";
import { runSearch } from "../progress";
import { type SheetEntry, type SheetFlags, addSheetOptions, printSheet } from "../sheet-of-results";
import { sayWhatWasRead } from "../what-was-read";

interface VerifyFlags extends SheetFlags, VerifyOptions {
  readonly claim?: string[];
  readonly cip?: string;
  readonly details?: boolean;
}

const EXAMPLE = `
Each claim holds, fails, is not applicable or is undecided. The exit status is 1
if one fails. Up to three claims are shown with their full working. Ctrl-C prints
what is settled so far.

Example:
  mcip verify instance.txt
  mcip verify instance.txt --claim 4.3 --as-printed
  mcip verify instance.txt --claim 2.5 --cip 1,1,2,2,4
  mcip verify sheet.csv --csv > verdicts.csv`;

export function register(program: Command): void {
  const command = program
    .command("verify")
    .description("Check the paper's lemmas and theorems on an instance or on triples.")
    .argument("<file>", "the instance or triples, or - to read them from stdin")
    .option(
      "--claim <id>",
      "check only these, such as 2.6,2.7 or 4 for §4, pairing, or a formula; repeatable",
      (id, ids: string[] = []) => [...ids, id],
    )
    .option("--as-printed", "check the text as printed, without the corrections")
    .option("--ignore-hypotheses", "evaluate a statement even where its hypothesis is unmet")
    .option("--cip <values or file>", "your own partition: its values, or the JSON that solve prints")
    .option("--base <n>", "for triples, the base of the reduction (default: 4)", numberFlag)
    .option("--time-limit <seconds>", "for all the claims together", numberFlag, 10)
    .option("--details", "show the full working for every claim")
    .option("--json", "print one JSON value");
  addSheetOptions(addInputOptions(command)).addHelpText("after", EXAMPLE).action(run);
}

async function run(file: string, flags: VerifyFlags): Promise<void> {
  const partition = flags.cip === undefined ? undefined : readPartitionInput(flags.cip);
  const { claim: claims, asPrinted, ignoreHypotheses, base, timeLimit, details } = flags;
  const options = { claims, asPrinted, ignoreHypotheses, base, timeLimit, partition };
  function check(subject: VerifySubject, onProgress: ProgressListener): Verification {
    const verification = verify(subject, { ...options, onProgress });
    if (verification.results.some(({ verdict }) => verdict === "fails"))
      process.exitCode = EXIT_STATUS.refuted;
    return verification;
  }
  if (flags.all)
    return printSheet(file, flags, (multisets, onProgress) => sheetEntry(check({ multisets }, onProgress)));

  const problem = await readProblemInput(file, flags);
  // It is said before any progress or result, but not before the options have been accepted.
  let said: object | undefined;
  const say = (): object => (said ??= sayWhatWasRead(problem, flags));
  const verification = runSearch((onProgress) =>
    check(problem, (progress) => {
      say();
      onProgress(progress);
    }),
  );
  const read = say();
  if (flags.json) printJson({ ...verification, read });
  else console.log(verificationText(verification, { details }));
}

function sheetEntry(verification: Verification): SheetEntry {
  const { results } = verification;
  const ids = (wanted: Verdict): string[] =>
    results.filter(({ verdict }) => verdict === wanted).map((result) => idOf({ name: displayName(result) }));
  return {
    json: verification,
    // A heading such as "Lemma 2.1" cannot be taken for a date.
    csv: Object.fromEntries(results.map((result) => [displayName(result), result.verdict])),
    text: {
      hold: ids("holds").length,
      "not applicable": ids("not-applicable").length,
      undecided: ids("undecided").join(", ") || "none",
      failing: ids("fails").join(", ") || "none",
    },
  };
}
