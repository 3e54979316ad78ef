// Small slips in a piece of code, one at a time.
import ts from "typescript";
import { type Edit, edited, parsed } from "./native";

// prettier-ignore
const OPERATORS = {
  "<": ["<=", ">"], "<=": ["<"], ">": [">=", "<"], ">=": [">"], "===": ["!=="], "!==": ["==="],
  "+": ["-"], "-": ["+"], "*": ["+"], "/": ["*"], "**": ["*"], "&&": ["||"], "||": ["&&"],
  "+=": ["-=", "="], "-=": ["+=", "="], "&": ["|"], "^": ["&"], "<<": [">>"],
};
// prettier-ignore
const NAMES = {
  some: "every", every: "some", find: "findLast", findIndex: "findLastIndex", indexOf: "lastIndexOf",
  ceil: "floor", max: "min", push: "unshift", S: "T", T: "S", i: "j", j: "i",
};

function slipsAt(node: ts.Node): Edit[] {
  const instead = (...texts: string[]): Edit[] => texts.map((text) => [node.getStart(), node.end, text]);
  const { parent } = node;
  if (!parent || ts.isParameter(parent) || ts.isBindingElement(parent)) return [];
  if (ts.isBinaryExpression(parent) && parent.operatorToken === node)
    return instead(...(OPERATORS[node.getText()] ?? []));
  if (ts.isNumericLiteral(node)) return instead(`${+node.text + 1}`, `(${+node.text - 1})`);
  if (ts.isBigIntLiteral(node)) return instead(`(${node.text} + 1n)`, `(${node.text} - 1n)`);
  if (ts.isIdentifier(node) && Object.hasOwn(NAMES, node.text)) return instead(NAMES[node.text]);
  if (ts.isExpressionStatement(node) || ts.isContinueStatement(node)) return instead(";");
  if (ts.isPrefixUnaryExpression(node) && /^[!-][^-]/.test(node.getText()))
    return [[node.getStart(), node.getStart() + 1, ""]];
  if (parent.condition === node || (ts.isIfStatement(parent) && parent.expression === node))
    return instead("true", "false");
  return [];
}

/** Each mutant as code that counts its steps, with a description of its slip. */
export function mutantsOf(source: string) {
  const { code, nodes, counting } = parsed(source);
  return nodes.flatMap(slipsAt).map((slip) => {
    const [start, end, text] = slip;
    const outside = counting.filter(([at]) => at <= start || at >= end);
    const [before, after] = [code.slice(0, start).split("\n").at(-1), code.slice(end).split("\n")[0]];
    return {
      slip: `${before}«${code.slice(start, end)} → ${text}»${after}`.trim(),
      code: edited(code, [...outside, slip]),
    };
  });
}
