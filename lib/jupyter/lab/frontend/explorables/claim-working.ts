// A claim's statement and verdict, with the two sides of each comparison as bars.
import type {
  ClaimCase,
  ClaimComparison,
  ClaimResult,
  ExactBounds,
  Verdict,
} from "../../../../claims/result";
import { counted } from "../../../../figures/text";
import { type Child, type Sketch, h } from "./dom";
import { percent } from "./widgets";

type Line = readonly [ClaimComparison, ClaimCase];

const VERDICTS: Record<Verdict, string> = {
  holds: "✓ holds",
  fails: "✗ fails",
  "not-applicable": "– does not apply",
  undecided: "? undecided",
};

/** The first comparison is the claim's own, and stays in sight. Of the others, only one that decides against it does. */
export function working({ statement, verdict, cases }: ClaimResult): Child {
  const lines = (list: "comparisons" | "steps"): Line[] =>
    cases.flatMap((each) => each[list].map((comparison): Line => [comparison, each]));
  const [all, steps] = [lines("comparisons"), lines("steps")];
  const deciding = all.find(([comparison]) => comparison.verdict === verdict);
  const open = all.filter((line, at) => at === 0 || line === deciding);
  const rest = all.filter((line) => !open.includes(line));
  const broken = steps.some(([step]) => step.verdict === "fails");
  const folded = (summary: string, inside: Line[]): Child =>
    inside.length > 0 && h("details", {}, h("summary", {}, summary), inside.map(balance));
  return [
    h("p.statement", {}, h("span.badge", { class: verdict }, VERDICTS[verdict]), " ", statement.text),
    open.map(balance),
    folded(counted(rest.length, "more check"), rest),
    folded(`The steps of its proof${broken ? " (one fails)" : ""}`, steps),
  ];
}

function balance([comparison, { label, quantities }]: Line): Sketch {
  const { formula, filled, relation, left, right, verdict, margin } = comparison;
  // A chain, or a formula with "and", has more than two sides. The bars are then those of the link that decides.
  const simple = formula.text.split(/ [≤≥=≠<>] /).length === 2;
  const [symbols, numbers] = [formula, filled].map(({ text }) => (simple ? text.split(` ${relation} `) : []));
  const scale = Math.max(1, ...[left, right].map((side) => Math.abs(sizeOf(side?.most))));
  const bar = (side: ExactBounds | undefined, at: number): Child => {
    const width = (end?: string): string => `width:${percent(Math.max(0, sizeOf(end)) / scale)}`;
    const sum = simple && side && ![side.text, `[${side.text}]`].includes(numbers[at]) && `${numbers[at]} = `;
    return [
      h("span.symbols", {}, at === 1 && h("b", {}, `${relation} `), symbols[at]),
      h(
        "span.gauge",
        {},
        h("span.doubt", { style: width(side?.most) }),
        h("span.known", { style: width(side?.least) }),
      ),
      h("span.amount", {}, h("span", {}, sum), h("b", {}, side?.text.replace("..", " to ") ?? "?")),
    ];
  };
  const meanings = quantities
    .filter(({ symbol }) => mentions(formula.text, symbol.text))
    .map(({ symbol, meaning }) => `${symbol.text}: ${meaning}`);
  return h(
    "div.balance",
    { class: verdict },
    !simple && h("span.whole", {}, `${formula.text}: ${filled.text}`),
    [left, right].map(bar),
    h("b.margin", {}, [label, margin].filter(Boolean).join(": ")),
    h("span.caption.whole", {}, meanings.join(" · ")),
  );
}

/** Whether a symbol stands in a formula on its own, as "p" does not in "components". */
function mentions(formula: string, symbol: string): boolean {
  const pieces = formula.split(symbol);
  return pieces.slice(1).some((after, at) => !/\p{L}$/u.test(pieces[at]) && !/^[\p{L}\p{No}′*]/u.test(after));
}

/** The rough size of an exact fraction such as "16/5". */
function sizeOf(fraction = "0"): number {
  const [numerator, denominator = 1] = fraction.replace("−", "-").split("/").map(Number);
  return numerator / denominator;
}
