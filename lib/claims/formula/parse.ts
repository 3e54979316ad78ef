// A recursive-descent parser. A general one would read 1.00000001 as a float, and = as an assignment.
import Fraction from "fraction.js";
import { InputError, describeValue } from "../../core/errors";
import type { Condition, Expression, Formula, Relation } from "./syntax";

type Node = Expression | Condition;

const RELATIONS: readonly string[] = ["≤", "≥", "=", "≠", "<", ">"];
const FUNCTIONS: readonly string[] = ["min", "max", "floor", "ceil"];
const SPELLINGS = new Map(
  Object.entries({
    "<=": "≤",
    ">=": "≥",
    "==": "=",
    "!=": "≠",
    "**": "^",
    "&&": "and",
    "||": "or",
    AND: "and",
    OR: "or",
  }),
);
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,3}(?!\d))?|\p{L}[\p{L}\d_]*|[<>=!]=|\*\*|&&|\|\||\S/gu;
const MOST_REMEMBERED = 1000;
const parsed = new Map<string, Formula>();

/** Whether a text is meant as a formula, and not as the id of a claim. */
export function isFormula(text: string): boolean {
  return /[<>=≤≥≠]/.test(text);
}

export function parseFormula(source: string): Formula {
  if (!parsed.has(source)) {
    if (parsed.size >= MOST_REMEMBERED) parsed.clear();
    parsed.set(source, new Parser(source).formula());
  }
  return parsed.get(source)!;
}

const isNumber = (token = ""): boolean => /^\.?\d/.test(token);
const isName = (token = ""): boolean => /^\p{L}/u.test(token) && token !== "and" && token !== "or";
const isCondition = (node: Node): node is Condition => ["chain", "and", "or"].includes(node.type);

/** Each method reads the operators that bind more loosely than those of the next. */
class Parser {
  private readonly tokens: string[];
  private readonly names = new Set<string>();

  constructor(private readonly source: string) {
    this.tokens = (source.match(TOKEN) ?? []).map((token) => SPELLINGS.get(token) ?? token);
  }

  formula(): Formula {
    const node = this.junction("or");
    if (this.tokens.length > 0) this.expected("an operator");
    return { condition: this.condition(node), names: [...this.names] };
  }

  private junction(type: "and" | "or"): Node {
    const next = (): Node => (type === "or" ? this.junction("and") : this.chain());
    const nodes = [next()];
    while (this.take(type)) nodes.push(next());
    return nodes.length === 1 ? nodes[0] : { type, conditions: nodes.map((node) => this.condition(node)) };
  }

  private chain(): Node {
    const nodes = [this.sum()];
    const relations: Relation[] = [];
    while (RELATIONS.includes(this.tokens[0])) {
      relations.push(this.tokens.shift() as Relation);
      nodes.push(this.sum());
    }
    if (relations.length === 0) return nodes[0];
    return { type: "chain", operands: nodes.map((node) => this.number(node)), relations };
  }

  private sum(): Node {
    let node = this.product();
    for (let sign; (sign = this.take("+", "-"));) node = this.operation(sign, node, this.product());
    return node;
  }

  private product(): Node {
    let node = this.juxtaposition();
    for (let sign; (sign = this.take("*", "/"));) node = this.operation(sign, node, this.juxtaposition());
    return node;
  }

  /** As on paper, m / 2 n is m/(2n), but 5/4 MCIP is (5/4)·MCIP. */
  private juxtaposition(): Node {
    const startsFactor = (token: string): boolean => isName(token) || token === "(";
    let node = this.signed();
    const [slash, denominator, after] = this.tokens;
    const isConstant = (node.type === "negative" ? node.inner : node).type === "number";
    if (isConstant && slash === "/" && isNumber(denominator) && startsFactor(after)) {
      this.take("/");
      node = this.operation("/", node, this.atom());
    }
    while (startsFactor(this.tokens[0]) || (node.type !== "number" && isNumber(this.tokens[0]))) {
      node = this.operation("*", node, this.signed());
    }
    return node;
  }

  private signed(): Node {
    if (this.take("-")) return { type: "negative", inner: this.number(this.signed()) };
    const base = this.atom();
    return this.take("^") ? this.operation("^", base, this.signed()) : base;
  }

  private atom(): Node {
    if (this.take("(")) {
      const inner = this.junction("or");
      if (!this.take(")")) this.expected('")"');
      return isCondition(inner) ? inner : { type: "brackets", inner };
    }
    const [token] = this.tokens;
    if (!isNumber(token) && !isName(token)) this.expected("a number or a name");
    this.tokens.shift();
    if (isNumber(token)) return { type: "number", text: token, value: exactDecimal(token) };
    if (FUNCTIONS.includes(token)) return this.call(token);
    this.names.add(token);
    return { type: "name", name: token };
  }

  private call(name: string): Expression {
    if (!this.take("(")) this.expected(`"(" after ${name}`);
    const operands = [this.number(this.sum())];
    const takesMany = name === "min" || name === "max";
    while (takesMany && this.take(",")) operands.push(this.number(this.sum()));
    if (!this.take(")")) this.expected('")"');
    return takesMany ? { type: name, operands } : { type: name as "floor" | "ceil", inner: operands[0] };
  }

  private operation(type: "+" | "-" | "*" | "/" | "^", left: Node, right: Node): Expression {
    const [a, b] = [this.number(left), this.number(right)];
    // What is shown must say how m / 2 n was read.
    return { type, a, b: type === "/" && b.type === "*" ? { type: "brackets", inner: b } : b };
  }

  private take<Token extends string>(...wanted: Token[]): Token | undefined {
    return wanted.includes(this.tokens[0] as Token) ? (this.tokens.shift() as Token) : undefined;
  }

  private number(node: Node): Expression {
    return isCondition(node) ? this.refuse("a comparison stands where a number must") : node;
  }

  private condition(node: Node): Condition {
    return isCondition(node) ? node : this.refuse("each statement needs one of <=, >=, =, !=, < and >");
  }

  private expected(wanted: string): never {
    const [found] = this.tokens;
    return this.refuse(`it needs ${wanted} ${found ? `in place of ${describeValue(found)}` : "at its end"}`);
  }

  private refuse(why: string): never {
    throw new InputError(`The formula ${describeValue(this.source.trim())} cannot be read: ${why}.`);
  }
}

function exactDecimal(text: string): Fraction {
  const [digits, exponent = "0"] = text.toLowerCase().split("e");
  const [whole, decimals = ""] = digits.split(".");
  const shift = BigInt(Number(exponent) - decimals.length);
  const value = BigInt(whole + decimals);
  return shift < 0n ? new Fraction(value, 10n ** -shift) : new Fraction(value * 10n ** shift);
}
