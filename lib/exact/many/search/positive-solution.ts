// Linear Diophantine equations, solved by column operations as in the Hermite normal form.
import { range, sum } from "../../../core/integers";
import type { Effort } from "../../effort";
import { addMultiple } from "../vectors";
import { integerPoints } from "./integer-points";
import type { Equation } from "./layouts";
import { members } from "./masks";

/** Positive integers that satisfy the equations, if there are any. Every unknown must be in some equation. */
export function positiveSolution(
  size: number,
  equations: readonly Equation[],
  effort: Effort,
): bigint[] | undefined {
  // The integer solutions so far are `origin` plus the integer combinations of `basis`.
  let origin = range(size).map(() => 0n);
  let basis = range(size).map((one) => range(size).map((at): bigint => (at === one ? 1n : 0n)));
  for (const { mask, value } of equations) {
    effort.spend(10 * size);
    const parts = members(mask);
    const weigh = (vector: readonly bigint[]): bigint => sum(parts.map((part) => vector[part]));
    // Euclid's algorithm on the vectors leaves only one, the pivot, that changes this sum.
    let pivot: bigint[] | undefined;
    const neutral: bigint[][] = [];
    for (let vector of basis) {
      if (!pivot && weigh(vector) !== 0n) {
        pivot = vector;
        continue;
      }
      while (pivot && weigh(vector) !== 0n) {
        [pivot, vector] = [vector, addMultiple(pivot, -weigh(pivot) / weigh(vector), vector)];
      }
      neutral.push(vector);
    }
    if (pivot) origin = addMultiple(origin, (value - weigh(origin)) / weigh(pivot), pivot);
    if (weigh(origin) !== value) return undefined;
    basis = neutral;
  }

  const atLeastOne = origin.map((value, part) => [value - 1n, ...basis.map((vector) => vector[part])]);
  const [point] = integerPoints(atLeastOne, basis.length, effort);
  return point?.reduce((values, times, at) => addMultiple(values, times, basis[at]), origin);
}
