// The other tables of docs/performance.md, most of them with a column for each range of values.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { duplicateHeavyInstance, plantedInstance, uniformInstance } from "../../lib/core/generators";
import { type Instance, toInstance } from "../../lib/core/instance";
import { solve } from "../../lib/exact/solve";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { randomTriples, reduceTriples } from "../../lib/reductions";
import { type Measurement, duration, measure, median, timed } from "./measurements";
import { SHAPES } from "./shapes";
import { subsetTableOptimum } from "./subset-table";

export interface Cell {
  readonly text: string;
  readonly megabytes?: number;
}

export interface Row {
  /** The name by which the command line selects it. Related rows share one. */
  readonly name: string;
  readonly work: string;
  /** The work has its own values, so it is measured once rather than for each range. */
  readonly once?: boolean;
  cell(maxValue: bigint, seeds: readonly number[]): Cell;
}

type Make = (maxValue: bigint, seed: number) => Instance;

function summarise(runs: readonly Measurement[]): Cell {
  const times = runs.map(({ seconds, optimal }) => (optimal === false ? Infinity : seconds));
  const megabytes = Math.max(...runs.map((run) => run.megabytes));
  return { text: `${duration(median(times))} (${duration(Math.max(...times))})`, megabytes };
}

/** A row that times `call`. For `solve`, a run counts only if it ends with a proof within its default 10 s. */
function timeRow(name: string, work: string, call: string, make: Make): Row {
  return {
    name,
    work,
    cell: (maxValue, seeds) => summarise(seeds.map((seed) => measure(call, make(maxValue, seed)))),
  };
}

const pairOf =
  (n: number, shape = SHAPES.uniform): Make =>
  (maxValue, seed) =>
    shape(n, maxValue, seed);
const evenSizes = (k: number, size: number): number[] => new Array<number>(k).fill(size);

const AGAINST_THE_TABLE: Row = {
  name: "n28",
  work: "k = 2, n = 28: `solve` against the subset table",
  cell(maxValue, seeds) {
    // Both run in this process. Other instances warm the solver up; the table's one loop warms itself.
    for (let seed = -10; seed < 0; seed++) solve(SHAPES.uniform(28, maxValue, seed));
    // Taking turns would charge the solver for collecting each 128 MB table.
    const instances = seeds.map((seed) => SHAPES.uniform(28, maxValue, seed));
    const solved = instances.map((instance) => timed(() => solve(instance)));
    const runs = solved.map((ours, at) => {
      const table = timed(() => subsetTableOptimum(instances[at]));
      if (!ours.result.optimal || ours.result.size !== table.result)
        throw new Error(`Seed ${seeds[at]} disagrees.`);
      return [ours.seconds, table.seconds, table.seconds / ours.seconds];
    });
    const [ours, table, ratio] = [0, 1, 2].map((at) => median(runs.map((run) => run[at])));
    return { text: `${Math.round(ratio)}× (${duration(ours)}, ${duration(table)})` };
  },
};

const FINGERPRINTS: Row = {
  name: "fingerprint",
  work: "k = 28, n = 4,088, 200 planted parts",
  cell(maxValue, seeds) {
    const runs = seeds.map((seed) =>
      measure("solve", plantedInstance({ sizes: evenSizes(28, 146), parts: 200, maxValue, seed }), {
        timeLimit: 20,
      }),
    );
    const [size, seconds] = [median(runs.map((run) => run.size)), median(runs.map((run) => run.seconds))];
    const megabytes = Math.max(...runs.map((run) => run.megabytes));
    return { text: `${size} parts, ${duration(seconds)}`, megabytes };
  },
};

const START_UP: Row = {
  name: "cli",
  work: "`mcip solve` on six integers, whole process",
  once: true,
  cell(_, seeds) {
    const command = [join(PACKAGE_ROOT, "dist", "cli", "main.js"), "solve", "-"];
    const times = seeds.map(
      () => timed(() => execFileSync(process.execPath, command, { input: "[[3,3,4],[2,2,6]]" })).seconds,
    );
    return {
      text: `${duration(median(times))} (${duration(Math.max(...times))})`,
    };
  },
};

const once = (row: Row): Row => ({ ...row, once: true });
const upTo100 =
  (make: Make): Make =>
  (_, seed) =>
    make(100n, seed);
const OTHER_SHAPES = Object.entries(SHAPES).filter(([name]) => name !== "uniform");
const ALL_SPLIT = [
  [161, 277, 704],
  [53, 371, 718],
  [128, 263, 751],
  [20, 310, 812],
  [67, 114, 961],
];

export const ROWS: readonly Row[] = [
  AGAINST_THE_TABLE,
  timeRow("n28", "k = 2, n = 28, proven, as the first call of a process", "solve", pairOf(28)),
  timeRow("n40", "k = 2, n = 40, proven", "solve", pairOf(40)),
  timeRow("n50", "k = 2, n = 50, proven", "solve", pairOf(50)),
  ...OTHER_SHAPES.map(([name, shape]) =>
    timeRow("shapes", `k = 2, n = 50, ${name}`, "solve", pairOf(50, shape)),
  ),
  ...Object.entries(SHAPES).map(([name, shape]) =>
    once(
      timeRow(
        "n200",
        `k = 2, n = 200, values up to 100, ${name}, proven`,
        "solve",
        upTo100(pairOf(200, shape)),
      ),
    ),
  ),
  once(
    timeRow(
      "reduction",
      "The §3 reduction of 16 triples over 8 + 8 + 8, proven",
      "solve",
      (_, seed) => reduceTriples(randomTriples({ sizes: [8, 8, 8], count: 16, seed })).multisets,
    ),
  ),
  once(timeRow("many", "k = 5, n = 15, every integer split, proven", "solve", () => toInstance(ALL_SPLIT))),
  ...[
    [3, 4, 7],
    [3, 5, 8],
    [3, 6, 9],
    [4, 4, 7],
  ].map(([k, size, parts]) =>
    timeRow("many", `k = ${k}, n = ${k * size}, ${parts} planted parts, proven`, "solve", (maxValue, seed) =>
      plantedInstance({ sizes: evenSizes(k, size), parts, maxValue, seed }),
    ),
  ),
  ...[2000, 10_000].flatMap((n) => [
    timeRow("five-fourths", `5/4, n = ${n.toLocaleString("en")}`, "fiveFourths", pairOf(n)),
    timeRow(
      "five-fourths",
      `5/4, n = ${n.toLocaleString("en")}, 30 values a side`,
      "fiveFourths",
      (maxValue, seed) =>
        duplicateHeavyInstance({ sizes: evenSizes(2, n / 2), distinct: 30, maxValue, seed }),
    ),
  ]),
  ...(
    [
      [1, "greedy", 2],
      [3, "kGreedy", 4],
      [4, "kImproved", 4],
    ] as const
  ).flatMap(([figure, call, k]) =>
    [5, 6].map((power) =>
      timeRow("figures", `Figure ${figure}, k = ${k}, n = 10^${power}`, call, (maxValue, seed) =>
        uniformInstance({ sizes: evenSizes(k, 10 ** power / k), maxValue, seed }),
      ),
    ),
  ),
  FINGERPRINTS,
  START_UP,
];
