import { type Instance, integerCount } from "../../core/instance";

/** A prime below 2^52, far from any round number. */
const KEY_MODULUS = 3_141_592_653_589_861n;

/**
 * A number that equal values share and unequal ones rarely do. A Map would take the bigint itself, but V8
 * hashes only its low 64 bits, and so takes quadratic time on multiples of 2^64.
 */
export function valueKey(value: bigint): number {
  return Number(value < KEY_MODULUS ? value : value % KEY_MODULUS);
}

/** Numbers the distinct values from 0, in order of appearance, and gives each integer its value's label. */
export function labelValues(multisets: Instance): { values: bigint[]; labels: Int32Array[] } {
  const bits = 33 - Math.clz32(integerCount(multisets));
  const slots = new Int32Array(2 ** bits).fill(-1);
  const values: bigint[] = [];
  function labelOf(value: bigint): number {
    const key = valueKey(value);
    let slot = Math.imul(Math.imul(key / 2 ** 32, 0x85ebca6b) ^ key, 0x9e3779b1) >>> (32 - bits);
    while (slots[slot] >= 0 && values[slots[slot]] !== value) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] < 0) slots[slot] = values.push(value) - 1;
    return slots[slot];
  }
  const labels = multisets.map((multiset) => {
    const row = new Int32Array(multiset.length);
    for (let position = 0; position < row.length; position++) row[position] = labelOf(multiset[position]);
    return row;
  });
  return { values, labels };
}
