import type { Command } from "commander";
import { printable } from "../../core/errors";
import { type DigitTable, digitTable } from "../../reductions/digit-table";
import { reduceTriples } from "../../reductions/reduce-triples";
import { type InputFlags, addFileOptions, readTripleListInput } from "../input";
import { numberFlag } from "../number-flag";
import { printJson } from "../output";
import { sayWhatWasRead, summaryOf } from "../what-was-read";

interface ReduceFlags extends InputFlags {
  readonly base: number;
  readonly digits?: boolean;
  readonly json?: boolean;
}

const EXAMPLE = `
The triples are JSON, or one to a line. What is printed reads back as an instance.

Example:
  mcip reduce triples.txt --digits
  mcip reduce triples.txt | mcip solve -`;

export function register(program: Command): void {
  const command = program
    .command("reduce")
    .description("Turn MAX 3DM-3 triples into a 2-MCIP instance, by the map f of §3.")
    .argument("<file>", "the triples, or - to read them from stdin")
    .option("--base <n>", "the base of the powers that stand for elements", numberFlag, 4)
    .option("--digits", "also write every integer out in that base")
    .option("--json", "print one JSON value");
  addFileOptions(command).addHelpText("after", EXAMPLE).action(run);
}

async function run(file: string, flags: ReduceFlags): Promise<void> {
  const list = await readTripleListInput(file, flags);
  const reduction = reduceTriples(list.triples, { base: flags.base });
  const { multisets, e, ePosition, base, triples, elements } = reduction;
  const digits = flags.digits ? digitTable(reduction) : undefined;
  if (flags.json)
    return printJson({ multisets, e, ePosition, base, elements, digits, read: sayWhatWasRead(list, flags) });
  const remarks = [
    summaryOf(list),
    ...(list.notes ?? []).map(printable),
    `S has an integer for each of the ${triples.length} triples, and T a power of ${base} for each of the ${elements.length} elements.`,
    e > 0n
      ? `The last integer of T is e = ${e}.`
      : "The triples are a matching already, so e = 0 is left out of T.",
    ...(digits ? ["", ...digitLines(digits)] : []),
  ];

  for (const remark of remarks) console.log(`# ${remark}`.trimEnd());
  console.log(`S = {${multisets[0].join(", ")}}\nT = {${multisets[1].join(", ")}}`);
}

function digitLines({ columns, rows }: DigitTable): string[] {
  const names = columns.map(({ element }) => printable(element?.name ?? "carry"));
  const labelWidth = Math.max(...rows.map(({ label }) => label.length));
  const line = (label: string, cells: readonly string[]): string =>
    [label.padEnd(labelWidth), ...cells.map((cell, column) => cell.padStart(names[column].length))].join(" ");
  return [
    line("", names),
    ...rows.map(({ label, digits }) =>
      line(
        label,
        digits.map((digit) => String(digit || "·")),
      ),
    ),
  ];
}
