import { CaseSheet } from "./case-sheet";
import type { ClaimDefinition, Line } from "./claim";
import { SHARED_QUANTITIES } from "./conjecture";
import { type Evidence, limitOf, withinLimits } from "./evidence";
import { idOf } from "./registry";
import type { ClaimCase, ClaimComparison, ClaimResult, Verdict } from "./result";
import { MOST_INTEGERS_KEPT } from "./witnesses";

/** Which version of a claim to check. */
export interface ClaimOptions {
  /** Checks the paper's text as printed, errata and all. By default the corrected text is checked. */
  readonly asPrinted?: boolean;
  /** Evaluates a statement even where a hypothesis is unmet, if it still has a meaning there. */
  readonly ignoreHypotheses?: boolean;
}

export const CLAIM_OPTIONS = ["asPrinted", "ignoreHypotheses"] as const;

type Conclusion = Pick<ClaimResult, "verdict" | "stopped" | "reason">;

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
    const { stopped, text } = limitOf(error, evidence);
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
      sheet: new CaseSheet(each.evidence ?? evidence, {
        ...SHARED_QUANTITIES,
        ...claim.quantities,
        ...each.quantities,
      }),
      checks: (each.checks ?? claim.checks).filter(inThisVersion),
      steps: (each.steps ?? claim.steps ?? []).filter(inThisVersion),
    })),
  };
}

/** One failure settles it; otherwise one open comparison leaves it open. */
function deciding<Item extends Pick<ClaimComparison, "verdict">>(items: readonly Item[]): Item | undefined {
  return (
    items.find(({ verdict }) => verdict === "fails") ?? items.find(({ verdict }) => verdict === "undecided")
  );
}

/** The verdict without the explanation. With `steps`, a step of the proof counts as much as the statement. */
export function decideClaim(
  claim: ClaimDefinition,
  evidence: Evidence,
  options: ClaimOptions & { readonly steps?: boolean },
): Verdict {
  const { stop, cases } = plan(claim, evidence, options);
  const outcomes = cases.flatMap(({ sheet, checks, steps }) =>
    [...checks, ...(options.steps ? steps : [])]
      .filter((line) => sheet.speaksOf(line))
      .map((line) => sheet.decide(line)),
  );
  return stop?.verdict ?? deciding(outcomes)?.verdict ?? "holds";
}

export function checkClaim(claim: ClaimDefinition, evidence: Evidence, options: ClaimOptions): ClaimResult {
  const { name, title, printed, notes = [] } = claim;
  const planned = plan(claim, evidence, options);
  const cases = planned.cases.map(
    ({ label, evidence: { multisets, size }, sheet, checks, steps }): ClaimCase => {
      const taken = steps.filter((line) => sheet.speaksOf(line));
      return {
        label,
        multisets: size <= MOST_INTEGERS_KEPT ? multisets : undefined,
        comparisons: checks.map((line) => sheet.compare(line)),
        steps: taken.map((line) => sheet.compare(line)),
        quantities: sheet.explain([...checks, ...taken], claim.alsoShown),
      };
    },
  );
  return {
    kind: "claim-result",
    id: idOf(claim),
    name,
    title,
    statement: options.asPrinted && printed ? printed : claim.statement,
    ...(planned.stop ?? summarise(cases)),
    unmet: planned.unmet,
    cases,
    notes,
  };
}

function summarise(cases: readonly ClaimCase[]): Conclusion {
  const all = cases.flatMap(({ label, comparisons }) =>
    comparisons.map((comparison) => ({ ...comparison, label })),
  );
  const shown = deciding(all) ?? all[0];
  if (shown.verdict === "undecided")
    return { verdict: "undecided", stopped: shown.stopped!, reason: shown.margin };
  const others = cases.filter(({ comparisons }) => comparisons.length > 0).length - 1;
  const where =
    shown.verdict === "holds" && others > 0
      ? `${shown.label}; ${others} more ${others === 1 ? "case holds" : "cases hold"}`
      : shown.label;
  return {
    verdict: shown.verdict,
    stopped: "proven",
    reason: `${shown.formula.text}: ${sidesText(shown)}${where && ` (${where})`}`,
  };
}

/** Both sides and the margin: "4 ≤ 5, slack 1". */
export function sidesText({ left, relation, right, margin, verdict }: ClaimComparison): string {
  if (verdict === "undecided") return margin;
  const sides = `${left!.text} ${relation} ${right!.text}`;
  if (verdict === "fails") return `${sides} is false, ${margin}`;
  return relation === "=" ? sides : `${sides}, ${margin}`;
}
