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
import { mathjs } from "./bounds";
import { CLAIM_OPTIONS, type ClaimOptions, checkClaim } from "./check";
import type { ClaimDefinition } from "./claim";
import { Evidence } from "./evidence";
import { type OwnPartition, toOwnPartition } from "./own-partition";
import { DEFINITIONS, definitionsOf } from "./registry";
import type { ClaimResult, Verification } from "./result";

/** The options of `verify`. `timeLimit` (10 s) is for all the claims together; `base` is for triples. */
export interface VerifyOptions extends ClaimOptions, BudgetOptions, TripleReductionOptions {
  /** The ids to check, such as "2.6", ["4.1", "4.2"] or "4" for a section. A formula of your own will do too. By default, all 23. */
  readonly claims?: string | readonly string[];
  /** Your own CIP, for the claims about any CIP: a common partition, or the bare values of its parts. */
  readonly partition?: OwnPartition;
}

/** Anything that holds triples or multisets, such as a reduction. A bare list of triples does too, if no name is a number. */
export type VerifySubject =
  { readonly triples: TriplesLike; readonly base?: number } | { readonly multisets: InstanceLike };

const VERIFY_OPTIONS = ["claims", "partition", "base", ...CLAIM_OPTIONS, ...BUDGET_OPTIONS] as const;

/**
 * Checks the paper's lemmas and theorems on an instance or on triples, and gives a verdict for each with its
 * working. For triples, the claims outside §3 are checked on the instance that f makes of them.
 */
export function verify(
  ...input: InstanceArguments<VerifyOptions> | [subject: VerifySubject, options?: VerifyOptions]
): Verification {
  const { multisets, reduction, options } = readSubject(input);
  const chosen = [options.claims ?? []].flat().flatMap(definitionsOf);
  mathjs(); // Loading it is not to count against a short time limit.
  const budget = new Budget(options);
  const partition =
    options.partition === undefined ? undefined : toOwnPartition(multisets, options.partition, budget);
  const evidence = new Evidence(multisets, budget, { reduction, partition });
  const results = checkAll(chosen.length === 0 ? DEFINITIONS : [...new Set(chosen)], evidence, options);
  return {
    kind: "verification",
    multisets,
    triples: reduction?.triples,
    asPrinted: Boolean(options.asPrinted),
    results,
  };
}

/** A first round gives each search a small share of the time. What it leaves open for want of time gets the rest. */
function checkAll(
  claims: readonly ClaimDefinition[],
  evidence: Evidence,
  options: ClaimOptions,
): ClaimResult[] {
  function check(claim: ClaimDefinition, on: Evidence): ClaimResult {
    on.budget.status = `checking ${claim.name}`;
    return checkClaim(claim, on, options);
  }
  const patient = evidence.withMorePatience();
  return claims
    .map((claim) => check(claim, evidence))
    .map((result, index) => {
      const open = result.stopped === "time";
      const second = open && !evidence.budget.expired() ? check(claims[index], patient) : result;
      return second.verdict === "undecided" ? result : second;
    });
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
