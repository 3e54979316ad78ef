/** Σ coefficients[i] · x[i] = total, where the unknowns x are the values of the parts. */
export interface Equation {
  readonly coefficients: readonly number[];
  readonly total: bigint;
}

/** Equations in reduced form: each has a pivot, an unknown that occurs in no other. */
export type System = readonly (Equation & { readonly pivot: number })[];

/** Adds an equation by exact elimination. Undefined when positive integers plainly cannot satisfy them all. */
export function withEquation(system: System, equation: Equation): System | undefined {
  const reduced = system.reduce((left, row) => eliminate(left, row, row.pivot), equation);
  const pivot = reduced.coefficients.findIndex((coefficient) => coefficient !== 0);
  if (pivot < 0) return reduced.total === 0n ? system : undefined;
  const added = simplified(reduced, pivot);
  if (!added) return undefined;
  const result = [added];
  for (const row of system) {
    const next = row.coefficients[pivot] === 0 ? row : simplified(eliminate(row, added, pivot), row.pivot);
    if (!next) return undefined;
    result.push(next);
  }
  return result;
}

/**
 * A solution in positive integers. It may miss one only if some solution in integers ≥ 0 has a zero in it,
 * which means that fewer parts would do.
 *
 * When the equations leave freedom, a solution can slide along an integer direction z that they allow. Slide it
 * against z as far as it stays ≥ 0: some unknown i is then below z[i], and those few values can all be tried.
 */
export function positiveSolution(system: System, unknowns: number): bigint[] | undefined {
  const rows = Array.from({ length: unknowns }, (_, index) => system.find(({ pivot }) => pivot === index));
  const free = rows.indexOf(undefined);
  if (free < 0) return rows.map((row) => row!.total);

  const scale = system.reduce((lcm, { coefficients: c, pivot }) => (lcm * c[pivot]) / gcd(lcm, c[pivot]), 1);
  const direction = rows.map((row, index) =>
    row ? (-row.coefficients[free] * scale) / row.coefficients[index] : index === free ? scale : 0,
  );
  const divisor = direction.reduce(gcd);
  for (const [index, step] of direction.entries()) {
    for (let value = 1; value < step / divisor; value++) {
      const coefficients = direction.map((_, other) => Number(other === index));
      const narrowed = withEquation(system, { coefficients, total: BigInt(value) });
      const solution = narrowed && positiveSolution(narrowed, unknowns);
      if (solution) return solution;
    }
  }
  return undefined;
}

/** A multiple of `equation`, less the multiple of `using` that removes the unknown `pivot`. */
function eliminate(equation: Equation, using: Equation, pivot: number): Equation {
  const [keep, remove] = [using.coefficients[pivot], equation.coefficients[pivot]];
  if (remove === 0) return equation;
  return {
    coefficients: equation.coefficients.map((own, index) => keep * own - remove * using.coefficients[index]),
    total: BigInt(keep) * equation.total - BigInt(remove) * using.total,
  };
}

/** In lowest terms with a positive pivot, or undefined when divisibility or signs rule out a solution. */
function simplified(equation: Equation, pivot: number): System[number] | undefined {
  const divisor = Math.abs(equation.coefficients.reduce(gcd)) * Math.sign(equation.coefficients[pivot]);
  if (equation.total % BigInt(divisor) !== 0n) return undefined;
  const coefficients = equation.coefficients.map((coefficient) => coefficient / divisor);
  const total = equation.total / BigInt(divisor);
  if (coefficients.every((c) => c >= 0) && total < coefficients.reduce((a, b) => a + b)) return undefined;
  return { coefficients, total, pivot };
}

function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}
