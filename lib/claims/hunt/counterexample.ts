import { Budget } from "../../core/budget";
import { InputError, describeValue } from "../../core/errors";
import type { Instance } from "../../core/instance";
import { type TripleReductionOptions, reduceTriples } from "../../reductions/reduce-triples";
import type { Triple } from "../../reductions/triples";
import { type ClaimOptions, type Judgement, checkClaim, decideClaim } from "../check";
import type { ClaimDefinition } from "../claim";
import { displayName } from "../conjecture";
import { Evidence } from "../evidence";
import { withinLimits } from "../limit";
import type { ClaimResult, Verdict } from "../result";
import { Schedule } from "../schedule";
import { instanceText } from "../witnesses";
import type { Expedition, HuntEffort } from "./expedition";
import type { Planted } from "./planted";

/** What a hunt for a counterexample found. */
export interface HuntResult extends HuntEffort {
  readonly kind: "hunt";
  /** What was hunted, such as "Lemma 4.3 as printed". */
  readonly target: string;
  /** Null if none was found, which proves nothing. For a claim about triples, the instance that f makes of them. */
  readonly counterexample: Instance | null;
  readonly triples?: readonly Triple[];
  /** Whether every smaller candidate within the limits passed, in every order. Otherwise it was only shrunk. */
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
  judge: (candidate: Candidate) => Judgement,
): { found?: Candidate; report: Omit<HuntResult, "counterexample"> } {
  const verdicts = { holds: 0, fails: 0, "not-applicable": 0, undecided: 0 };
  function assess(candidate: Candidate): { found: boolean; room?: number } {
    const { verdict, room } = judge(candidate);
    verdicts[verdict]++;
    return { found: verdict === "fails", room };
  }
  const first = expedition.search(assess);
  const smallest = expedition.foundASmallest && verdicts.undecided === 0;
  const found = first && !smallest ? expedition.shrink(first, (smaller) => assess(smaller).found) : first;
  const { effort } = expedition;
  // Having tried everything proves nothing about the tries that got no verdict.
  const stopped =
    effort.stopped === "proven" && !found && verdicts.undecided > 0 ? "out-of-reach" : effort.stopped;
  return { found, report: { kind: "hunt", target, ...effort, stopped, smallest, verdicts } };
}

/** `examine` turns a candidate, an instance or a set of triples, into what the claim is checked on. */
function huntClaim<Candidate>(
  claim: ClaimDefinition,
  expedition: Expedition<Candidate>,
  options: ClaimHuntOptions,
  examine: (candidate: Candidate, schedule: Schedule) => Evidence,
): HuntResult {
  const target = `${displayName(claim)}${options.steps ? " or a step of its proof" : ""}${options.asPrinted ? " as printed" : ""}`;
  let lastRefuted: Evidence | undefined;
  const { found, report } = search(target, expedition, (candidate) => {
    const evidence = examine(candidate, expedition.scheduleForATry());
    const judgement = decideClaim(claim, evidence, options);
    if (judgement.verdict === "fails") lastRefuted = evidence;
    return judgement;
  });
  if (!found) return { ...report, counterexample: null };
  // The hunt's own time may be gone, but what it found must still be explained, and with a second opinion.
  // After an interrupt no search can run, and the try itself has all that the verdict needs.
  const afresh = examine(found, new Schedule(new Budget({ onProgress: () => undefined })));
  const evidence = report.stopped === "interrupted" ? lastRefuted! : afresh;
  return {
    ...report,
    counterexample: evidence.multisets,
    triples: evidence.given.reduction?.triples,
    result: checkClaim(claim, evidence, options),
  };
}

export function huntInstances(
  claim: ClaimDefinition,
  expedition: Expedition<Planted>,
  options: ClaimHuntOptions,
): HuntResult {
  return huntClaim(
    claim,
    expedition,
    options,
    ({ multisets }, schedule) => new Evidence(multisets, schedule),
  );
}

export function huntTriples(
  claim: ClaimDefinition,
  expedition: Expedition<readonly Triple[]>,
  options: ClaimHuntOptions,
): HuntResult {
  return huntClaim(claim, expedition, options, (triples, schedule) => {
    const reduction = reduceTriples(triples, { base: options.base });
    return new Evidence(reduction.multisets, schedule, { reduction });
  });
}

export function huntPredicate(
  holds: (instance: Instance) => boolean,
  expedition: Expedition<Planted>,
): HuntResult {
  if (holds.length > 1) {
    throw new InputError(
      "The conjecture is given the instance as one list. Write ([S, T]) => …, not (S, T) => ….",
    );
  }
  const { found, report } = search("your conjecture", expedition, ({ multisets: instance }) => {
    // A copy, because candidates share their multisets and the conjecture may sort them.
    const answer = withinLimits(() => holds(instance.map((multiset) => [...multiset])));
    if (answer instanceof Error) return { verdict: "undecided" };
    if (typeof answer === "boolean") return { verdict: answer ? "holds" : "fails" };
    throw new InputError(
      `The conjecture gave ${describeValue(answer)} for ${instanceText(instance)}, but it must give true or false.`,
    );
  });
  return { ...report, counterexample: found?.multisets ?? null };
}
