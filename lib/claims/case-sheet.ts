import { type Bounds, DivisionByZero, between, combine, isExact, toExactBounds } from "./bounds";
import type { Line } from "./claim";
import { type Evidence, type Limit, limitOf, withinLimits } from "./evidence";
import { type Formula, evaluate, formulaText, parseFormula } from "./formula";
import type { Measure, Quantities } from "./quantities/quantity";
import type { ClaimComparison, ClaimQuantity, ClaimText } from "./result";

interface Outcome {
  readonly verdict: ClaimComparison["verdict"];
  readonly left?: Bounds;
  readonly right?: Bounds;
  readonly slack?: Bounds;
}

/** The working for one case: it measures each quantity once, when a formula first names it. */
export class CaseSheet {
  private readonly measures = new Map<string, Measure | Error | undefined>();

  constructor(
    private readonly evidence: Evidence,
    private readonly quantities: Quantities,
  ) {}

  /** Whether every number in the line exists on this instance, known or not. */
  speaksOf({ formula }: Line): boolean {
    return parseFormula(formula).names.every((name) => this.measure(name) !== undefined);
  }

  /** The verdict alone, which is all that a hunt needs. */
  decide(line: Line): Outcome {
    const formula = parseFormula(line.formula);
    try {
      const [left, right] = [formula.left, formula.right].map((side) =>
        evaluate(side, (name) => this.bounds(name)),
      );
      if (!left || !right) return { verdict: "undecided", left, right };
      const slack = "≥>".includes(formula.relation) ? combine("-", left, right) : combine("-", right, left);
      return { verdict: verdictOf(formula.relation, slack), left, right, slack };
    } catch (error) {
      if (error instanceof DivisionByZero) return { verdict: "undecided" };
      throw error;
    }
  }

  compare(line: Line): ClaimComparison {
    const formula = parseFormula(line.formula);
    const outcome = this.decide(line);
    const { verdict, left, right, slack } = outcome;
    const tight = slack !== undefined && isExact(slack) && slack.least.equals(0);
    return {
      formula: formulaText(formula, (name) => this.quantities[name]),
      filled: formulaText(formula, (name) => this.valueText(name)),
      relation: formula.relation,
      left: left && toExactBounds(left),
      right: right && toExactBounds(right),
      slack: slack && toExactBounds(slack),
      tight,
      verdict,
      margin: tight
        ? formula.relation === "=" || verdict === "fails"
          ? "equal"
          : "tight"
        : this.margin(formula, outcome),
      stopped: verdict === "undecided" ? this.limit(formula).stopped : undefined,
      because: line.because,
    };
  }

  /** The quantities that these lines name, in order of first use. */
  explain(lines: readonly Line[], more: readonly string[] = []): ClaimQuantity[] {
    const names = lines.flatMap(({ formula }) => parseFormula(formula).names);
    return [...new Set([...names, ...more])].map((name) => {
      const { text, latex, meaning } = this.quantities[name];
      const about = { name, symbol: { text, latex: `\\(${latex}\\)` }, meaning };
      const measure = this.measure(name)!;
      if (measure instanceof Error) return { ...about, method: limitOf(measure, this.evidence).text };
      return {
        ...about,
        value: toExactBounds(this.bounds(name)!),
        method: measure.method,
        witness: measure.witness?.(),
      };
    });
  }

  private measure(name: string): Measure | Error | undefined {
    if (!this.measures.has(name))
      this.measures.set(
        name,
        withinLimits(() => this.quantities[name].measure(this.evidence)),
      );
    return this.measures.get(name);
  }

  private bounds(name: string): Bounds | undefined {
    const measure = this.measure(name);
    return measure && !(measure instanceof Error) ? between(measure.least, measure.most) : undefined;
  }

  private valueText(name: string): ClaimText {
    const bounds = this.bounds(name);
    if (!bounds) return { text: "?", latex: "?" };
    const { least, most, text } = toExactBounds(bounds);
    return least === most ? { text, latex: text } : { text: `[${text}]`, latex: `[${least}, ${most}]` };
  }

  private limit({ names }: Formula): Limit {
    const measures = names.map((name) => this.measure(name));
    const error = measures.find((measure) => measure instanceof Error);
    if (error) return limitOf(error, this.evidence);
    const bounded = (measures as Measure[]).find(({ limit }) => limit);
    return bounded?.limit ?? { stopped: "out-of-reach", text: "It divides by 0." };
  }

  private margin(formula: Formula, { verdict, slack }: Outcome): string {
    if (verdict === "undecided" || !slack) return this.limit(formula).text;
    const nearest = slack.least.abs().lte(slack.most.abs()) ? slack.least : slack.most;
    return `${verdict === "holds" ? "slack" : "off by"} ${isExact(slack) ? "" : "at least "}${nearest.abs().toFraction()}`;
  }
}

/** A comparison is decided only if it comes out the same wherever the numbers lie within their bounds. */
function verdictOf(relation: Formula["relation"], { least, most }: Bounds): Outcome["verdict"] {
  const [lowest, highest] = [least.compare(0), most.compare(0)];
  const [holds, fails] =
    relation === "="
      ? [lowest === 0 && highest === 0, lowest > 0 || highest < 0]
      : "<>".includes(relation)
        ? [lowest > 0, highest <= 0]
        : [lowest >= 0, highest < 0];
  return holds ? "holds" : fails ? "fails" : "undecided";
}
