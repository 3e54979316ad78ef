import type Fraction from "fraction.js";
import type { ClaimComparison } from "../result";

export type Relation = ClaimComparison["relation"];

export type Expression =
  | { readonly type: "number"; readonly text: string; readonly value: Fraction }
  | { readonly type: "name"; readonly name: string }
  | { readonly type: "brackets" | "negative" | "floor" | "ceil"; readonly inner: Expression }
  | { readonly type: "min" | "max"; readonly operands: readonly Expression[] }
  | { readonly type: "+" | "-" | "*" | "/" | "^"; readonly a: Expression; readonly b: Expression };

export type Condition =
  /** a ≤ b, or a ≤ b < c …: there is one operand more than there are relations. */
  | {
      readonly type: "chain";
      readonly operands: readonly Expression[];
      readonly relations: readonly Relation[];
    }
  | { readonly type: "and" | "or"; readonly conditions: readonly Condition[] };

/** A claim is written once, as text like "MCIP <= m + n - 1". What is shown and what is checked both come from it. */
export interface Formula {
  readonly condition: Condition;
  readonly names: readonly string[];
}
