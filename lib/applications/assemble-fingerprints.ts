import { Budget, type StopReason } from "../core/budget";
import { InputError, describeValue } from "../core/errors";
import { integerCount } from "../core/instance";
import { distance, sum } from "../core/integers";
import { BUDGET_OPTIONS, requireOptions } from "../core/options";
import type { Solution } from "../exact/solution";
import { type SolveOptions, solve } from "../exact/solve";
import {
  type Fingerprint,
  type FingerprintRun,
  type FingerprintRunLike,
  bitPicker,
  byBits,
  tally,
  toRuns,
} from "./fingerprint-runs";

/** The partial fingerprints that agree on the linking probes: one instance of k-MCIP. */
export interface FingerprintGroup {
  readonly linkingBits: string;
  /** For each run, its partial fingerprints in this group. Their weights are that run's multiset. */
  readonly partials: readonly (readonly Fingerprint[])[];
  readonly solution: Solution;
}

/** Complete fingerprints that would have produced every run. */
export interface FingerprintAssembly {
  readonly kind: "fingerprint-assembly";
  readonly runs: readonly FingerprintRun[];
  /** The probe behind each bit of a complete fingerprint: the linking probes, then each run's own. */
  readonly probes: readonly string[];
  readonly linkingProbes: readonly string[];
  readonly groups: readonly FingerprintGroup[];
  readonly fingerprints: readonly Fingerprint[];
  readonly size: number;
  /** The runs cannot be explained by fewer distinct fingerprints. */
  readonly lowerBound: number;
  readonly optimal: boolean;
  /** `proven`, or why the search ended in a group that is not. */
  readonly stopped: StopReason;
}

/**
 * The fewest complete fingerprints that explain the runs (§1.1). Each part of a group's common partition
 * picks one partial fingerprint from every run, and joins them.
 * @param given The runs, from `readFingerprintRuns` or `simulateFingerprints`.
 * @param options `timeLimit` in seconds (default 10), which the groups share.
 * @returns The `probes` and the `fingerprints`, with a proven `lowerBound` and whether their number is `optimal`.
 * @example
 * assembleFingerprints(simulateFingerprints({ species: 4 }).runs).optimal; // → true
 */
export function assembleFingerprints(
  given: readonly FingerprintRunLike[],
  options: SolveOptions = {},
): FingerprintAssembly {
  const runs = toRuns(given);
  requireOptions(options, [...BUDGET_OPTIONS, "algorithm", "memoryLimit"]);
  const linkingProbes = findLinkingProbes(runs);
  const ownProbes = runs.map(({ probes }) => probes.filter((probe) => !linkingProbes.includes(probe)));
  const ownBits = runs.map(({ probes }, run) => bitPicker(probes, ownProbes[run]));
  const groups = solveGroups(groupPartials(runs, linkingProbes), options);

  const joined = groups.flatMap(({ linkingBits, partials, solution }) =>
    solution.parts.map(({ value, from }) => ({
      bits: linkingBits + from.map((position, run) => ownBits[run](partials[run][position].bits)).join(""),
      weight: value,
    })),
  );
  const fingerprints = tally(joined).sort(byBits);
  const size = fingerprints.length;
  const lowerBound = groups.reduce((total, { solution }) => total + solution.lowerBound, 0);
  const probes = [...linkingProbes, ...ownProbes.flat()];
  const optimal = size === lowerBound;
  return {
    kind: "fingerprint-assembly",
    runs,
    probes,
    linkingProbes,
    groups,
    fingerprints,
    size,
    lowerBound,
    optimal,
    stopped: optimal
      ? "proven"
      : (groups.find(({ solution }) => !solution.optimal)?.solution.stopped ?? "out-of-reach"),
  };
}

function findLinkingProbes(runs: readonly FingerprintRun[]): string[] {
  const uses = new Map<string, number>();
  for (const probe of runs.flatMap(({ probes }) => probes)) uses.set(probe, (uses.get(probe) ?? 0) + 1);
  for (const [probe, count] of uses) {
    if (count === 1 || count === runs.length) continue;
    // Such a probe would forbid some combinations inside a group, which MCIP has no way to say.
    const lacking = runs.find(({ probes }) => !probes.includes(probe))!;
    throw new InputError(
      `The probe ${describeValue(probe)} is in ${count} of the ${runs.length} runs, but not in run ${describeValue(lacking.name)}. ` +
        "A probe must be in every run (a linking probe) or in only one.",
    );
  }
  return [...uses.keys()].filter((probe) => uses.get(probe) === runs.length);
}

type UnsolvedGroup = Omit<FingerprintGroup, "solution">;

function groupPartials(runs: readonly FingerprintRun[], linkingProbes: readonly string[]): UnsolvedGroup[] {
  const groups = new Map<string, Fingerprint[][]>();
  runs.forEach(({ probes, fingerprints }, run) => {
    const linkingBitsOf = bitPicker(probes, linkingProbes);
    for (const fingerprint of fingerprints) {
      const key = linkingBitsOf(fingerprint.bits);
      if (!groups.has(key))
        groups.set(
          key,
          runs.map(() => []),
        );
      groups.get(key)![run].push(fingerprint);
    }
  });
  return [...groups.keys()].sort().map((linkingBits) => {
    const partials = groups.get(linkingBits)!;
    const totals = weightsOf(partials).map(sum);
    const odd = totals.findIndex((total) => total !== totals[0]);
    if (odd < 0) return { linkingBits, partials };
    const pattern = linkingProbes.map((probe, at) => `${probe} = ${linkingBits[at]}`).join(", ");
    const difference = distance(totals[odd], totals[0]);
    throw new InputError(
      `Every run must count the same clones, but the weights${pattern && ` of the group with ${pattern}`} add up to ` +
        `${totals[0]} in run ${describeValue(runs[0].name)} and to ${totals[odd]} in run ${describeValue(runs[odd].name)}: ` +
        `a difference of ${difference}. Look for a missing row, a wrong weight or a misread linking probe.`,
    );
  });
}

/** Small groups go first, and leave the time that they don't need to the large ones. */
function solveGroups(groups: readonly UnsolvedGroup[], options: SolveOptions): FingerprintGroup[] {
  const budget = new Budget(options);
  const queue = groups
    .map((group, index) => ({ group, index, instance: weightsOf(group.partials) }))
    .sort((a, b) => integerCount(a.instance) - integerCount(b.instance));
  const solved = new Array<FingerprintGroup>(groups.length);
  queue.forEach(({ group, index, instance }, done) => {
    const timeLimit = budget.secondsLeft() / (queue.length - done);
    solved[index] = { ...group, solution: solve(instance, { ...options, timeLimit }) };
  });
  return solved;
}

function weightsOf(partials: FingerprintGroup["partials"]): bigint[][] {
  return partials.map((run) => run.map(({ weight }) => weight));
}
