import { fiveFourths, greedy, kGreedy, kImproved } from "../../approx/algorithms";
import { type CommonPartition, toCommonPartition } from "../../core/common-partition";
import { InputError, describeValue } from "../../core/errors";
import type { Instance } from "../../core/instance";
import type { SolveAlgorithm } from "../../exact/solution";
import { mathjs } from "../bounds";
import { Evidence, withinLimits } from "../evidence";
import { minimumPartition } from "../quantities/optimum";
import { instanceText } from "../witnesses";
import type { Expedition, HuntEffort } from "./expedition";

/** One of the paper's four algorithms by name, or your own. */
export type HuntAlgorithm =
  Exclude<SolveAlgorithm, "best"> | ((instance: Instance) => Pick<CommonPartition, "parts">);

/** The instance on which an algorithm did worst, of those tried. */
export interface WorstRatio extends HuntEffort {
  readonly kind: "worst-ratio";
  readonly algorithm: string;
  /** In the order in which the algorithm got it, which matters to greedy. */
  readonly instance: Instance;
  /** The algorithm's parts. */
  readonly size: number;
  /** The proven optimum. */
  readonly optimum: number;
  /** size/optimum as an exact fraction, such as "3/2". */
  readonly ratio: string;
  /** The ratio that the paper proves, for one of its own algorithms. */
  readonly guarantee?: string;
}

type Trial = Pick<WorstRatio, "instance" | "size" | "optimum">;

/** Each with its guarantee for k multisets, as a numerator and a denominator. */
export const PAPER_ALGORITHMS: Record<
  Extract<HuntAlgorithm, string>,
  { run: (instance: Instance) => CommonPartition; guarantee: (k: number) => [number, number] }
> = {
  greedy: { run: greedy, guarantee: () => [2, 1] },
  "five-fourths": { run: fiveFourths, guarantee: () => [5, 4] },
  "k-greedy": { run: kGreedy, guarantee: (k) => [k, 1] },
  "k-improved": { run: kImproved, guarantee: (k) => [3 * k * (k - 1), 3 * k - 2] },
};

export function huntWorstRatio(algorithm: HuntAlgorithm, expedition: Expedition<Instance>): WorstRatio {
  const named = typeof algorithm === "string";
  if (named ? !Object.hasOwn(PAPER_ALGORITHMS, algorithm) : typeof algorithm !== "function") {
    throw new InputError(
      `The algorithm is ${describeValue(algorithm)}, but it must be ${Object.keys(PAPER_ALGORITHMS).join(", ")} or a function.`,
    );
  }
  const run = named ? PAPER_ALGORITHMS[algorithm].run : algorithm;
  function trial(instance: Instance): Trial | undefined {
    const best = withinLimits(() => minimumPartition(new Evidence(instance, expedition.budgetForATry())));
    return best instanceof Error
      ? undefined
      : { instance, size: checkedSize(run, instance), optimum: best.parts.length };
  }
  const compare = (a: Trial, b: Trial): number => a.size * b.optimum - b.size * a.optimum;

  let worst: Trial | undefined;
  for (const candidate of expedition.candidates()) {
    const latest = trial(candidate);
    if (!latest || (worst && compare(latest, worst) <= 0)) continue;
    worst = latest;
    if (expedition.exhaustive) continue;
    expedition.shrink(candidate, (smaller) => {
      const shrunk = trial(smaller);
      if (shrunk && compare(shrunk, worst!) >= 0) worst = shrunk;
      return worst === shrunk;
    });
  }
  if (!worst) throw new InputError("The time limit is too short to try even one instance.");
  const fraction = (numerator: number, denominator: number): string =>
    mathjs().fraction(numerator, denominator).toFraction();
  return {
    kind: "worst-ratio",
    algorithm: named ? algorithm : "your algorithm",
    ...worst,
    ratio: fraction(worst.size, worst.optimum),
    guarantee: named ? fraction(...PAPER_ALGORITHMS[algorithm].guarantee(worst.instance.length)) : undefined,
    ...expedition.effort,
  };
}

function checkedSize(run: Exclude<HuntAlgorithm, string>, instance: Instance): number {
  const partition = run(instance.map((multiset) => [...multiset]));
  try {
    return toCommonPartition(instance, partition?.parts).parts.length;
  } catch (error) {
    throw new InputError(
      `The algorithm gave no common partition of ${instanceText(instance)}. ${(error as Error).message}`,
    );
  }
}
