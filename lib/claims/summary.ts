import type { ClaimCase, ClaimComparison, ClaimResult } from "./result";

export type Conclusion = Pick<ClaimResult, "verdict" | "stopped" | "reason">;

/** One failure settles it; otherwise one open comparison leaves it open. */
export function deciding<Item extends Pick<ClaimComparison, "verdict">>(
  items: readonly Item[],
): Item | undefined {
  return (
    items.find(({ verdict }) => verdict === "fails") ?? items.find(({ verdict }) => verdict === "undecided")
  );
}

/** The verdict on all the cases, with a line that says no more than was checked. */
export function summarise(cases: readonly ClaimCase[]): Conclusion {
  const all = cases.flatMap(({ label, comparisons }) =>
    comparisons.map((comparison) => ({ ...comparison, label })),
  );
  const shown = deciding(all) ?? all[0];
  const { verdict, label, formula } = shown;
  const holding = all.filter((each) => each.verdict === "holds");
  if (verdict === "undecided") {
    const held = holding
      .filter(
        (each, index) => holding.findIndex((other) => other.formula.text === each.formula.text) === index,
      )
      .map(({ because, formula, filled }) => `${because ?? formula.text} (${filled.text})`)
      .join("; ");
    return {
      verdict,
      stopped: shown.stopped!,
      reason: shown.margin + (held && ` Only this was confirmed: ${held}.`),
    };
  }
  const others = verdict === "holds" ? holding.length - 1 : 0;
  const more = others === 0 ? "" : `${others} more ${others === 1 ? "check holds" : "checks hold"}`;
  const where = [label, more].filter(Boolean).join("; ");
  return {
    verdict,
    stopped: "proven",
    reason: `${formula.text}: ${sidesText(shown)}${where && ` (${where})`}`,
  };
}

/** Both sides and the margin: "4 ≤ 5, slack 1". */
export function sidesText({ left, relation, right, margin, verdict }: ClaimComparison): string {
  if (verdict === "undecided") return margin;
  const sides = `${left!.text} ${relation} ${right!.text}`;
  if (verdict === "fails") return `${sides} is false, ${margin}`;
  return relation === "=" ? sides : `${sides}, ${margin}`;
}
