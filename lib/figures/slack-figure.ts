import type { ClaimResult, Verification } from "../claims/result";
import { barChart } from "./charts";
import type { FigureOptions } from "./frame";
import type { Figure } from "./view";

/**
 * For each claim that was decided, how much room its closest comparison had. Zero is tight.
 * @param verification What `verify` returned.
 * @param options `{ title }`.
 * @returns A bar chart, for `show`.
 * @example
 * slackFigure(verify([3, 3, 4], [2, 2, 6])).kind; // → figure
 */
export function slackFigure(verification: Verification, options: FigureOptions = {}): Figure {
  const decided = verification.results.filter(
    (result) => result.verdict !== "undecided" && slacks(result).length > 0,
  );
  return barChart({
    title: options.title ?? "How much room each claim has on this instance",
    xLabel: "claim",
    yLabel: "least slack (0 is tight)",
    categories: decided.map(({ id }) => id),
    series: { slack: decided.map((result) => Math.min(...slacks(result))) },
  });
}

function slacks({ cases }: ClaimResult): number[] {
  // The first comparison of a case is the statement. The others are mostly equations, which never have room.
  return cases
    .flatMap(({ comparisons }) =>
      comparisons.filter((each, index) => index === 0 || each.verdict === "fails"),
    )
    .flatMap(({ slack, relation }) => {
      if (!slack || slack.least !== slack.most) return [];
      const [numerator, denominator = 1] = slack.least.split("/").map(Number);
      if (relation === "≠") return [Math.abs(numerator) / denominator];
      // An equation that is off, either way, has failed.
      return [(relation === "=" && numerator > 0 ? -numerator : numerator) / denominator];
    });
}
