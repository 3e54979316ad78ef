import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { duplicateHeavyInstance, plantedInstance, uniformInstance } from "../../lib/core/generators";
import { type Instance, toInstance } from "../../lib/core/instance";
import { solve } from "../../lib/exact/solve";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { randomTriples, reduceTriples } from "../../lib/reductions";
import { solveFlowModel } from "./flow-model";
import { type Measurement, duration, measure, median, timed } from "./measurements";
import { SHAPES } from "./shapes";
import { subsetTableOptimum } from "./subset-table";

export interface Cell {
  readonly text: string;
  readonly missed?: boolean;
  readonly megabytes?: number;
}

export interface Row {
  /** The name by which the command line selects it. Related rows share one. */
  readonly name: string;
  readonly work: string;
  readonly target: string;
  /** The work has its own values, so it is measured once rather than for each range. */
  readonly once?: boolean;
  cell(maxValue: bigint, seeds: readonly number[]): Cell | Promise<Cell>;
}

type Make = (maxValue: bigint, seed: number) => Instance;
interface Target {
  readonly seconds: number;
  readonly megabytes?: number;
}

function summarise(runs: readonly Measurement[], target: Target): Cell {
  const times = runs.map(({ seconds, optimal }) => (optimal === false ? Infinity : seconds));
  const megabytes = Math.max(...runs.map((run) => run.megabytes));
  const missed = median(times) > target.seconds || megabytes > (target.megabytes ?? Infinity);
  return { text: `${duration(median(times))} (${duration(Math.max(...times))})`, missed, megabytes };
}

/** A row that times `call`. For `solve`, a run counts only if it ends with a proof. */
function timeRow(name: string, work: string, call: string, target: Target, make: Make): Row {
  const options = call === "solve" ? { timeLimit: Math.max(10, target.seconds) } : {};
  return {
    name,
    work,
    target: `${target.seconds} s${target.megabytes ? `, ${target.megabytes / 1024} GB` : ""}`,
    cell: (maxValue, seeds) =>
      summarise(
        seeds.map((seed) => measure(call, make(maxValue, seed), options)),
        target,
      ),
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
  target: "300×",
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
    return { text: `${Math.round(ratio)}× (${duration(ours)}, ${duration(table)})`, missed: ratio < 300 };
  },
};

function flowRow(n: number): Row {
  return {
    name: "highs",
    work: `k = 2, n = ${n}: the HiGHS flow model, one seed, 10 s`,
    target: "",
    async cell(maxValue, [seed]) {
      const instance = SHAPES.uniform(n, maxValue, seed);
      const { seconds, status, size } = await solveFlowModel(instance, 10);
      if (status !== "Optimal") return { text: status === "Time limit reached" ? "unproven" : "fails" };
      return { text: size === solve(instance).size ? duration(seconds) : "wrong" };
    },
  };
}

const FINGERPRINTS: Row = {
  name: "fingerprint",
  work: "k = 28, n = 4,088, 200 planted parts",
  target: "300 parts, 20 s",
  cell(maxValue, seeds) {
    const runs = seeds.map((seed) =>
      measure("solve", plantedInstance({ sizes: evenSizes(28, 146), parts: 200, maxValue, seed }), {
        timeLimit: 19.5,
      }),
    );
    const [size, seconds] = [median(runs.map((run) => run.size)), median(runs.map((run) => run.seconds))];
    const megabytes = Math.max(...runs.map((run) => run.megabytes));
    return { text: `${size} parts, ${duration(seconds)}`, missed: size > 300 || seconds > 20, megabytes };
  },
};

const START_UP: Row = {
  name: "cli",
  work: "`mcip solve` on six integers, whole process",
  target: "0.3 s",
  once: true,
  cell(_, seeds) {
    const command = [join(PACKAGE_ROOT, "dist", "cli", "main.js"), "solve", "-"];
    const times = seeds.map(
      () => timed(() => execFileSync(process.execPath, command, { input: "[[3,3,4],[2,2,6]]" })).seconds,
    );
    return {
      text: `${duration(median(times))} (${duration(Math.max(...times))})`,
      missed: median(times) > 0.3,
    };
  },
};

const once = (row: Row): Row => ({ ...row, once: true });
const upTo100 =
  (make: Make): Make =>
  (_, seed) =>
    make(100n, seed);
const OTHER_SHAPES = Object.entries(SHAPES).filter(([name]) => name !== "uniform");
const FIFTY = { seconds: 30, megabytes: 2048 };
const ALL_SPLIT = [
  [161, 277, 704],
  [53, 371, 718],
  [128, 263, 751],
  [20, 310, 812],
  [67, 114, 961],
];

export const ROWS: readonly Row[] = [
  AGAINST_THE_TABLE,
  {
    ...timeRow(
      "n28",
      "k = 2, n = 28, proven, as the first call of a process",
      "solve",
      { seconds: 1 },
      pairOf(28),
    ),
    target: "",
  },
  flowRow(12),
  flowRow(28),
  timeRow("n40", "k = 2, n = 40, proven", "solve", { seconds: 1 }, pairOf(40)),
  timeRow("n50", "k = 2, n = 50, proven", "solve", FIFTY, pairOf(50)),
  ...OTHER_SHAPES.map(([name, shape]) =>
    timeRow("shapes", `k = 2, n = 50, ${name}`, "solve", FIFTY, pairOf(50, shape)),
  ),
  ...Object.entries(SHAPES).map(([name, shape]) =>
    once(
      timeRow(
        "n200",
        `k = 2, n = 200, values up to 100, ${name}, proven`,
        "solve",
        { seconds: 10 },
        upTo100(pairOf(200, shape)),
      ),
    ),
  ),
  once(
    timeRow(
      "reduction",
      "The §3 reduction of 16 triples over 8 + 8 + 8, proven",
      "solve",
      { seconds: 5 },
      (_, seed) => reduceTriples(randomTriples({ sizes: [8, 8, 8], count: 16, seed })).multisets,
    ),
  ),
  once(
    timeRow("many", "k = 5, n = 15, every integer split, proven", "solve", { seconds: 10 }, () =>
      toInstance(ALL_SPLIT),
    ),
  ),
  ...[
    [3, 4, 7],
    [3, 5, 8],
    [3, 6, 9],
    [4, 4, 7],
  ].map(([k, size, parts]) =>
    timeRow(
      "many",
      `k = ${k}, n = ${k * size}, ${parts} planted parts, proven`,
      "solve",
      { seconds: 10 },
      (maxValue, seed) => plantedInstance({ sizes: evenSizes(k, size), parts, maxValue, seed }),
    ),
  ),
  ...[
    { n: 2000, seconds: 2 },
    { n: 10_000, seconds: 60, megabytes: 1024 },
  ].flatMap(({ n, ...target }) => [
    timeRow("five-fourths", `5/4, n = ${n.toLocaleString("en")}`, "fiveFourths", target, pairOf(n)),
    timeRow(
      "five-fourths",
      `5/4, n = ${n.toLocaleString("en")}, 30 values a side`,
      "fiveFourths",
      target,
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
      timeRow(
        "figures",
        `Figure ${figure}, k = ${k}, n = 10^${power}`,
        call,
        { seconds: 2 },
        (maxValue, seed) => uniformInstance({ sizes: evenSizes(k, 10 ** power / k), maxValue, seed }),
      ),
    ),
  ),
  FINGERPRINTS,
  START_UP,
];
