import { InputError, describeValue, requireCount } from "../../core/errors";
import type { Instance } from "../../core/instance";
import { type IntegerLike, toPositiveInteger } from "../../core/integers";
import { BUDGET_OPTIONS, requireOptions } from "../../core/options";
import { CLAIM_OPTIONS } from "../check";
import type { ClaimDefinition } from "../claim";
import { displayName } from "../conjecture";
import { FROM_TRIPLES, TWO_MULTISETS } from "../hypotheses";
import { definitionOf, idOf } from "../registry";
import {
  type ClaimHuntOptions,
  type HuntResult,
  huntInstances,
  huntPredicate,
  huntTriples,
} from "./counterexample";
import { Expedition, type HuntLimits } from "./expedition";
import { instanceSpace } from "./instance-space";
import { TRIPLE_SPACE } from "./triple-space";
import { type HuntAlgorithm, PAPER_ALGORITHMS, type WorstRatio, huntWorstRatio } from "./worst-ratio";

/** The options of `hunt`. */
export interface HuntOptions extends ClaimHuntOptions, HuntLimits {
  /** How many multisets, from 2 to 8. Default 3 for §5 and its algorithms, and otherwise 2. */
  readonly k?: number;
  /** The most integers in an instance, from k to 40. Default 15 for k = 3, and otherwise 12 or 2k. */
  readonly maxIntegers?: number;
  /** The largest integer. Default 30. */
  readonly maxValue?: IntegerLike;
}

const HUNT_OPTIONS = [
  ...(["tries", "seed", "k", "maxIntegers", "maxValue", "steps", "base"] as const),
  ...CLAIM_OPTIONS,
  ...BUDGET_OPTIONS,
];
const DEFAULT_TRIES_FOR_TRIPLES = 1000;

/**
 * Searches for a counterexample: small instances in order, and then random ones, which it shrinks. The target is
 * a claim's id, a formula such as "greedy <= 3/2 * MCIP", or a function that says whether a conjecture holds.
 */
export function hunt(target: string | ((instance: Instance) => boolean), options?: HuntOptions): HuntResult;
/** Searches in the same way for the instance on which an algorithm is furthest from the optimum. */
export function hunt(target: { readonly algorithm: HuntAlgorithm }, options?: HuntOptions): WorstRatio;
export function hunt(
  target: string | ((instance: Instance) => boolean) | { readonly algorithm: HuntAlgorithm },
  options: HuntOptions = {},
): HuntResult | WorstRatio {
  requireOptions(options, HUNT_OPTIONS);
  if (typeof target === "string" && Object.hasOwn(PAPER_ALGORITHMS, target)) {
    throw new InputError(`For the worst ratio of an algorithm, write hunt({ algorithm: "${target}" }).`);
  }
  if (typeof target === "string") return huntDefinition(definitionOf(target), options);
  if (typeof target === "function") return huntPredicate(target, amongInstances(options, 2));
  if (target?.algorithm === undefined) {
    throw new InputError(
      `The target is ${describeValue(target)}, but it must be a claim's id such as "4.3", a formula, a function or { algorithm }.`,
    );
  }
  const forMany = target.algorithm === "k-greedy" || target.algorithm === "k-improved";
  return huntWorstRatio(target.algorithm, amongInstances(options, forMany ? 3 : 2));
}

export function huntDefinition(claim: ClaimDefinition, options: HuntOptions): HuntResult {
  const needsTriples = claim.hypotheses.includes(FROM_TRIPLES);
  const shaped = (options.k ?? options.maxIntegers ?? options.maxValue) !== undefined;
  if (needsTriples && shaped) {
    throw new InputError(`${claim.name} is about triples, so k and the limits on integers do not apply.`);
  }
  // Theorem 3.6 speaks of both, and promises more of triples.
  if (needsTriples || (idOf(claim) === "3.6" && !shaped)) {
    return huntTriples(claim, new Expedition(TRIPLE_SPACE, options, DEFAULT_TRIES_FOR_TRIPLES), options);
  }
  const expedition = amongInstances(options, idOf(claim).startsWith("5.") ? 3 : 2);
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

function amongInstances(options: HuntOptions, defaultK: number): Expedition<Instance> {
  if (options.base !== undefined) throw new InputError("A base is only for the claims about triples, in §3.");
  const k = requireCount(options.k ?? defaultK, "k", 2, 8);
  const maxIntegers = requireCount(
    options.maxIntegers ?? (k === 3 ? 15 : Math.max(12, 2 * k)),
    "The most integers",
    k,
    40,
  );
  const maxValue = toPositiveInteger(options.maxValue ?? 30, () => "The largest integer");
  return new Expedition(instanceSpace({ k, maxIntegers, maxValue }), options);
}
