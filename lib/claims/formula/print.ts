import type { ClaimText } from "../result";
import type { Condition, Expression, Formula, Relation } from "./syntax";

type Style = keyof ClaimText;
/** Gives each name's symbol or its value, in LaTeX with no delimiters. */
type Write = (name: string) => ClaimText;

const LATEX_RELATIONS: Record<Relation, string> = {
  "≤": "\\le",
  "≥": "\\ge",
  "=": "=",
  "≠": "\\ne",
  "<": "\\lt",
  ">": "\\gt",
};
const ENCLOSING = {
  brackets: { text: "(…)", latex: "(…)" },
  negative: { text: "−…", latex: "-…" },
  floor: { text: "⌊…⌋", latex: "\\lfloor … \\rfloor" },
  ceil: { text: "⌈…⌉", latex: "\\lceil … \\rceil" },
};
const SIGNS = {
  "+": { text: " + ", latex: " + " },
  "-": { text: " − ", latex: " - " },
  "*": { text: "·", latex: " \\cdot " },
  "/": { text: "/", latex: "/" },
  "^": { text: "^", latex: "^" },
};

/** The formula as people read it. */
export function formulaText({ condition }: Formula, write: Write): ClaimText {
  return {
    // 3·k reads better as 3k, but 1/2·k would not.
    text: conditionText(condition, "text", write).replace(/(?<![/^][\d.]*)(\d)·(?=[knq]\b)/g, "$1"),
    latex: `\\(${conditionText(condition, "latex", write)}\\)`.replace(
      /(\d) \\cdot (?=[a-zA-Z|(])(?!\(\d)/g,
      "$1",
    ),
  };
}

function conditionText(condition: Condition, style: Style, write: Write): string {
  if (condition.type === "chain") {
    const [first, ...later] = condition.operands.map((operand) => expressionText(operand, style, write));
    const signs = condition.relations.map((relation) =>
      style === "text" ? relation : LATEX_RELATIONS[relation],
    );
    return [first, ...later.flatMap((operand, index) => [signs[index], operand])].join(" ");
  }
  const parts = condition.conditions.map((part) => {
    const text = conditionText(part, style, write);
    return part.type === "chain" ? text : `(${text})`;
  });
  return parts.join(style === "text" ? ` ${condition.type} ` : `\\text{ ${condition.type} }`);
}

function expressionText(expression: Expression, style: Style, write: Write): string {
  const print = (inner: Expression): string => expressionText(inner, style, write);
  const bare = (side: Expression): string => print(side.type === "brackets" ? side.inner : side);
  if (expression.type === "number") return expression.text;
  if (expression.type === "name") return write(expression.name)[style];
  if ("inner" in expression)
    return ENCLOSING[expression.type][style].replace("…", () => print(expression.inner));
  if ("operands" in expression) {
    return `${style === "latex" ? "\\" : ""}${expression.type}(${expression.operands.map(print).join(", ")})`;
  }
  const { type, a, b } = expression;
  if (style === "latex" && type === "/") return `\\tfrac{${bare(a)}}{${bare(b)}}`;
  if (style === "latex" && type === "^") return `{${print(a)}}^{${bare(b)}}`;
  return print(a) + SIGNS[type][style] + print(b);
}
