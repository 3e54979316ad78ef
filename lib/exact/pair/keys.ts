/** A prime below 2^30, so that two keys add up without leaving 32-bit arithmetic. */
export const KEY_MODULUS = 1_073_741_789;

/** A fingerprint, as in Karp and Rabin (1987). Equal sums have equal keys, so matching by key misses nothing. It may match too much: confirm each match. */
export function keyOf(value: bigint, modulus = KEY_MODULUS): number {
  return (Number(value % BigInt(modulus)) + modulus) % modulus;
}

export function addKeys(a: number, b: number): number {
  const excess = a + b - KEY_MODULUS;
  // Adds the modulus back if the excess is negative, without a branch that would be mispredicted half the time.
  return excess + ((excess >> 31) & KEY_MODULUS);
}

export function negateKey(key: number): number {
  return key === 0 ? 0 : KEY_MODULUS - key;
}
