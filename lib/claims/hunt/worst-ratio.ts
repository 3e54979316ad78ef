import Fraction from "fraction.js";
import { fiveFourths, greedy, kGreedy, kImproved, pairAndMerge } from "../../approx/algorithms";
import { type CommonPartition, toCommonPartition } from "../../core/common-partition";
import { InputError, describeValue } from "../../core/errors";
import { type Instance, integerCount } from "../../core/instance";
import type { SolveAlgorithm } from "../../exact/solution";
import { Evidence } from "../evidence";
import { withinLimits } from "../limit";
import { minimumPartition } from "../quantities/optimum";
import { instanceText } from "../witnesses";
import type { Expedition, HuntEffort } from "./expedition";
import type { Planted } from "./planted";

/** One of the paper's four algorithms by name, `pairAndMerge`, or your own. */
export type HuntAlgorithm =
  | Exclude<SolveAlgorithm, "best">
  | "pair-and-merge"
  | ((instance: Instance) => Pick<CommonPartition, "parts">);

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
  /** The ratio that is proven, for an algorithm that was given by name. */
  readonly guarantee?: string;
}

type Trial = Pick<WorstRatio, "instance" | "size" | "optimum">;

/** Each with its guarantee for k multisets, as a numerator and a denominator. */
export const NAMED_ALGORITHMS: Record<
  Extract<HuntAlgorithm, string>,
  { run: (instance: Instance) => CommonPartition; guarantee: (k: number) => [number, number] }
> = {
  greedy: { run: greedy, guarantee: () => [2, 1] },
  "five-fourths": { run: fiveFourths, guarantee: () => [5, 4] },
  "k-greedy": { run: kGreedy, guarantee: (k) => [k, 1] },
  "k-improved": { run: kImproved, guarantee: (k) => [3 * k * (k - 1), 3 * k - 2] },
  "pair-and-merge": { run: pairAndMerge, guarantee: (k) => [5 * k + 3 * (k % 2), 8] },
};

const LARGEST_CHEAP_PAIR = 12;
const SHARE_FOR_SHRINKING = 0.2;

function ratioOf(trial: Trial | undefined): number {
  return trial ? trial.size / trial.optimum : 0;
}

export function huntWorstRatio(algorithm: HuntAlgorithm, expedition: Expedition<Planted>): WorstRatio {
  const named = typeof algorithm === "string";
  if (named ? !Object.hasOwn(NAMED_ALGORITHMS, algorithm) : typeof algorithm !== "function") {
    throw new InputError(
      `The algorithm is ${describeValue(algorithm)}, but it must be ${Object.keys(NAMED_ALGORITHMS).join(", ")} or a function.`,
    );
  }
  const run = named ? NAMED_ALGORITHMS[algorithm].run : algorithm;
  function proven(instance: Instance): Trial | undefined {
    const best = withinLimits(() => minimumPartition(new Evidence(instance, expedition.scheduleForATry())));
    return best instanceof Error
      ? undefined
      : { instance, size: checkedSize(run, instance), optimum: best.parts.length };
  }
  /** The planted parts stand in for the optimum where that is dear. The true ratio can only be higher. */
  function leastRatio({ multisets, parts }: Planted): number {
    const cheap = multisets.length === 2 && integerCount(multisets) <= LARGEST_CHEAP_PAIR;
    return parts && !cheap ? checkedSize(run, multisets) / parts.length : ratioOf(proven(multisets));
  }

  let worst: (Trial & { candidate: Planted }) | undefined;
  function record(candidate: Planted): void {
    const trial = proven(candidate.multisets);
    if (trial && ratioOf(trial) >= ratioOf(worst)) worst = { ...trial, candidate };
  }
  expedition.search((candidate) => {
    const ratio = leastRatio(candidate);
    if (ratio > ratioOf(worst)) record(candidate);
    return { room: -ratio };
  });
  // A large instance without planted parts would cost a proof at each step.
  const asBad = (smaller: Planted): boolean =>
    (smaller.parts !== undefined || integerCount(smaller.multisets) <= LARGEST_CHEAP_PAIR) &&
    leastRatio(smaller) >= ratioOf(worst);
  if (worst) record(expedition.shrink(worst.candidate, asBad, SHARE_FOR_SHRINKING));
  if (!worst) throw new InputError("The hunt was stopped before it could try even one instance.");
  const fraction = (numerator: number, denominator: number): string =>
    new Fraction(numerator, denominator).toFraction();
  return {
    kind: "worst-ratio",
    algorithm: named ? algorithm : "your algorithm",
    instance: worst.instance,
    size: worst.size,
    optimum: worst.optimum,
    ratio: fraction(worst.size, worst.optimum),
    guarantee: named ? fraction(...NAMED_ALGORITHMS[algorithm].guarantee(worst.instance.length)) : undefined,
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
