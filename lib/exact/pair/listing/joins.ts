import { nextPrime } from "../../../core/primes";
import { range } from "../../../core/integers";
import { type Pool, kindsOf } from "../pool";
import { BYTES_PER_SUBSET, type Quarter, STEPS_PER_SUBSET, subsetCounter } from "./subsets";

/** The submultisets of some kinds that have from `least` to `most` integers, and how many there are. */
interface Family {
  readonly kinds: readonly number[];
  readonly least: number;
  readonly most: number;
  readonly count: number;
}

/** A family that is never written out: each member is a subset of the outer quarter with one of the inner. */
export interface Half extends Family {
  readonly outer: Quarter;
  readonly inner: Quarter;
}

/** The plan for one meet in the middle, which finds the groups that are a lower half followed by an upper half. */
export interface Join {
  readonly lower: Half;
  readonly upper: Half;
  /** The halves are matched one residue at a time, modulo this. */
  readonly modulus: number;
  /** Infinity if it does not fit in memory. */
  readonly steps: number;
  readonly bytes: number;
}

export const STEPS_PER_MEMBER = 0.7;
/** For finding the run of the inner quarter that goes with one subset of the outer. */
export const STEPS_PER_RUN = 8;
const STEPS_PER_JOIN = 3000;
/** A filter for this many halves stays in the processor's cache. */
const CACHED_ENTRIES = 125_000;
const BYTES_PER_ENTRY = 12;
const MOST_SUBSETS = 2 ** 22;
/** Beyond this a pool has over 2^80 submultisets. */
const MOST_KINDS = 80;

/** For the groups of every size: cut the kinds in the middle, as Horowitz and Sahni do (1974). 2^(n/2) steps. */
export function joinsForAllSizes(pool: Pool, freeBytes: number): Join[] | undefined {
  const kinds = kindsOf(pool);
  if (kinds.length > MOST_KINDS) return undefined;
  const before = subsetCounter(pool, kinds, Infinity);
  const below = (cut: number): number => before(cut, 0, Infinity);
  const above = (cut: number): number => below(kinds.length) / below(cut);
  const cut = cheapest(kinds.length, (at) => below(at) + above(at));
  const lower = { kinds: kinds.slice(0, cut), least: 0, most: Infinity, count: below(cut) };
  const upper = { kinds: kinds.slice(cut), least: 0, most: Infinity, count: above(cut) };
  return [planJoin(pool, lower, upper, freeBytes)];
}

/**
 * For the groups of `least` to `most` integers, in a few times the square root of C(n, most) steps.
 *
 * A cut in the middle is slow for small groups, because one may lie almost wholly on one side. So the cut moves:
 * there is a join for each size of the lower half, and the larger that is, the further left its cut lies. A group,
 * written in the order of its kinds, belongs to the first join that has all the rest of it to the right of the cut.
 */
export function joinsForSizes(pool: Pool, least: number, most: number, freeBytes: number): Join[] {
  const kinds = kindsOf(pool);
  const before = subsetCounter(pool, kinds, most);
  const fromEnd = subsetCounter(pool, kinds.toReversed(), most);
  const joins: Join[] = [];
  for (let size = 0, previousCut = kinds.length; size <= most && previousCut > 0; size++) {
    const above = (cut: number): number => fromEnd(kinds.length - cut, least - size, most - size);
    // Moving this cut to the right shrinks this join's upper half, and grows the next one's lower half.
    const cut = size === most ? 0 : cheapest(previousCut, (at) => above(at) + before(at, size + 1, size + 1));
    const lower = {
      kinds: kinds.slice(0, previousCut),
      least: size,
      most: size,
      count: before(previousCut, size, size),
    };
    const upper = { kinds: kinds.slice(cut), least: least - size, most: most - size, count: above(cut) };
    if (lower.count > 0 && upper.count > 0) joins.push(planJoin(pool, lower, upper, freeBytes));
    previousCut = cut;
  }
  return joins;
}

function planJoin(pool: Pool, lowerFamily: Family, upperFamily: Family, freeBytes: number): Join {
  const stored = Math.min(lowerFamily.count, upperFamily.count);
  const lookedUp = Math.max(lowerFamily.count, upperFamily.count);
  const entries = Math.min(CACHED_ENTRIES, freeBytes / 4 / BYTES_PER_ENTRY);
  // At least 7, since round values would all have the same residue modulo 2 or 5.
  const modulus = stored <= entries ? 1 : nextPrime(Math.min(MOST_SUBSETS, Math.max(7, stored / entries)));
  const mostSubsets = Math.min(MOST_SUBSETS, freeBytes / 4 / BYTES_PER_SUBSET);
  const [lower, upper] = [lowerFamily, upperFamily].map((family) =>
    split(pool, family, modulus, mostSubsets),
  );

  let steps = STEPS_PER_JOIN + STEPS_PER_MEMBER * (2 * stored + lookedUp);
  let bytes = (BYTES_PER_ENTRY * stored) / modulus;
  for (const { outer, inner, most } of [lower, upper]) {
    steps += stepsToWalk(outer.count, inner.count, modulus, mostSubsets);
    bytes +=
      BYTES_PER_SUBSET * (outer.count + inner.count) + 8 * modulus * (most === Infinity ? 1 : most + 1);
  }
  return { lower, upper, modulus, steps: bytes <= freeBytes ? steps : Infinity, bytes };
}

/** The outer quarter is walked once for every residue, so it should be the smaller one. */
function split(pool: Pool, family: Family, modulus: number, mostSubsets: number): Half {
  const { kinds, most } = family;
  const before = subsetCounter(pool, kinds, most);
  const fromEnd = subsetCounter(pool, kinds.toReversed(), most);
  const outerCount = (cut: number): number => before(cut, 0, most);
  const innerCount = (cut: number): number => fromEnd(kinds.length - cut, 0, most);
  const cut = cheapest(kinds.length, (at) =>
    stepsToWalk(outerCount(at), innerCount(at), modulus, mostSubsets),
  );
  return {
    ...family,
    outer: { kinds: kinds.slice(0, cut), most, count: outerCount(cut) },
    inner: { kinds: kinds.slice(cut), most, count: innerCount(cut) },
  };
}

function stepsToWalk(outer: number, inner: number, modulus: number, mostSubsets: number): number {
  if (outer + inner > mostSubsets) return Infinity;
  // One of the two halves is walked twice.
  return STEPS_PER_SUBSET * (outer + inner) + 1.5 * STEPS_PER_RUN * modulus * outer;
}

/** The cut from 0 to `last` with the lowest cost. */
function cheapest(last: number, cost: (cut: number) => number): number {
  const costs = range(last + 1).map(cost);
  return Math.max(0, costs.indexOf(Math.min(...costs)));
}
