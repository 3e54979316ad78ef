import { CaseSheet } from "./case-sheet";
import { type ClaimDefinition, type Line, idOf } from "./claim";
import type { Evidence } from "./evidence";
import { NO_COMMON_INTEGER } from "./hypotheses";
import { explainLimit, limitOf, withinLimits } from "./limit";
import { remainder } from "./quantities/general";
import { SHARED_QUANTITIES } from "./quantities/shared";
import type { ClaimCase, ClaimResult, Verdict } from "./result";
import { Unsound } from "./soundness";
import { type Conclusion, deciding, summarise } from "./summary";
import { MOST_INTEGERS_KEPT, instanceText } from "./witnesses";

/** Which version of a claim to check. */
export interface ClaimOptions {
  /** Checks the paper's own statements and proofs, errata and all. By default they are those of the notebooks. */
  readonly asPrinted?: boolean;
  /** Evaluates a statement even where a hypothesis is unmet, if it still has a meaning there. */
  readonly ignoreHypotheses?: boolean;
}

export const CLAIM_OPTIONS = ["asPrinted", "ignoreHypotheses"] as const;

/** A claim made ready for one instance: either why it cannot be checked, or what there is to check. */
interface Plan {
  readonly unmet: readonly string[];
  readonly stop?: Conclusion;
  readonly cases: readonly {
    readonly label: string;
    readonly evidence: Evidence;
    readonly sheet: CaseSheet;
    readonly checks: readonly Line[];
    readonly steps: readonly Line[];
  }[];
}

function plan(
  claim: ClaimDefinition,
  evidence: Evidence,
  { asPrinted, ignoreHypotheses }: ClaimOptions,
): Plan {
  const unmet: string[] = [];
  const stop = (conclusion: Conclusion): Plan => ({ unmet, stop: conclusion, cases: [] });
  function undecided(error: Error, preface = ""): Plan {
    const { stopped, text } = explainLimit(limitOf(error), evidence.schedule.budget);
    return stop({ verdict: "undecided", stopped, reason: preface + text });
  }
  for (const { text, objection, essential } of claim.hypotheses) {
    const required = essential || !ignoreHypotheses;
    const why = withinLimits(() => objection(evidence));
    if (why instanceof Error) {
      if (required) return undecided(why, `Needs ${text}, which is not known. `);
    } else if (why) {
      unmet.push(`Needs ${text}, but ${why}.`);
      if (required) return stop({ verdict: "not-applicable", stopped: "proven", reason: unmet.at(-1)! });
    }
  }
  const cases = withinLimits(() => claim.cases?.(evidence) ?? [{ label: "" }]);
  if (cases instanceof Error) return undecided(cases);
  const inThisVersion = ({ only }: Line): boolean => only !== (asPrinted ? "corrected" : "printed");
  return {
    unmet,
    cases: cases.map((each) => ({
      label: each.label,
      evidence: each.evidence ?? evidence,
      sheet: new CaseSheet(
        each.evidence ?? evidence,
        [SHARED_QUANTITIES, claim.quantities, each.quantities],
        asPrinted,
      ),
      checks: (each.checks ?? claim.checks).filter(inThisVersion),
      steps: (each.steps ?? claim.steps ?? []).filter(inThisVersion),
    })),
  };
}

/** A verdict without the explanation, and how far the statement is from failing, where that is known. */
export interface Judgement {
  readonly verdict: Verdict;
  readonly room?: number;
}

/** With `steps`, a step of the proof counts as much as the statement. */
export function decideClaim(
  claim: ClaimDefinition,
  evidence: Evidence,
  options: ClaimOptions & { readonly steps?: boolean },
): Judgement {
  return unlessUnsound<Judgement>(
    () => {
      const { stop, cases } = plan(claim, evidence, options);
      if (stop) return stop;
      const outcomes = cases.map(({ sheet, checks, steps }) =>
        [...checks, ...(options.steps ? steps : [])]
          .filter((line) => sheet.speaksOf(line))
          .map((line) => sheet.decide(line)),
      );
      const verdict = deciding(outcomes.flat())?.verdict ?? "holds";
      const room = Math.min(...outcomes.map(([statement]) => statement?.room ?? Infinity));
      return { verdict, room: verdict === "holds" ? room : undefined };
    },
    () => ({ verdict: "fails" }),
  );
}

export function checkClaim(claim: ClaimDefinition, evidence: Evidence, options: ClaimOptions): ClaimResult {
  const { name, title, printed, inPaper, notes = [] } = claim;
  return {
    kind: "claim-result",
    id: idOf(claim),
    name,
    title,
    statement: (options.asPrinted && (printed ?? inPaper)) || claim.statement,
    ...unlessUnsound<Findings>(
      () => findings(claim, evidence, options),
      (reason) => ({ verdict: "fails", stopped: "proven", reason, unmet: [], cases: [] }),
    ),
    notes,
  };
}

type Findings = Conclusion & Pick<ClaimResult, "unmet" | "cases" | "remainder">;

function findings(claim: ClaimDefinition, evidence: Evidence, options: ClaimOptions): Findings {
  const { stop, unmet, cases: planned } = plan(claim, evidence, options);
  if (stop?.verdict === "not-applicable") {
    return { ...stop, unmet, cases: [], remainder: onRemainder(claim, evidence, options) };
  }
  const cases = planned.map(({ label, evidence: { multisets, size }, sheet, ...lines }): ClaimCase => {
    const [checks, steps] = [lines.checks, lines.steps].map((list) =>
      list.filter((line) => sheet.speaksOf(line)),
    );
    return {
      label,
      multisets: size <= MOST_INTEGERS_KEPT ? multisets : undefined,
      comparisons: checks.map((line) => sheet.compare(line)),
      steps: steps.map((line) => sheet.compare(line)),
      quantities: sheet.quantities([...checks, ...steps], claim.alsoShown),
    };
  });
  return { ...(stop ?? summarise(cases)), unmet, cases };
}

/** The algorithms set the common integers aside, and then use the lemma on what is left. */
function onRemainder(
  claim: ClaimDefinition,
  evidence: Evidence,
  options: ClaimOptions,
): ClaimResult["remainder"] {
  const onlyObstacle = claim.hypotheses.find(({ objection }) => withinLimits(() => objection(evidence)));
  if (onlyObstacle !== NO_COMMON_INTEGER) return undefined;
  const rest = withinLimits(() => remainder(evidence));
  if (!rest || rest instanceof Error) return undefined;
  return { instance: instanceText(rest.multisets), result: checkClaim(claim, rest, options) };
}

function unlessUnsound<Result>(work: () => Result, otherwise: (reason: string) => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unsound) return otherwise(`The kit is at fault, not the paper. ${error.message}`);
    throw error;
  }
}
