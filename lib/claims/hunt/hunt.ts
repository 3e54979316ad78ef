import { InputError, describeValue, requireCount } from "../../core/errors";
import type { Instance } from "../../core/instance";
import { type IntegerLike, toPositiveInteger } from "../../core/integers";
import { BUDGET_OPTIONS, requireOptions } from "../../core/options";
import { CLAIM_OPTIONS } from "../check";
import { type ClaimDefinition, idOf } from "../claim";
import { displayName } from "../conjecture";
import { FROM_TRIPLES, TWO_MULTISETS } from "../hypotheses";
import { definitionOf } from "../registry";
import {
  type ClaimHuntOptions,
  type HuntResult,
  huntInstances,
  huntPredicate,
  huntTriples,
} from "./counterexample";
import { Expedition, type HuntLimits } from "./expedition";
import { instanceSpace } from "./instance-space";
import type { Planted } from "./planted";
import { TRIPLE_SPACE } from "./triple-space";
import { type HuntAlgorithm, NAMED_ALGORITHMS, type WorstRatio, huntWorstRatio } from "./worst-ratio";

/** The options of `hunt`. */
export interface HuntOptions extends ClaimHuntOptions, HuntLimits {
  /** How many multisets, from 2 to 8. Default 3 for §5, pairing and their algorithms, and otherwise 2. */
  readonly k?: number;
  /** The most integers in an instance, from k to 40. Default 15 for k = 3, 18 and 30 for the ratios of `greedy` and `five-fourths`, and otherwise 12 or 2k. */
  readonly maxIntegers?: number;
  /** The largest integer. Default 30, and 100,000 for the worst ratio of `five-fourths`. */
  readonly maxValue?: IntegerLike;
}

const HUNT_OPTIONS = [
  ...(["tries", "seed", "k", "maxIntegers", "maxValue", "steps", "base"] as const),
  ...CLAIM_OPTIONS,
  ...BUDGET_OPTIONS,
];
const DEFAULT_TRIES_FOR_TRIPLES = 1000;
/** A ratio nears its guarantee only on larger instances. The 5/4 algorithm needs many fives, and no smaller group. */
const ROOM_FOR_RATIOS = new Map<HuntAlgorithm, HuntOptions>([
  ["greedy", { maxIntegers: 18 }],
  ["five-fourths", { maxIntegers: 30, maxValue: 100_000 }],
]);

/**
 * Searches for a counterexample: small instances in order, then random ones, climbing from each towards less slack.
 * @param target A claim's id such as "4.3", a formula such as "greedy <= 3/2 * MCIP", or a function that is given an
 * instance and says whether your conjecture holds for it.
 * @param options `{ tries }`, `{ seed }` and `{ timeLimit }`; `{ k }`, `{ maxIntegers }` and `{ maxValue }` for the
 * instances; `{ asPrinted }`, `{ ignoreHypotheses }` and `{ steps }` for a claim.
 * @returns The `counterexample`, or null, with what was `covered`. Finding none proves nothing past that.
 * @example
 * hunt("4.3", { asPrinted: true }).counterexample; // → [ [ 2n ], [ 1n, 1n ] ]
 */
export function hunt(target: string | ((instance: Instance) => boolean), options?: HuntOptions): HuntResult;
/**
 * Searches in the same way for the instance on which an algorithm is furthest from the optimum.
 * @param target `{ algorithm }`: "greedy", "five-fourths", "k-greedy", "k-improved", "pair-and-merge", or a function
 * from an instance to a common partition.
 * @param options `{ tries }`, `{ seed }` and `{ timeLimit }`; `{ k }`, `{ maxIntegers }` and `{ maxValue }` for the instances.
 * @returns The worst `instance` found, with the algorithm's `size`, the proven `optimum` and their `ratio`.
 * @example
 * hunt({ algorithm: "greedy" }, { maxIntegers: 4, tries: 200 }).ratio; // → 3/2
 */
export function hunt(target: { readonly algorithm: HuntAlgorithm }, options?: HuntOptions): WorstRatio;
export function hunt(
  target: string | ((instance: Instance) => boolean) | { readonly algorithm: HuntAlgorithm },
  options: HuntOptions = {},
): HuntResult | WorstRatio {
  requireOptions(options, HUNT_OPTIONS);
  if (typeof target === "string" && Object.hasOwn(NAMED_ALGORITHMS, target)) {
    throw new InputError(`For the worst ratio of an algorithm, write hunt({ algorithm: "${target}" }).`);
  }
  if (typeof target === "string") return huntDefinition(definitionOf(target), options);
  if (typeof target === "function") return huntPredicate(target, amongInstances(options, 2));
  if (target?.algorithm === undefined) {
    throw new InputError(
      `The target is ${describeValue(target)}, but it must be a claim's id such as "4.3", a formula, a function or { algorithm }.`,
    );
  }
  const { algorithm } = target;
  const { maxIntegers, maxValue } = ROOM_FOR_RATIOS.get(algorithm) ?? {};
  const limits = { maxIntegers: options.maxIntegers ?? maxIntegers, maxValue: options.maxValue ?? maxValue };
  const forMany = algorithm === "k-greedy" || algorithm === "k-improved" || algorithm === "pair-and-merge";
  return huntWorstRatio(algorithm, amongInstances({ ...options, ...limits }, forMany ? 3 : 2));
}

export function huntDefinition(claim: ClaimDefinition, options: HuntOptions): HuntResult {
  const needsTriples = claim.hypotheses.includes(FROM_TRIPLES);
  const shaped = (options.k ?? options.maxIntegers ?? options.maxValue) !== undefined;
  if (needsTriples && shaped) {
    throw new InputError(`${claim.name} is about triples, so k and the limits on integers do not apply.`);
  }
  // Theorem 3.6 speaks of both, and promises more of triples.
  if (needsTriples || (idOf(claim) === "3.6" && !shaped)) {
    // Below base 4 digits carry, and then it matters which element gets which power.
    const ignoresNames = (options.base ?? 4) >= 4;
    return huntTriples(
      claim,
      new Expedition(TRIPLE_SPACE, options, ignoresNames, DEFAULT_TRIES_FOR_TRIPLES),
      options,
    );
  }
  const forMany = idOf(claim).startsWith("5.") || idOf(claim) === "pairing";
  const expedition = amongInstances(options, forMany ? 3 : 2, claim.ignoresOrder && !options.steps);
  const pairsOnly = claim.hypotheses.find(({ text }) => text === TWO_MULTISETS.text);
  if (!pairsOnly || (options.k ?? 2) === 2) return huntInstances(claim, expedition, options);
  if (pairsOnly.essential)
    throw new InputError(
      `${displayName(claim)} has a meaning only for two multisets, but k is ${options.k}.`,
    );
  // Asking for another k is asking what happens without that hypothesis.
  const hypotheses = claim.hypotheses.filter((hypothesis) => hypothesis !== pairsOnly);
  const found = huntInstances({ ...claim, hypotheses }, expedition, options);
  return { ...found, target: `${found.target} for ${options.k} multisets` };
}

function amongInstances(options: HuntOptions, defaultK: number, ignoresOrder = false): Expedition<Planted> {
  if (options.base !== undefined) throw new InputError("A base is only for the claims about triples, in §3.");
  const k = requireCount(options.k ?? defaultK, "k", 2, 8);
  const maxIntegers = requireCount(
    options.maxIntegers ?? (k === 3 ? 15 : Math.max(12, 2 * k)),
    "The most integers",
    k,
    40,
  );
  const maxValue = toPositiveInteger(options.maxValue ?? 30, () => "The largest integer");
  return new Expedition(instanceSpace({ k, maxIntegers, maxValue }), options, ignoresOrder);
}
