import type { Effort } from "../../effort";

/** [c, a1, a2, …] says that c + a1·t1 + a2·t2 + … ≥ 0. */
export type Inequality = readonly bigint[];

const MOST_INEQUALITIES = 20_000;

/** The integer points of a bounded polytope: those of its projection one dimension down, each extended in every way. */
export function* integerPoints(
  inequalities: readonly Inequality[],
  dimension: number,
  effort: Effort,
): Generator<bigint[]> {
  if (dimension === 0) {
    if (inequalities.every(([constant]) => constant >= 0n)) yield [];
    return;
  }
  for (const point of integerPoints(projection(inequalities, dimension, effort), dimension - 1, effort)) {
    effort.spend(10 * inequalities.length);
    let low: bigint | undefined;
    let high: bigint | undefined;
    for (const row of inequalities) {
      const weight = row[dimension];
      if (weight === 0n) continue;
      const room = floorDivide(
        point.reduce((total, t, at) => total + t * row[at + 1], row[0]),
        abs(weight),
      );
      if (weight > 0n && (low === undefined || -room > low)) low = -room;
      if (weight < 0n && (high === undefined || room < high)) high = room;
    }
    for (let t = low!; t <= high!; t++) yield [...point, t];
  }
}

/** Fourier–Motzkin elimination of the last variable: each of its lower limits must be below each upper one. */
function projection(inequalities: readonly Inequality[], last: number, effort: Effort): Inequality[] {
  const tightest = new Map<string, Inequality>();
  function keep(row: Inequality): void {
    effort.spend(100);
    const divisor = row.slice(1, last).reduce(gcd, 0n) || 1n;
    // Rounding the constant down loses no integer point.
    const reduced = row.slice(0, last).map((value) => floorDivide(value, divisor));
    const direction = reduced.slice(1).join();
    const rival = tightest.get(direction);
    if (!rival || reduced[0] < rival[0]) tightest.set(direction, reduced);
    if (tightest.size > MOST_INEQUALITIES) effort.giveUp();
  }
  const uppers = inequalities.filter((row) => row[last] < 0n);
  for (const row of inequalities) {
    if (row[last] === 0n) keep(row);
    if (row[last] <= 0n) continue;
    for (const upper of uppers) keep(row.map((value, at) => upper[at] * row[last] - value * upper[last]));
  }
  return [...tightest.values()];
}

function floorDivide(value: bigint, positive: bigint): bigint {
  return value / positive - (value % positive < 0n ? 1n : 0n);
}

function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? abs(a) : gcd(b, a % b);
}
