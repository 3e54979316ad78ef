// The first table of docs/performance.md: `solve` on hard instances, with two general solvers beside it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { uniformInstance } from "../../lib/core/generators";
import { type Instance, integerCount, toInstance } from "../../lib/core/instance";
import { type Measurement, type Outcome, duration, measure, median } from "./measurements";
import { solveWithCpSat } from "./peers/cp-sat";
import { solveWithHighs } from "./peers/highs";

export interface Settings {
  readonly seeds: readonly number[];
  /** The folder with the published instances. Without it their rows are left out. */
  readonly public?: string;
  /** On how many instances of each row the peers run, and for how many seconds. */
  readonly peers: number;
  readonly peerLimit: number;
  readonly peerFolder: string;
}

export interface Comparison {
  /** The name by which the command line selects it. Related rows share one. */
  readonly name: string;
  readonly work: string;
  readonly timeLimit: number;
  instances(settings: Settings): Instance[];
}

function random(name: string, k: number, n: number, exponents: number[], timeLimit = 30): Comparison {
  const sizes = new Array<number>(k).fill(n / k);
  return {
    name,
    work: `k = ${k}, n = ${n}, values up to ${exponents.map((exponent) => `10^${exponent}`).join(", ")}`,
    timeLimit,
    instances: ({ seeds }) =>
      exponents.flatMap((exponent) =>
        seeds.map((seed) => uniformInstance({ sizes, maxValue: 10n ** BigInt(exponent), seed })),
      ),
  };
}

/** A file is a JSON list of objects with `multisets`. */
function published(
  name: string,
  work: string,
  file: string,
  wanted: (instance: Instance) => boolean,
): Comparison {
  return {
    name,
    work,
    timeLimit: 30,
    instances(settings) {
      if (!settings.public) return [];
      const cases: { multisets: number[][] }[] = JSON.parse(
        readFileSync(join(settings.public, file), "utf8"),
      );
      return cases.map(({ multisets }) => toInstance(multisets)).filter(wanted);
    },
  };
}

export const COMPARISONS: readonly Comparison[] = [
  random("n20", 2, 20, [3]),
  random("n36", 2, 36, [6]),
  random("n56", 2, 56, [9]),
  random("n64", 2, 64, [9], 60),
  random("n64", 2, 64, [15], 60),
  published(
    "transportation",
    "Transportation, 50 + 100 integers",
    "transportation.json",
    (instance) => integerCount(instance) === 150,
  ),
  published(
    "heat",
    "Heat exchangers, 81 + 81 integers",
    "heat-exchangers.json",
    (instance) => integerCount(instance) === 162,
  ),
  published(
    "lambda",
    "Lambda digests, k = 3, about 20 integers",
    "lambda-digests.json",
    ({ length }) => length === 3,
  ),
  random("k3n12", 3, 12, [2, 3, 4, 6, 9, 15], 10),
  random("n15", 3, 15, [6]),
  random("n15", 5, 15, [6]),
  random("k3n24", 3, 24, [3]),
];

export async function printComparisons(rows: readonly Comparison[], settings: Settings): Promise<void> {
  if (rows.length === 0) return;
  const peerColumns = settings.peers > 0 ? [`First ${settings.peers}: \`solve\``, "HiGHS", "CP-SAT"] : [];
  const columns = ["Work", "`solve`", "Peak memory", ...peerColumns];
  console.log(`\n| ${columns.join(" | ")} |\n|${" --- |".repeat(columns.length)}`);
  for (const { work, timeLimit, instances: instancesOf } of rows) {
    const instances = instancesOf(settings);
    if (instances.length === 0) {
      console.error(`Left out, for want of --public: ${work}`);
      continue;
    }
    const runs = instances.map((instance) => measure("solve", instance, { timeLimit }));
    const memory = `${Math.round(Math.max(...runs.map(({ megabytes }) => megabytes)))} MB`;
    const peers = settings.peers > 0 ? await sideBySide(instances, runs, settings) : [];
    console.log(`| ${[work, summary(runs, timeLimit), memory, ...peers].join(" | ")} |`);
  }
}

function summary(runs: readonly Measurement[], timeLimit: number): string {
  const times = runs.filter(({ optimal }) => optimal).map(({ seconds }) => seconds);
  const gaps = runs.filter(({ optimal }) => !optimal).map(({ size, lowerBound }) => size - lowerBound!);
  const proven = (): string =>
    `${times.length} of ${runs.length} proven, ${duration(median(times))} (${duration(Math.max(...times))})`;
  const open = `${gaps.length === 1 ? "a gap" : "gaps"} of ${gaps.join(", ")} within ${timeLimit} s`;
  return [...(times.length > 0 ? [proven()] : []), ...(gaps.length > 0 ? [open] : [])].join("; ");
}

async function sideBySide(
  instances: readonly Instance[],
  runs: readonly Measurement[],
  { peers, peerLimit, peerFolder }: Settings,
): Promise<string[]> {
  // Both peers' models rest on Lemma 2.6, which holds for two multisets only.
  if (instances[0].length > 2) return ["", "", ""];
  const outcomes: Outcome[][] = [];
  for (const [at, instance] of instances.slice(0, peers).entries()) {
    const theirs = [
      await solveWithHighs(instance, peerLimit),
      solveWithCpSat(instance, peerLimit, peerFolder),
    ];
    const { size, lowerBound } = runs[at];
    if (theirs.some((peer) => peer.size < lowerBound! || (peer.optimal && peer.size > size)))
      throw new Error(
        `A peer disagrees with solve on instance ${at + 1}: ${JSON.stringify([runs[at], theirs])}`,
      );
    outcomes.push([runs[at], ...theirs]);
  }
  const text = ({ size, optimal, seconds }: Outcome): string =>
    optimal ? `**${size}** in ${duration(seconds)}` : String(size);
  return [0, 1, 2].map((solver) => outcomes.map((outcome) => text(outcome[solver])).join(", "));
}
