// Prints the tables of docs/performance.md. `npm run bench -- --help` says how to choose rows and seeds.
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Argument, Command, InvalidArgumentError } from "commander";
import { range } from "../../lib/core/integers";
import { COMPARISONS, type Settings, printComparisons } from "./comparison";
import { ROWS, type Row } from "./rows";

/** Selects every row of the first table. */
const HEADLINE = "headline";

interface Options extends Omit<Settings, "seeds"> {
  readonly seeds: number;
  readonly firstSeed: number;
  readonly exponents: number[];
}

function printTable(rows: readonly Row[], exponents: number[], headings: string[], seeds: number[]): void {
  if (rows.length === 0) return;
  const columns = ["Work", ...headings, "Peak memory"];
  console.log(`\n| ${columns.join(" | ")} |\n|${" --- |".repeat(columns.length)}`);
  for (const row of rows) {
    const cells = exponents.map((exponent) => row.cell(10n ** BigInt(exponent), seeds));
    const peak = Math.max(...cells.map(({ megabytes }) => megabytes ?? 0));
    const memory = peak > 0 ? `${Math.round(peak)} MB` : "";
    console.log(`| ${[row.work, ...cells.map(({ text }) => text), memory].join(" | ")} |`);
  }
}

async function run(names: string[], options: Options): Promise<void> {
  const isChosen = ({ name }: { name: string }): boolean => names.length === 0 || names.includes(name);
  const seeds = range(options.seeds).map((at) => options.firstSeed + at);
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}. Median (worst) of seeds ${seeds.join(", ")}.`,
  );
  await printComparisons(names.includes(HEADLINE) ? COMPARISONS : COMPARISONS.filter(isChosen), {
    ...options,
    seeds,
  });
  const rows = ROWS.filter(isChosen);
  const { exponents } = options;
  printTable(
    rows.filter((row) => !row.once),
    exponents,
    exponents.map((exponent) => `10^${exponent}`),
    seeds,
  );
  printTable(
    rows.filter((row) => row.once),
    [0],
    ["Time"],
    seeds,
  );
}

const atLeast =
  (least: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };

/** npm runs a script in the package's folder, and not where the path was typed. */
const toPath = (text: string): string => resolve(process.env.INIT_CWD ?? "", text);

const rowNames = new Set([HEADLINE, ...[...COMPARISONS, ...ROWS].map(({ name }) => name)]);
void new Command("npm run bench --")
  .addArgument(new Argument("[rows...]", "all, unless given").choices([...rowNames]))
  .option("--seeds <count>", "how many random instances for each cell", atLeast(1), 5)
  .option("--first-seed <seed>", "where the seeds start", atLeast(0), 1)
  .option(
    "--exponents <list>",
    "the columns, as in 3,9 for 10^3 and 10^9",
    (text) => text.split(",").map(atLeast(2)),
    [2, 3, 4, 6, 9, 15],
  )
  .option(
    "--public <folder>",
    "where transportation.json, heat-exchangers.json and lambda-digests.json are",
    toPath,
  )
  .option("--peers <count>", "on how many instances of each row HiGHS and CP-SAT run", atLeast(0), 1)
  .option("--peer-limit <seconds>", "the time limit of each peer", atLeast(1), 30)
  .option("--peer-folder <folder>", "where CP-SAT is installed", toPath, join(tmpdir(), "mcip-kit-peers"))
  .action(run)
  .parseAsync();
