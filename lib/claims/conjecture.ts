import { InputError, describeValue } from "../core/errors";
import type { ClaimDefinition } from "./claim";
import { formulaText, parseFormula } from "./formula";
import { TWO_MULTISETS } from "./hypotheses";
import { ANY_INSTANCE, PAIR } from "./quantities/general";
import { PACKING } from "./quantities/packing";
import type { Quantities } from "./quantities/quantity";

/** The names that every claim, and a user's formula, may use. */
export const SHARED_QUANTITIES: Quantities = { ...ANY_INSTANCE, ...PAIR, ...PACKING };

const CONJECTURE = "Conjecture";

/** What the reports print for a name or a sign, and what a user may therefore type. */
const PRINTED: readonly [RegExp, string][] = [
  [/\|S\|/g, "m"],
  [/\|T\|/g, "n"],
  [/\|(\w+)\|/g, "$1"],
  [/five-fourths|\bFig2\b/gi, "fiveFourths"],
  [/\bFig4\b/gi, "improved"],
  [/[·×]/g, "*"],
  [/−/g, "-"],
];

function inPlainNames(typed: string): string {
  const names = Object.keys(SHARED_QUANTITIES);
  return PRINTED.reduce((text, [printed, plain]) => text.replace(printed, plain), typed).replace(
    // A single capital is left alone: N may well mean all the integers, and n is the size of T.
    /[a-z]\w+/gi,
    (word) => names.find((name) => name.toLowerCase() === word.toLowerCase()) ?? word,
  );
}

/** A user's formula, such as "greedy <= 3/2 * MCIP", as a claim like any other. */
export function conjecture(typed: string): ClaimDefinition {
  const source = inPlainNames(typed);
  const formula = parseFormula(source);
  const unknown = formula.names.find((name) => !Object.hasOwn(SHARED_QUANTITIES, name));
  if (unknown !== undefined) {
    throw new InputError(
      `The formula names ${describeValue(unknown)}, but the names are ${Object.keys(SHARED_QUANTITIES).join(", ")}.`,
    );
  }
  return {
    name: CONJECTURE,
    title: typed.trim(),
    statement: formulaText(formula, (name) => SHARED_QUANTITIES[name]),
    hypotheses: formula.names.every((name) => name in ANY_INSTANCE) ? [] : [TWO_MULTISETS],
    restsOn: [],
    checks: [{ formula: source }],
  };
}

/** A claim goes by its name. Conjectures all have the same one, so they go by their formulas. */
export function displayName({ name, title }: Pick<ClaimDefinition, "name" | "title">): string {
  return name === CONJECTURE ? title : name;
}
