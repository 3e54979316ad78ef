// A mask is a set of up to 30 small numbers, kept as the bits of one integer.

export const MASK_BITS = 30;

export function fullMask(count: number): number {
  return 2 ** count - 1;
}

export function lowestMember(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

export function memberCount(mask: number): number {
  let count = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) count++;
  return count;
}

export function members(mask: number): number[] {
  const found: number[] = [];
  for (let rest = mask; rest !== 0; rest &= rest - 1) found.push(lowestMember(rest));
  return found;
}

/** The places in a list whose item equals the one before. */
export function repeatMask<Item>(items: readonly Item[]): number {
  return items.reduce((mask, item, at) => (at > 0 && item === items[at - 1] ? mask | (1 << at) : mask), 0);
}
