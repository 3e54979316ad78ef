import { Budget, type BudgetOptions, OutOfTime } from "../core/budget";
import { type Part, type SizedPartition, sizedPartition } from "../core/common-partition";
import type { Selection } from "../core/selection";
import { InputError, describeValue } from "../core/errors";
import {
  type Instance,
  type InstanceArguments,
  integerCount,
  readArguments,
  readPairArguments,
} from "../core/instance";
import { BUDGET_OPTIONS, warnOfIgnoredOptions } from "../core/options";
import { warn } from "../core/warnings";
import { fastFiveFourths } from "./fast/five-fourths";
import { fastKGreedy } from "./fast/k-greedy";
import { fastKImproved } from "./fast/k-improved";
import { fastPairAndMerge } from "./fast/pair-and-merge";
import { fastRemoveCommonIntegers } from "./fast/remove-common-integers";
import { fastSetPacking } from "./fast/set-packing";
import { type PackingRuleOptions, toArranger } from "./packing-rules";
import { type PickOptions, toPicker } from "./pick-rules";
import { positionsOf, toPieces } from "./pieces";
import { plainBasicSets } from "./plain/basic-sets";
import { plainFiveFourths } from "./plain/five-fourths";
import { plainKGreedy } from "./plain/k-greedy";
import { plainKImproved } from "./plain/k-improved";
import { plainRemoveCommonIntegers } from "./plain/remove-common-integers";
import { plainSetPacking } from "./plain/set-packing";
import type { AlgorithmStep, CommonIntegerStep, CutStep, PackingStep, StepOptions } from "./steps";
import { unselected } from "./unselected";

/** The options of `greedy` and `kGreedy`. */
export interface GreedyOptions extends PickOptions, StepOptions<CutStep> {}
/** The options of `kImproved`. */
export interface KImprovedOptions extends PickOptions, StepOptions<CommonIntegerStep | CutStep> {}
/** There is no time limit by default. When one passes, the call throws `OutOfTime`. */
export interface SetPackingOptions extends PackingRuleOptions, StepOptions<PackingStep>, BudgetOptions {}
/** There is no time limit by default. When one passes, the call throws `OutOfTime`. */
export interface FiveFourthsOptions
  extends PickOptions, PackingRuleOptions, StepOptions<AlgorithmStep>, BudgetOptions {}

/** An instance, divided into the integers that all its multisets share and the rest. */
export interface CommonIntegers {
  readonly multisets: Instance;
  /** One part for each common integer. */
  readonly common: readonly Part[];
  /** The positions that remain, possibly none. `selectedValues(multisets, rest)` gives their values. */
  readonly rest: Selection;
}

/** Disjoint basic sets of sizes three and four (§4). Its weight is 2·q3 + q4. */
export interface SetPacking {
  readonly multisets: Instance;
  /** Each set is [positions in S, positions in T]. */
  readonly sets: readonly Selection[];
  /** How many of the sets have size three. */
  readonly q3: number;
  /** How many of the sets have size four. */
  readonly q4: number;
  /** The positions that no set holds: ⟨S3, T3⟩ in the paper. */
  readonly rest: Selection;
}

const PICK_OPTIONS = ["rule", "seed", "onStep"];
const PACKING_OPTIONS = ["order", "start", "seed", "onStep", ...BUDGET_OPTIONS];

/**
 * Figure 1: at most |S| + |T| − 1 parts, which is less than twice the optimum.
 * @param input Two multisets with equal sums, as `S, T` or `[S, T]`. Then optionally `{ rule }`, for which integers to
 * pick ("largest", "random", …), and `{ onStep }`, to watch each cut.
 * @returns A common partition: its `parts`, and their number as `size`.
 * @example
 * greedy([3, 3, 4], [2, 2, 6]).size; // → 5
 */
export function greedy(...input: InstanceArguments<GreedyOptions>): SizedPartition {
  const { instance, options } = readPairArguments(input, "The greedy algorithm (Figure 1)");
  warnOfIgnored("greedy", options, PICK_OPTIONS);
  return runKGreedy(instance, options);
}

/**
 * Figure 2: at most 5/4 of the optimum. Positions in `start` and in the steps are those of the input, and
 * of equal integers it is the first that are removed as common.
 * @param input Two multisets with equal sums, as `S, T` or `[S, T]`. Then optionally `{ order }`, in which to try the
 * sets, `{ start }`, a packing to start from, `{ rule }`, `{ onStep }` and `{ timeLimit }`.
 * @returns A common partition: its `parts`, and their number as `size`.
 * @example
 * fiveFourths([3, 3, 4], [2, 2, 6]).size; // → 4
 */
export function fiveFourths(...input: InstanceArguments<FiveFourthsOptions>): SizedPartition {
  const { instance, options } = readPairArguments(input, "The 5/4 algorithm (Figure 2)");
  warnOfIgnored("fiveFourths", options, ["rule", ...PACKING_OPTIONS]);
  if (!needsPlainCode(options)) {
    const { parts } = runToTheEnd(options, (budget) => fastFiveFourths(instance, budget));
    return sizedPartition(instance, parts);
  }
  const choices = { pick: toPicker(options), arrange: toArranger(options), onStep: onTheClock(options) };
  return sizedPartition(instance, plainFiveFourths(toPieces(instance), choices));
}

/**
 * Figure 3: at most k times the optimum, for any number k of multisets.
 * @param input Two or more multisets with equal sums. Then optionally `{ rule }` and `{ onStep }`, as for `greedy`.
 * @returns A common partition: its `parts`, and their number as `size`.
 * @example
 * kGreedy([3, 7, 13], [7, 13, 3], [13, 3, 7]).size; // → 7
 */
export function kGreedy(...input: InstanceArguments<GreedyOptions>): SizedPartition {
  const { instance, options } = readArguments(input);
  warnOfIgnored("kGreedy", options, PICK_OPTIONS);
  return runKGreedy(instance, options);
}

/**
 * Figure 4: at most 3k(k − 1)/(3k − 2) times the optimum.
 * @param input Two or more multisets with equal sums. Then optionally `{ rule }` and `{ onStep }`, as for `greedy`.
 * @returns A common partition: its `parts`, and their number as `size`.
 * @example
 * kImproved([3, 7, 13], [7, 13, 3], [13, 3, 7]).size; // → 3
 */
export function kImproved(...input: InstanceArguments<KImprovedOptions>): SizedPartition {
  const { instance, options } = readArguments(input);
  warnOfIgnored("kImproved", options, PICK_OPTIONS);
  if (!needsPlainCode(options)) return sizedPartition(instance, fastKImproved(instance));
  const choices = { pick: toPicker(options), onStep: options.onStep };
  return sizedPartition(instance, plainKImproved(toPieces(instance), choices));
}

/**
 * Pairs the multisets in order, runs the 5/4 algorithm on each pair, and merges the results greedily. That is at
 * most 5k/8 times the optimum, plus 3/8 for odd k, which beats Figure 4. It is not in the paper.
 * @param input Two or more multisets with equal sums, then optionally `{ timeLimit }` in seconds.
 * @returns A common partition: its `parts`, and their number as `size`.
 * @example
 * pairAndMerge([3, 3, 4], [2, 2, 6], [6, 4]).size; // → 5
 */
export function pairAndMerge(...input: InstanceArguments<BudgetOptions>): SizedPartition {
  const { instance, options } = readArguments(input, BUDGET_OPTIONS);
  return sizedPartition(instance, runToTheEnd(options, (budget) => fastPairAndMerge(instance, budget)).parts);
}

/**
 * Sets aside the integers that every multiset holds. Only for k = 2 is that sure to cost nothing (Lemma 2.9).
 * @param input Two or more multisets with equal sums. Then optionally `{ onStep }`.
 * @returns `common`, a part for each common integer, and `rest`, the positions that remain in each multiset.
 * @example
 * removeCommonIntegers([7, 2, 10], [3, 4, 7, 5]).rest; // → [ [ 1, 2 ], [ 0, 1, 3 ] ]
 */
export function removeCommonIntegers(
  ...input: InstanceArguments<StepOptions<CommonIntegerStep>>
): CommonIntegers {
  const { instance, options } = readArguments(input);
  warnOfIgnored("removeCommonIntegers", options, ["onStep"]);
  if (!needsPlainCode(options)) return { multisets: instance, ...fastRemoveCommonIntegers(instance) };
  const { common, rest } = plainRemoveCommonIntegers(toPieces(instance), options);
  return { multisets: instance, common, rest: rest.map(positionsOf) };
}

/**
 * A packing that none of the three moves of §4 improves. Common integers are not removed first, although
 * Lemma 4.2 needs that: see `removeCommonIntegers`.
 * @param input Two multisets with equal sums, as `S, T` or `[S, T]`. Then optionally `{ order }`, `{ start }`,
 * `{ onStep }` and `{ timeLimit }`, as for `fiveFourths`.
 * @returns The `sets`, how many are threes (`q3`) and fours (`q4`), and the positions left over (`rest`).
 * @example
 * approximateSetPacking([3, 3, 4], [2, 2, 6]).q3; // → 2
 */
export function approximateSetPacking(...input: InstanceArguments<SetPackingOptions>): SetPacking {
  const { instance, options } = readPairArguments(input, "Set packing");
  warnOfIgnored("approximateSetPacking", options, PACKING_OPTIONS);
  const sets = runSetPacking(instance, options);
  const q3 = sets.filter((set) => integerCount(set) === 3).length;
  return { multisets: instance, sets, q3, q4: sets.length - q3, rest: unselected(instance, sets) };
}

/**
 * The collection C of §4: every basic related submultiset of size three or four, threes first, each as
 * [positions in S, positions in T]. Limited to 150 integers in a multiset and 500,000 sets.
 * @param input Two multisets with equal sums, as `S, T` or `[S, T]`. Then optionally `{ timeLimit }`.
 * @returns The sets. `selectedValues` gives the integers of one.
 * @example
 * packingCollection([3, 3, 4], [2, 2, 6])[0]; // → [ [ 2 ], [ 0, 1 ] ]
 */
export function packingCollection(...input: InstanceArguments<BudgetOptions>): Selection[] {
  const { instance, options } = readPairArguments(input, "Listing the basic sets of sizes 3 and 4");
  warnOfIgnored("packingCollection", options, BUDGET_OPTIONS);
  const [S, T] = toPieces(instance);
  return plainBasicSets(S, T, new Budget(options, Infinity));
}

function runKGreedy(instance: Instance, options: GreedyOptions): SizedPartition {
  if (!needsPlainCode(options)) return sizedPartition(instance, fastKGreedy(instance));
  const choices = { pick: toPicker(options), onStep: options.onStep };
  return sizedPartition(instance, plainKGreedy(toPieces(instance), choices));
}

function runSetPacking(instance: Instance, options: SetPackingOptions): readonly Selection[] {
  if (!needsPlainCode(options)) {
    return runToTheEnd(options, (budget) => fastSetPacking(instance, unselected(instance, []), budget)).sets;
  }
  const [S, T] = toPieces(instance);
  return plainSetPacking(S, T, { arrange: toArranger(options), onStep: onTheClock(options) });
}

function warnOfIgnored(caller: string, options: object, used: readonly string[]): void {
  warnOfIgnoredOptions(caller, options, used);
  const { seed, rule, order } = options as PickOptions & PackingRuleOptions;
  if (used.includes("seed") && seed !== undefined && (rule ?? order) === undefined) {
    const chooser = used.includes("rule") ? "rule" : "order";
    warn(`${caller} ignores the option seed, since it chooses nothing at random. Add ${chooser}: "random".`);
  }
}

/** The plain code knows nothing of time, so the clock is read at each step that it reports. */
function onTheClock<Step>(options: StepOptions<Step> & BudgetOptions): (step: Step) => void {
  const budget = new Budget(options, Infinity);
  return (step) => {
    options.onStep?.(step);
    budget.check();
  };
}

/** The fast code reports no steps and makes its own choices. */
function needsPlainCode({
  onStep,
  rule,
  order,
  start,
}: PickOptions & PackingRuleOptions & StepOptions<never>): boolean {
  if (onStep !== undefined && typeof onStep !== "function") {
    throw new InputError(`onStep is ${describeValue(onStep)}, but it must be a function.`);
  }
  return [onStep, rule, order, start].some((option) => option !== undefined);
}

/** A packing that was cut short has no guarantee, so it is not passed off as the paper's. */
function runToTheEnd<Result extends { finished: boolean }>(
  options: BudgetOptions,
  run: (budget: Budget) => Result,
): Result {
  const budget = new Budget(options, Infinity);
  budget.status = "packing sets of sizes 3 and 4";
  const result = run(budget);
  if (result.finished) return result;
  throw new OutOfTime(`The set packing did not finish within the time limit of ${budget.timeLimit} s.`);
}
