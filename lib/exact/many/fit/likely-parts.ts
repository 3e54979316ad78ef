import { labelValues } from "../../../approx/fast/label-values";
import type { Instance } from "../../../core/instance";
import { ascending } from "../../../core/integers";

/**
 * Guesses at the parts, likeliest first. A part that stands alone in a multiset shows its value there, so
 * a value that recurs across many multisets is probably a part, and one that recurs twice as often is two.
 */
export function likelyParts(instance: Instance): bigint[] {
  const { values, labels } = labelValues(instance);
  const counts = new Int32Array(values.length);
  const mostInOne = new Int32Array(values.length);
  const inThisOne = new Int32Array(values.length);
  for (const row of labels) {
    for (const label of row) {
      counts[label]++;
      mostInOne[label] = Math.max(mostInOne[label], ++inThisOne[label]);
    }
    for (const label of row) inThisOne[label] = 0;
  }
  const guesses: { value: bigint; evidence: number }[] = [];
  counts.forEach((count, label) => {
    // Dividing by 1, 3, 5, … shares out copies in proportion to the counts, as Sainte-Laguë shares out seats.
    for (let copy = 0; copy < mostInOne[label] && 2 * copy + 1 < count; copy++) {
      guesses.push({ value: values[label], evidence: count / (2 * copy + 1) });
    }
  });
  return guesses
    .sort((a, b) => b.evidence - a.evidence || ascending(a.value, b.value))
    .map(({ value }) => value);
}

/** The first guesses that stay within `most`, and one more part that makes up the total. */
export function firstGuesses(guesses: readonly bigint[], most: bigint, total: bigint): bigint[] {
  const values: bigint[] = [];
  let taken = 0n;
  for (const value of guesses) {
    if (taken + value > most) break;
    values.push(value);
    taken += value;
  }
  return taken < total ? [...values, total - taken] : values;
}
