import { InputError, requireCount, requireLists } from "../core/errors";
import { range, sum } from "../core/integers";
import { requireOptions } from "../core/options";
import { Random, type Seed } from "../core/random";
import type { FingerprintAssembly } from "./assemble-fingerprints";
import { type Fingerprint, type FingerprintRun, bitPicker, byBits, tally } from "./fingerprint-runs";

/** The size of a simulated experiment. */
export interface FingerprintSimulationOptions {
  /** How many distinct complete fingerprints there are: 1 to 100,000. Default 12. */
  readonly species?: number;
  /** 2 to 100. Default 3. */
  readonly runs?: number;
  /** The probes that every run uses: 0 to 32. Default 2. */
  readonly linkingProbes?: number;
  /** The further probes that each run has to itself: 1 to 32. Default 2. */
  readonly probesPerRun?: number;
  /** Each species has from 1 to this many clones. Default 100. */
  readonly maxWeight?: number;
  /** Default 1. */
  readonly seed?: Seed;
}

/** An experiment whose truth is known. Only `runs` would be seen in a laboratory. */
export interface FingerprintSimulation {
  readonly kind: "fingerprint-simulation";
  readonly probes: readonly string[];
  readonly truth: readonly Fingerprint[];
  readonly runs: readonly FingerprintRun[];
}

/**
 * Draws distinct fingerprints with even odds for each bit, and counts what each run would see, free of noise.
 * @param options Any of `species` (12), `runs` (3), `linkingProbes` (2), `probesPerRun` (2), `maxWeight` (100) and `seed` (1).
 * @returns The `runs` to assemble, and the `truth` to score the assembly against.
 * @example
 * simulateFingerprints({ species: 5 }).truth.length; // → 5
 */
export function simulateFingerprints(options: FingerprintSimulationOptions = {}): FingerprintSimulation {
  requireOptions(options, ["species", "runs", "linkingProbes", "probesPerRun", "maxWeight", "seed"]);
  const { species = 12, runs = 3, linkingProbes = 2, probesPerRun = 2, maxWeight = 100, seed = 1 } = options;
  requireCount(maxWeight, "maxWeight", 1);
  requireCount(probesPerRun, "probesPerRun", 1, 32);
  const linking = range(requireCount(linkingProbes, "linkingProbes", 0, 32)).map((at) => `L${at + 1}`);
  const own = range(requireCount(runs, "runs", 2, 100)).map((run) =>
    range(probesPerRun).map((at) => `P${run * probesPerRun + at + 1}`),
  );
  const probes = [...linking, ...own.flat()];
  if (requireCount(species, "species", 1, 100_000) > 2 ** probes.length) {
    throw new InputError(
      `${probes.length} probes can tell at most ${2 ** probes.length} species apart, not ${species}.`,
    );
  }

  const random = new Random(seed);
  const patterns = new Set<string>();
  while (patterns.size < species) patterns.add(probes.map(() => random.integer(0, 1)).join(""));
  const truth = [...patterns]
    .map((bits) => ({ bits, weight: random.bigint(1n, BigInt(maxWeight)) }))
    .sort(byBits);

  const observed = own.map((ownProbes, run) => {
    const used = [...linking, ...ownProbes];
    const seen = bitPicker(probes, used);
    // Sorted, so that the order of the rows gives nothing away.
    const fingerprints = tally(truth.map(({ bits, weight }) => ({ bits: seen(bits), weight }))).sort(byBits);
    return { name: `Run ${run + 1}`, probes: used, fingerprints };
  });
  return { kind: "fingerprint-simulation", probes, truth, runs: observed };
}

/** How an assembly compares with the truth. Fingerprints are in the order of the truth's probes. */
export interface FingerprintScore {
  readonly kind: "fingerprint-score";
  readonly trueCount: number;
  readonly foundCount: number;
  /** The true fingerprints that were found, with whatever weight. */
  readonly recovered: number;
  /** Those found with their true weight. */
  readonly exact: number;
  readonly clones: bigint;
  /** The clones that were given their true fingerprint. */
  readonly correctClones: bigint;
  readonly missed: readonly Fingerprint[];
  readonly invented: readonly Fingerprint[];
}

/**
 * Scores an assembly against the fingerprints that were really there.
 * @param assembly The result of `assembleFingerprints`.
 * @param known The result of `simulateFingerprints`, or any known `probes` and `truth`.
 * @returns How many true fingerprints were `recovered`, how many with their `exact` weight, and which were `missed` or `invented`.
 * @example
 * const simulation = simulateFingerprints({ species: 8, probesPerRun: 4, maxWeight: 1000 });
 * scoreAssembly(assembleFingerprints(simulation.runs), simulation).exact; // → 8
 */
export function scoreAssembly(
  assembly: FingerprintAssembly,
  known: Pick<FingerprintSimulation, "probes" | "truth">,
): FingerprintScore {
  requireLists(assembly, ["fingerprints", "probes"], "an assembly, as from assembleFingerprints");
  const { probes, truth } = requireLists(known, ["truth", "probes"], "a truth, as from simulateFingerprints");
  if (probes.length !== assembly.probes.length || !probes.every((probe) => assembly.probes.includes(probe))) {
    throw new InputError("The assembly and the truth must have the same probes.");
  }
  const reordered = bitPicker(assembly.probes, probes);
  const found = assembly.fingerprints.map(({ bits, weight }) => ({ bits: reordered(bits), weight }));
  const foundWeights = new Map(found.map(({ bits, weight }) => [bits, weight]));
  const trueBits = new Set(truth.map(({ bits }) => bits));
  const pairs = truth.map(({ bits, weight }) => ({ weight, given: foundWeights.get(bits) ?? 0n }));
  return {
    kind: "fingerprint-score",
    trueCount: truth.length,
    foundCount: found.length,
    recovered: pairs.filter(({ given }) => given > 0n).length,
    exact: pairs.filter(({ weight, given }) => given === weight).length,
    clones: sum(truth.map(({ weight }) => weight)),
    correctClones: sum(pairs.map(({ weight, given }) => (given < weight ? given : weight))),
    missed: truth.filter(({ bits }) => !foundWeights.has(bits)),
    invented: found.filter(({ bits }) => !trueBits.has(bits)),
  };
}
