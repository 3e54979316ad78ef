import { Budget } from "../../core/budget";
import { InputError, describeValue } from "../../core/errors";
import type { Instance } from "../../core/instance";
import { type TripleReductionOptions, reduceTriples } from "../../reductions/reduce-triples";
import type { Triple } from "../../reductions/triples";
import { type ClaimOptions, checkClaim, decideClaim } from "../check";
import type { ClaimDefinition } from "../claim";
import { displayName } from "../conjecture";
import { Evidence, withinLimits } from "../evidence";
import type { ClaimResult, Verdict } from "../result";
import { instanceText } from "../witnesses";
import type { Expedition, HuntEffort } from "./expedition";

/** What a hunt for a counterexample found. */
export interface HuntResult extends HuntEffort {
  readonly kind: "hunt";
  /** What was hunted, such as "Lemma 4.3 as printed". */
  readonly target: string;
  /** Null if none was found, which proves nothing. For a claim about triples, the instance that f makes of them. */
  readonly counterexample: Instance | null;
  readonly triples?: readonly Triple[];
  /** Whether every smaller candidate was tried and passed. Otherwise it was drawn at random and shrunk. */
  readonly smallest: boolean;
  /** How many of the tries gave each verdict. A hunt that was never applicable has tested nothing. */
  readonly verdicts: Readonly<Record<Verdict, number>>;
  /** The working on the counterexample, for a claim or a formula. */
  readonly result?: ClaimResult;
}

export interface ClaimHuntOptions extends ClaimOptions, TripleReductionOptions {
  /** Also counts a step of the proof that fails as a counterexample. */
  readonly steps?: boolean;
}

function search<Candidate>(
  target: string,
  expedition: Expedition<Candidate>,
  judge: (candidate: Candidate) => Verdict,
): { found?: Candidate; report: Omit<HuntResult, "counterexample"> } {
  const verdicts = { holds: 0, fails: 0, "not-applicable": 0, undecided: 0 };
  function fails(candidate: Candidate): boolean {
    const verdict = judge(candidate);
    verdicts[verdict]++;
    return verdict === "fails";
  }
  let found: Candidate | undefined;
  for (const candidate of expedition.candidates()) {
    if (!fails(candidate)) continue;
    found = expedition.exhaustive ? candidate : expedition.shrink(candidate, fails);
    break;
  }
  const smallest = found !== undefined && expedition.exhaustive && verdicts.undecided === 0;
  return {
    found,
    report: {
      kind: "hunt",
      target,
      ...expedition.effort,
      ...(found && { stopped: "proven" }),
      smallest,
      verdicts,
    },
  };
}

/** `examine` turns a candidate, an instance or a set of triples, into what the claim is checked on. */
function huntClaim<Candidate>(
  claim: ClaimDefinition,
  expedition: Expedition<Candidate>,
  options: ClaimHuntOptions,
  examine: (candidate: Candidate, budget: Budget) => Evidence,
): HuntResult {
  const target = `${displayName(claim)}${options.steps ? " or a step of its proof" : ""}${options.asPrinted ? " as printed" : ""}`;
  const { found, report } = search(target, expedition, (candidate) =>
    decideClaim(claim, examine(candidate, expedition.budgetForATry()), options),
  );
  if (!found) return { ...report, counterexample: null };
  // The hunt's own time may be gone, but what it found must still be explained.
  const evidence = examine(found, new Budget({ onProgress: () => undefined }));
  const result = checkClaim(claim, evidence, options);
  return {
    ...report,
    counterexample: evidence.multisets,
    triples: evidence.given.reduction?.triples,
    result,
  };
}

export function huntInstances(
  claim: ClaimDefinition,
  expedition: Expedition<Instance>,
  options: ClaimHuntOptions,
): HuntResult {
  return huntClaim(claim, expedition, options, (instance, budget) => new Evidence(instance, budget));
}

export function huntTriples(
  claim: ClaimDefinition,
  expedition: Expedition<readonly Triple[]>,
  options: ClaimHuntOptions,
): HuntResult {
  return huntClaim(claim, expedition, options, (triples, budget) => {
    const reduction = reduceTriples(triples, { base: options.base });
    return new Evidence(reduction.multisets, budget, { reduction });
  });
}

export function huntPredicate(
  holds: (instance: Instance) => boolean,
  expedition: Expedition<Instance>,
): HuntResult {
  if (holds.length > 1) {
    throw new InputError(
      "The conjecture is given the instance as one list. Write ([S, T]) => …, not (S, T) => ….",
    );
  }
  const { found, report } = search("your conjecture", expedition, (instance) => {
    // A copy, because candidates share their multisets and the conjecture may sort them.
    const answer = withinLimits(() => holds(instance.map((multiset) => [...multiset])));
    if (answer instanceof Error) return "undecided";
    if (typeof answer === "boolean") return answer ? "holds" : "fails";
    throw new InputError(
      `The conjecture gave ${describeValue(answer)} for ${instanceText(instance)}, but it must give true or false.`,
    );
  });
  return { ...report, counterexample: found ?? null };
}
