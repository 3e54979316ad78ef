import { Budget, type BudgetOptions } from "../core/budget";
import { InputError } from "../core/errors";
import { type Instance, type InstanceArguments, type InstanceLike, readArguments } from "../core/instance";
import { BUDGET_OPTIONS, requireOptions } from "../core/options";
import {
  type TripleReduction,
  type TripleReductionOptions,
  reduceTriples,
} from "../reductions/reduce-triples";
import type { TriplesLike } from "../reductions/triples";
import { CLAIM_OPTIONS, type ClaimOptions, checkClaim } from "./check";
import type { ClaimDefinition } from "./claim";
import { Evidence } from "./evidence";
import { type OwnPartition, minimality, ownPartitionReport, toOwnPartition } from "./own-partition";
import { DEFINITIONS, definitionsOf } from "./registry";
import type { ClaimResult, Verification } from "./result";
import { Schedule } from "./schedule";

/** The options of `verify`. `timeLimit` (10 s) is for all the claims together; `base` is for triples. */
export interface VerifyOptions extends ClaimOptions, BudgetOptions, TripleReductionOptions {
  /** The ids to check, such as "2.6", ["4.1", "4.2"] or "4" for a section. "pairing" or a formula of your own will do too. By default, all 23. */
  readonly claims?: string | readonly string[];
  /** Your own CIP, for the claims about any CIP: a common partition, or the bare values of its parts. */
  readonly partition?: OwnPartition;
}

/** Anything that holds triples or multisets, such as a reduction. A bare list of triples does too, if no name is a number. */
export type VerifySubject =
  { readonly triples: TriplesLike; readonly base?: number } | { readonly multisets: InstanceLike };

const VERIFY_OPTIONS = ["claims", "partition", "base", ...CLAIM_OPTIONS, ...BUDGET_OPTIONS] as const;
const STOP_REASONS = ["interrupted", "time", "memory", "out-of-reach"] as const;
/** On more, even setting a search up takes longer than a quick round would give it. */
const MOST_INTEGERS_FOR_A_QUICK_ROUND = 20_000;

/**
 * Checks the paper's lemmas and theorems on an instance or on triples, and gives a verdict for each with its
 * working. For triples, the claims outside §3 are checked on the instance that f makes of them.
 * @param input Multisets with equal sums, or `{ triples }`. Then optionally `{ claims }`, such as "2.6", "4" or a
 * formula; `{ partition }`, your own; `{ asPrinted }`; `{ ignoreHypotheses }`; and `{ timeLimit }` in seconds.
 * @returns `results`, with a `verdict`, a `reason` and the working for each claim. `show` draws them.
 * @example
 * verify([3, 3, 4], [2, 2, 6], { claims: "2.6" }).results[0].verdict; // → holds
 * verify([3, 3, 4], [2, 2, 6], { claims: "greedy = MCIP" }).results[0].verdict; // → fails
 */
export function verify(
  ...input: InstanceArguments<VerifyOptions> | [subject: VerifySubject, options?: VerifyOptions]
): Verification {
  const { multisets, reduction, options } = readSubject(input);
  const chosen = [options.claims ?? []].flat().flatMap(definitionsOf);
  const budget = new Budget(options);
  const partition =
    options.partition === undefined ? undefined : toOwnPartition(multisets, options.partition, budget);
  const evidence = new Evidence(multisets, new Schedule(budget), { reduction, partition });
  const claims = chosen.length === 0 ? DEFINITIONS : [...new Set(chosen)];
  const results = checkAll(partition ? [minimality(partition), ...claims] : claims, evidence, options);
  const stopped =
    STOP_REASONS.find((reason) => results.some((result) => result.stopped === reason)) ?? "proven";
  return {
    kind: "verification",
    multisets,
    triples: reduction?.triples,
    asPrinted: Boolean(options.asPrinted),
    ownPartition: partition && ownPartitionReport(partition, results.shift()!),
    stopped,
    results,
  };
}

/** Each round takes up only the claims that the clock has held back. */
function checkAll(
  claims: readonly ClaimDefinition[],
  evidence: Evidence,
  options: ClaimOptions,
): ClaimResult[] {
  const { schedule, size } = evidence;
  const results: ClaimResult[] = [];
  const hurried = claims.map(() => true);
  // On a large instance even linear work adds up, so the claims that need least of it go first.
  const needs = ({ cases, hypotheses }: ClaimDefinition): number => hypotheses.length + (cases ? 2 : 0);
  const queue = [...claims.entries()].sort(([, a], [, b]) => needs(a) - needs(b));
  function checkAgain(wanted: (result: ClaimResult) => boolean): void {
    for (const [index, claim] of queue) {
      if (!hurried[index] || !wanted(results[index])) continue;
      schedule.budget.status = `checking ${claim.name}`;
      const before = schedule.hurries;
      results[index] = checkClaim(claim, evidence, options);
      hurried[index] = schedule.hurries > before;
    }
  }
  if (size <= MOST_INTEGERS_FOR_A_QUICK_ROUND) {
    schedule.round = "quick";
    checkAgain(() => true);
  }
  schedule.round = "fair";
  checkAgain(() => true);
  schedule.round = "patient";
  checkAgain((result) => (result.remainder?.result ?? result).stopped === "time");
  // Nothing more is searched now, but what was put down to the time limit must be put down to the interrupt.
  if (schedule.budget.stopReason() === "interrupted") checkAgain(() => true);
  return results;
}

function readSubject(input: readonly unknown[]): {
  multisets: Instance;
  reduction?: TripleReduction;
  options: VerifyOptions;
} {
  const [first, second] = input as [Partial<TripleReduction> | undefined, VerifyOptions | undefined];
  const triples = isListOfNamedTriples(first) ? first : first?.triples;
  if (triples !== undefined) {
    const options = requireOptions(second ?? {}, VERIFY_OPTIONS);
    const reduction = reduceTriples(triples, { base: options.base ?? first?.base });
    return { multisets: reduction.multisets, reduction, options };
  }
  const { instance, options } = readArguments(
    (first?.multisets ? [first.multisets, second] : input) as InstanceArguments<VerifyOptions>,
    VERIFY_OPTIONS,
  );
  if (options.base !== undefined)
    throw new InputError("A base is for triples, but this is an MCIP instance.");
  return { multisets: instance, options };
}

/** An instance with one mistyped integer must get the error for that, so every entry has to be a name. */
function isListOfNamedTriples(value: unknown): value is TriplesLike {
  const isName = (name: unknown): boolean => typeof name === "string" && Number.isNaN(Number(name));
  return (
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((row) => Array.isArray(row) && row.length > 0 && row.every(isName))
  );
}
