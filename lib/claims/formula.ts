import type { MathNode } from "mathjs";
import { InputError, describeValue } from "../core/errors";
import { type Bounds, OPERATIONS, between, combine, mathjs } from "./bounds";
import type { ClaimComparison, ClaimText } from "./result";

/** The little of mathjs's syntax that a claim needs. */
export type Expression =
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "name"; readonly name: string }
  | { readonly type: "brackets" | "floor" | "ceil"; readonly inner: Expression }
  | {
      readonly type: "operation";
      readonly operation: string;
      readonly a: Expression;
      readonly b: Expression;
    };

/** A claim is written once, as text like "MCIP <= m + n - 1". What is shown and what is checked both come from it. */
export interface Formula {
  readonly left: Expression;
  readonly relation: ClaimComparison["relation"];
  readonly right: Expression;
  readonly names: readonly string[];
}

const RELATIONS = {
  "<=": "≤",
  "≤": "≤",
  ">=": "≥",
  "≥": "≥",
  "==": "=",
  "=": "=",
  "<": "<",
  ">": ">",
} as const;
export const RELATION = /(<=|>=|==|[≤≥=<>])/;
const LONGEST_FORMULA = 500;
const parsed = new Map<string, Formula>();

export function parseFormula(source: string): Formula {
  if (parsed.has(source)) return parsed.get(source)!;
  const refuse = (why: string): never => {
    throw new InputError(`The formula ${describeValue(source)} cannot be read: ${why}.`);
  };
  if (source.length > LONGEST_FORMULA) refuse(`it is longer than ${LONGEST_FORMULA} characters`);
  const pieces = source.split(RELATION);
  if (pieces.length !== 3) refuse("it needs exactly one of <=, >=, =, < and >");
  const names = new Set<string>();

  function convert(node: MathNode): Expression {
    const math = mathjs();
    if (math.isConstantNode(node) && Number.isFinite(node.value))
      return { type: "number", value: node.value };
    if (math.isParenthesisNode(node)) return { type: "brackets", inner: convert(node.content) };
    if (math.isSymbolNode(node)) {
      names.add(node.name);
      return { type: "name", name: node.name };
    }
    if (math.isOperatorNode(node) || math.isFunctionNode(node)) {
      const operation = math.isOperatorNode(node) ? node.op : node.fn.name;
      if ((operation === "floor" || operation === "ceil") && node.args.length === 1) {
        return { type: operation, inner: convert(node.args[0]) };
      }
      if (Object.hasOwn(OPERATIONS, operation) && node.args.length === 2) {
        const [a, b] = node.args.map(convert);
        // mathjs reads m / 2 n as m / (2 n), and what is shown must say so.
        const grouped = operation === "/" && b.type === "operation" && b.operation === "*";
        return { type: "operation", operation, a, b: grouped ? { type: "brackets", inner: b } : b };
      }
    }
    return refuse(
      "each side may use numbers, names, brackets, a + b, a - b, a * b, a / b, min(a, b), max(a, b), floor(a) and ceil(a)",
    );
  }
  function read(side: string): MathNode {
    try {
      return mathjs().parse(side);
    } catch (error) {
      return refuse(`in ${describeValue(side.trim())}, ${(error as Error).message}`);
    }
  }
  const [left, right] = [convert(read(pieces[0])), convert(read(pieces[2]))];
  parsed.set(source, {
    left,
    relation: RELATIONS[pieces[1] as keyof typeof RELATIONS],
    right,
    names: [...names],
  });
  return parsed.get(source)!;
}

/** Undefined when a name in the expression has no value. */
export function evaluate(
  expression: Expression,
  valueOf: (name: string) => Bounds | undefined,
): Bounds | undefined {
  if (expression.type === "number") return between(expression.value, expression.value);
  if (expression.type === "name") return valueOf(expression.name);
  if (expression.type !== "operation") {
    const { type } = expression;
    const inner = evaluate(expression.inner, valueOf);
    return type === "brackets" ? inner : inner && { least: inner.least[type](), most: inner.most[type]() };
  }
  const [a, b] = [evaluate(expression.a, valueOf), evaluate(expression.b, valueOf)];
  return a && b && combine(expression.operation, a, b);
}

const LATEX_RELATIONS = { "≤": "\\le", "≥": "\\ge", "=": "=", "<": "\\lt", ">": "\\gt" };
const ENCLOSING = {
  brackets: { text: "(…)", latex: "(…)" },
  floor: { text: "⌊…⌋", latex: "\\lfloor … \\rfloor" },
  ceil: { text: "⌈…⌉", latex: "\\lceil … \\rceil" },
};
const SIGNS: Record<string, ClaimText> = {
  "+": { text: " + ", latex: " + " },
  "-": { text: " − ", latex: " - " },
  "*": { text: "·", latex: " \\cdot " },
  "/": { text: "/", latex: "/" },
};

/** The formula as people read it. `write` gives each name's symbol or its value, in LaTeX with no delimiters. */
export function formulaText(
  { left, relation, right }: Formula,
  write: (name: string) => ClaimText,
): ClaimText {
  function print(expression: Expression, style: keyof ClaimText): string {
    if (expression.type === "number") return String(expression.value);
    if (expression.type === "name") return write(expression.name)[style];
    if (expression.type !== "operation") {
      return ENCLOSING[expression.type][style].replace("…", () => print(expression.inner, style));
    }
    const { operation, a, b } = expression;
    if (operation === "/" && style === "latex") {
      const bare = (side: Expression): string => print(side.type === "brackets" ? side.inner : side, style);
      return `\\tfrac{${bare(a)}}{${bare(b)}}`;
    }
    if (operation in SIGNS) return print(a, style) + SIGNS[operation][style] + print(b, style);
    return `${style === "latex" ? "\\" : ""}${operation}(${print(a, style)}, ${print(b, style)})`;
  }
  return {
    // 3·k reads better as 3k, but 1/2·k would not.
    text: `${print(left, "text")} ${relation} ${print(right, "text")}`.replace(
      /(?<!\/\d*)(\d)·(?=[knq]\b)/g,
      "$1",
    ),
    latex: `\\(${print(left, "latex")} ${LATEX_RELATIONS[relation]} ${print(right, "latex")}\\)`.replace(
      /(\d) \\cdot (?=[a-z|(])(?!\(\d)/g,
      "$1",
    ),
  };
}
