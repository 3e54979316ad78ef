import { valueKey } from "../../../approx/fast/label-values";
import type { Multiset } from "../../../core/instance";
import type { Effort } from "../../effort";

/** Two or three parts that add up to an integer. */
export interface Filling {
  readonly integer: number;
  readonly parts: readonly number[];
}

/** Past these, listing takes too long, or fillings are so plentiful that any choice will do. */
const MOST_LOOK_UPS = 1e6;
const MOST_FILLINGS_PER_INTEGER = 200;
const ROUNDS = 40;
/** The weight of leaving a part out, to be placed in some larger group. */
const LEFT_OUT = 0.05;

/**
 * The fillings of two or three parts, the likeliest first to belong to a filling of all the integers at once.
 *
 * When chance sums are about as common as true ones, no filling can be judged alone. So this is belief
 * propagation: each integer tells each part how much it needs it, given what the other integers have said.
 */
export function likelyFillings(parts: Multiset, integers: Multiset, effort: Effort): Filling[] {
  const fillings = listFillings(parts, integers, effort);
  // There are some parts.length / 3 times more triples than pairs, so a triple that fits is weaker evidence.
  const prior = (filling: Filling): number => (filling.parts.length === 2 ? 1 : 1 / parts.length);
  const needs = integers.map(() => new Float64Array(parts.length));
  const demand = new Float64Array(parts.length).fill(LEFT_OUT);
  const beliefs = fillings.map((row) => row.map(() => 0));

  for (let round = 0; round < ROUNDS; round++) {
    fillings.forEach((row, integer) => {
      effort.spend(5 * row.length + parts.length);
      const need = needs[integer];
      const belief = beliefs[integer];
      const othersWant = (part: number): number => Math.max(demand[part] - need[part], LEFT_OUT);
      const withPart = new Float64Array(parts.length);
      let total = 1 / parts.length ** 2; // The integer may take four parts or more.
      row.forEach((filling, at) => {
        belief[at] = filling.parts.reduce((weight, part) => weight / othersWant(part), prior(filling));
        total += belief[at];
        for (const part of filling.parts) withPart[part] += belief[at];
      });
      row.forEach((_, at) => (belief[at] /= total));
      withPart.forEach((weight, part) => {
        if (weight === 0) return;
        const said = (weight * othersWant(part)) / Math.max(total - weight, total * 1e-9);
        const change = (said - need[part]) / 2; // Moving only halfway keeps the messages from oscillating.
        need[part] += change;
        demand[part] += change;
      });
    });
  }
  return fillings
    .flatMap((row, integer) => row.map((filling, at) => ({ filling, belief: beliefs[integer][at] })))
    .sort((a, b) => b.belief - a.belief)
    .map(({ filling }) => filling);
}

/** For each integer, its fillings; or nothing at all, past the limits. */
function listFillings(parts: Multiset, integers: Multiset, effort: Effort): Filling[][] {
  if (parts.length * Math.max(parts.length, 10 * integers.length) > MOST_LOOK_UPS) return [];
  const pairsBySum = new Map<number, number[][]>();
  parts.forEach((value, a) => {
    effort.spend(10 * parts.length);
    for (let b = a + 1; b < parts.length; b++) {
      const key = valueKey(value + parts[b]);
      if (!pairsBySum.get(key)?.push([a, b])) pairsBySum.set(key, [[a, b]]);
    }
  });
  const pairsWith = (total: bigint): number[][] =>
    (pairsBySum.get(valueKey(total)) ?? []).filter(([a, b]) => parts[a] + parts[b] === total);

  const fillings: Filling[][] = [];
  let count = 0;
  for (const [integer, value] of integers.entries()) {
    const triples = parts.flatMap((first, at) =>
      pairsWith(value - first)
        .filter(([a]) => a > at)
        .map((pair) => [at, ...pair]),
    );
    fillings.push([...pairsWith(value), ...triples].map((chosen) => ({ integer, parts: chosen })));
    effort.spend(10 * (parts.length + triples.length));
    count += fillings[integer].length;
    if (count > MOST_FILLINGS_PER_INTEGER * integers.length) return [];
  }
  return fillings;
}
