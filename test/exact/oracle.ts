/**
 * The optimum of two multisets of up to some 40 integers, by a method that shares no code with `solve`: no residues,
 * prices, linear programs or cancelling of common integers. Sums must be below 2^53.
 *
 * Of g groups, the smallest has at most n/g integers. So it tries each such group, and splits the rest in g − 1.
 */
export function oracleOptimum([S, T]) {
  const signed = [...S.map(Number), ...T.map((value) => -Number(value))].sort((a, b) => a - b);
  const failed = new Set();

  /** Whether the values form this many groups, none of them smaller than `least`. */
  function splits(values, groups, least) {
    if (groups === 1) return values.length >= least;
    const task = `${groups} ${least} ${values}`;
    if (failed.has(task)) return false;
    for (let size = least; size * groups <= values.length; size++)
      for (const rest of withoutAGroup(values, size)) if (splits(rest, groups - 1, size)) return true;
    failed.add(task);
    return false;
  }

  let groups = 1;
  while (splits(signed, groups + 1, 2)) groups++;
  return signed.length - groups;
}

/** What is left after each way to take out `size` values that sum to 0. */
function* withoutAGroup(values, size) {
  const halves = [0, 1].map((parity) => values.filter((_, at) => at % 2 === parity));
  for (let inFirst = 0; inFirst <= size; inFirst++) {
    const masksBySum = new Map();
    const matches = [];
    // The table holds the side that chooses fewer.
    const [stored, sought] = 2 * inFirst <= size ? [0, 1] : [1, 0];
    const counts = [inFirst, size - inFirst];
    choose(halves[stored], counts[stored], (mask, sum) =>
      masksBySum.set(sum, [mask, ...(masksBySum.get(sum) ?? [])]),
    );
    choose(halves[sought], counts[sought], (mask, sum) =>
      masksBySum.get(-sum)?.forEach((other) => matches.push([other, mask])),
    );
    const without = (half, mask) => halves[half].filter((_, at) => !((mask >> at) & 1));
    for (const [ofStored, ofSought] of matches)
      yield [...without(stored, ofStored), ...without(sought, ofSought)].sort((a, b) => a - b);
  }
}

function choose(values, count, visit, from = 0, mask = 0, sum = 0) {
  if (count === 0) return visit(mask, sum);
  for (let at = from; at + count <= values.length; at++)
    choose(values, count - 1, visit, at + 1, mask | (1 << at), sum + values[at]);
}
