import { InputError, describeValue } from "../core/errors";
import type { ClaimDefinition } from "./claim";
import { formulaText, parseFormula } from "./formula";
import { TWO_MULTISETS } from "./hypotheses";
import { ANY_INSTANCE, PAIR } from "./quantities/general";
import { PACKING } from "./quantities/packing";
import type { Quantities } from "./quantities/quantity";

/** The names that every claim, and a user's formula, may use. */
export const SHARED_QUANTITIES: Quantities = { ...ANY_INSTANCE, ...PAIR, ...PACKING };

/** A user's formula, such as "greedy <= 3/2 * MCIP", as a claim like any other. */
export function conjecture(source: string): ClaimDefinition {
  const formula = parseFormula(source);
  const unknown = formula.names.find((name) => !Object.hasOwn(SHARED_QUANTITIES, name));
  if (unknown !== undefined) {
    throw new InputError(
      `The formula names ${describeValue(unknown)}, but the names are ${Object.keys(SHARED_QUANTITIES).join(", ")}.`,
    );
  }
  return {
    name: "Conjecture",
    title: source.trim(),
    statement: formulaText(formula, (name) => SHARED_QUANTITIES[name]),
    hypotheses: formula.names.every((name) => name in ANY_INSTANCE) ? [] : [TWO_MULTISETS],
    restsOn: [],
    checks: [{ formula: source }],
  };
}
