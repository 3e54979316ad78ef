import type { StopReason } from "../core/budget";
import type { Line } from "./claim";
import type { Evidence } from "./evidence";
import { type Bounds, between, isExact, mayBeZero, toExactBounds } from "./formula/bounds";
import { type Outcome, decide } from "./formula/evaluate";
import { parseFormula } from "./formula/parse";
import { formulaText } from "./formula/print";
import { type Limit, explainLimit, limitOf, withinLimits } from "./limit";
import type { Quantities, Quantity } from "./quantities/quantity";
import type { ClaimComparison, ClaimQuantity, ClaimText } from "./result";

type Measured = ReturnType<Quantity["measure"]> | Error;

/** The working for one case: it measures each quantity once, when a formula first names it. */
export class CaseSheet {
  private readonly measures = new Map<string, Measured>();

  constructor(
    private readonly evidence: Evidence,
    /** A name in a later table hides the same name in an earlier one. */
    private readonly tables: readonly (Quantities | undefined)[],
    private readonly asPrinted = false,
  ) {}

  /** Whether every number in the line exists on this instance, known or not. */
  speaksOf({ formula }: Line): boolean {
    return parseFormula(formula).names.every((name) => this.measure(name) !== undefined);
  }

  /** The verdict without the words, which is all that a hunt needs. */
  decide({ formula }: Line): Outcome {
    return decide(parseFormula(formula).condition, (name) => this.bounds(name));
  }

  compare(line: Line): ClaimComparison {
    const formula = parseFormula(line.formula);
    const outcome = this.decide(line);
    const { verdict, relation, left, right, slack } = outcome;
    const stop = verdict === "undecided" ? this.explain(this.limit(line)) : undefined;
    return {
      formula: formulaText(formula, (name) => this.symbol(name)),
      filled: formulaText(formula, (name) => this.valueText(name)),
      relation,
      left: left && toExactBounds(left),
      right: right && toExactBounds(right),
      slack: slack && toExactBounds(slack),
      tight: slack !== undefined && isExact(slack) && mayBeZero(slack),
      verdict,
      margin: stop?.text ?? marginText(outcome),
      stopped: stop?.stopped,
      because: line.because,
    };
  }

  /** What leaves a line undecided. */
  limit(line: Line): Limit {
    const limits = parseFormula(line.formula).names.flatMap((name) => {
      const measure = this.measure(name);
      return measure instanceof Error ? limitOf(measure) : (measure?.limit ?? []);
    });
    return limits[0] ?? { kind: "out-of-reach", detail: this.decide(line).noValue };
  }

  /** The quantities that these lines name, in order of first use. */
  quantities(lines: readonly Line[], more: readonly string[] = []): ClaimQuantity[] {
    const names = lines.flatMap(({ formula }) => parseFormula(formula).names);
    return [...new Set([...names, ...more])].map((name) => {
      const { text, latex } = this.symbol(name);
      const about = { name, symbol: { text, latex: `\\(${latex}\\)` }, meaning: this.quantity(name).meaning };
      const measure = this.measure(name)!;
      if (measure instanceof Error) return { ...about, method: this.explain(limitOf(measure)).text };
      const { method, witness } = measure;
      return { ...about, value: toExactBounds(this.bounds(name)!), method, witness: witness?.() };
    });
  }

  private quantity(name: string): Quantity {
    return this.tables.findLast((table) => table && Object.hasOwn(table, name))![name];
  }

  private symbol(name: string): ClaimText {
    const quantity = this.quantity(name);
    return (this.asPrinted && quantity.printed) || quantity;
  }

  private measure(name: string): Measured {
    if (!this.measures.has(name)) {
      this.measures.set(
        name,
        withinLimits(() => this.quantity(name).measure(this.evidence)),
      );
    }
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
    if (least !== most) return { text: `[${text}]`, latex: `[${least}, ${most}]` };
    const shown = /^\d+$/.test(text) ? text : `(${text.replace("-", "−")})`;
    return { text: shown, latex: shown };
  }

  private explain(limit: Limit): { stopped: StopReason; text: string } {
    return explainLimit(limit, this.evidence.schedule.budget);
  }
}

function marginText({ verdict, relation, slack }: Outcome): string {
  const { least, most } = slack!;
  const exact = isExact(slack!);
  if (exact && least.equals(0)) return relation === "=" || verdict === "fails" ? "equal" : "tight";
  const nearest = least.abs().lte(most.abs()) ? least : most;
  return `${verdict === "holds" ? "slack" : "off by"} ${exact ? "" : "at least "}${nearest.abs().toFraction()}`;
}
