import { range } from "../../../core/integers";
import type { Lattice } from "./lattice";
import type { ShortVector } from "./short-vectors";

/**
 * Each set of relations need be met only once, in the order that takes the shortest first (a basis reduced in the
 * sense of Korkine and Zolotarev). This gives a test for a vector that is out of that order: with some fixed
 * vectors subtracted, it is shorter than one of those from `first` on, by more than the factor `margin`.
 */
export function outOfOrderTest(
  lattice: Lattice,
  first: number,
  margin: number,
): (vector: ShortVector) => boolean {
  const { basis, fixed } = lattice;
  const earlier = range(fixed).slice(first).reverse();
  const heights = earlier.map((j) => lattice.squaredHeight(j));
  const leans = earlier.map((j) => basis.map((_, i) => (i > j ? lattice.lean(i, j) : 0)));
  const subtracted = earlier.map(() => 0);

  return ({ coefficients, squaredLength }) => {
    for (let at = 0; at < earlier.length; at++) {
      let lean = 0;
      for (let i = 0; i < coefficients.length; i++) lean += coefficients[i] * leans[at][fixed + i];
      for (let later = 0; later < at; later++) lean -= subtracted[later] * leans[at][earlier[later]];
      subtracted[at] = Math.round(lean);
      squaredLength += (lean - subtracted[at]) ** 2 * heights[at];
      if (squaredLength * margin < heights[at]) return true;
    }
    return false;
  };
}
