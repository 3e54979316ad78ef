import type { ClaimComparison } from "../result";
import { type Bounds, NoValue, between, combine, isExact, mayBeZero } from "./bounds";
import type { Condition, Expression, Relation } from "./syntax";

/** Undefined for a name whose value could not be computed. */
type ValueOf = (name: string) => Bounds | undefined;

/** The one comparison that decides a condition. */
export interface Outcome {
  readonly verdict: ClaimComparison["verdict"];
  readonly relation: Relation;
  readonly left?: Bounds;
  readonly right?: Bounds;
  readonly slack?: Bounds;
  /** Roughly how far it is from failing, which is what a hunt tries to lower. */
  readonly room: number;
  /** Why it has no value, if the arithmetic is to blame. */
  readonly noValue?: string;
}

const RANK = { fails: 0, undecided: 1, holds: 2 };

/** "And" is as true as its weakest part, and "or" as its strongest. */
export function decide(condition: Condition, valueOf: ValueOf): Outcome {
  const outcomes =
    condition.type === "chain"
      ? condition.relations.map((relation, index) =>
          compare(condition.operands[index], relation, condition.operands[index + 1], valueOf),
        )
      : condition.conditions.map((part) => decide(part, valueOf));
  outcomes.sort((a, b) => RANK[a.verdict] - RANK[b.verdict] || a.room - b.room);
  return outcomes.at(condition.type === "or" ? -1 : 0)!;
}

function compare(a: Expression, relation: Relation, b: Expression, valueOf: ValueOf): Outcome {
  try {
    const [left, right] = [evaluate(a, valueOf), evaluate(b, valueOf)];
    if (!left || !right) return { verdict: "undecided", relation, left, right, room: 0 };
    const slack = "≥>".includes(relation) ? combine("-", left, right) : combine("-", right, left);
    const gap = slack.least.valueOf() || 0;
    const room = relation === "=" ? -Math.abs(gap) : relation === "≠" ? Math.abs(gap) : gap;
    return { verdict: verdictOf(relation, slack), relation, left, right, slack, room };
  } catch (error) {
    if (error instanceof NoValue) return { verdict: "undecided", relation, room: 0, noValue: error.message };
    throw error;
  }
}

/** A comparison is decided only if it comes out the same wherever the numbers lie within their bounds. */
function verdictOf(relation: Relation, slack: Bounds): Outcome["verdict"] {
  const [equal, unequal] = [isExact(slack) && mayBeZero(slack), !mayBeZero(slack)];
  const [holds, fails] =
    relation === "="
      ? [equal, unequal]
      : relation === "≠"
        ? [unequal, equal]
        : "<>".includes(relation)
          ? [slack.least.gt(0), slack.most.lte(0)]
          : [slack.least.gte(0), slack.most.lt(0)];
  return holds ? "holds" : fails ? "fails" : "undecided";
}

function evaluate(expression: Expression, valueOf: ValueOf): Bounds | undefined {
  const { type } = expression;
  if (type === "number") return between(expression.value, expression.value);
  if (type === "name") return valueOf(expression.name);
  if ("inner" in expression) {
    const inner = evaluate(expression.inner, valueOf);
    if (!inner || expression.type === "brackets") return inner;
    if (expression.type === "negative") return { least: inner.most.neg(), most: inner.least.neg() };
    return { least: inner.least[expression.type](), most: inner.most[expression.type]() };
  }
  const operands = "operands" in expression ? expression.operands : [expression.a, expression.b];
  return operands
    .map((operand) => evaluate(operand, valueOf))
    .reduce((a, b) => a && b && combine(expression.type, a, b));
}
