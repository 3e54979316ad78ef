// Prints the tables of docs/performance.md. `npm run bench -- n40 n50 --seeds 9` measures just those rows.
import { cpus } from "node:os";
import { Argument, Command, InvalidArgumentError } from "commander";
import { range } from "../../lib/core/integers";
import { type Cell, ROWS, type Row } from "./rows";

const EXPONENTS = [2, 3, 4, 6, 9, 15];

async function printTable(
  rows: readonly Row[],
  exponents: number[],
  headings: string[],
  seeds: number[],
): Promise<void> {
  if (rows.length === 0) return;
  const columns = ["Work", "Target", ...headings, "Peak memory"];
  console.log(`\n| ${columns.join(" | ")} |\n|${" --- |".repeat(columns.length)}`);
  for (const row of rows) {
    process.stdout.write(`| ${row.work} | ${row.target} |`);
    const cells: Cell[] = [];
    for (const exponent of exponents) {
      const cell = await row.cell(10n ** BigInt(exponent), seeds);
      process.stdout.write(` ${cell.text}${cell.missed ? " **missed**" : ""} |`);
      cells.push(cell);
    }
    const peak = Math.max(...cells.map(({ megabytes }) => megabytes ?? 0));
    console.log(` ${peak > 0 ? `${Math.round(peak)} MB` : ""} |`);
  }
}

async function run(names: string[], options: { seeds: number }): Promise<void> {
  const rows = ROWS.filter(({ name }) => names.length === 0 || names.includes(name));
  const seeds = range(options.seeds).map((at) => at + 1);
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}. Median (worst) of ${seeds.length} seeds.`,
  );
  const headings = EXPONENTS.map((exponent) => `10^${exponent}`);
  await printTable(
    rows.filter((row) => !row.once),
    EXPONENTS,
    headings,
    seeds,
  );
  await printTable(
    rows.filter((row) => row.once),
    [0],
    ["Time"],
    seeds,
  );
}

function toCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number, 1 or more.");
}

void new Command("npm run bench --")
  .addArgument(
    new Argument("[rows...]", "all, unless given").choices([...new Set(ROWS.map(({ name }) => name))]),
  )
  .option("--seeds <count>", "how many instances for each cell", toCount, 5)
  .action(run)
  .parseAsync();
