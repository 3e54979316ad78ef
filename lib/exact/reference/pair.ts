import type { Budget } from "../../core/budget";
import type { Part } from "../../core/common-partition";
import type { Multiset } from "../../core/instance";
import { surplusSigns } from "./surpluses";

/** What is still uncut of one integer. */
interface Remainder {
  readonly side: number;
  readonly position: number;
  readonly value: bigint;
}

/**
 * The fewest parts for two multisets, found by trying every order of cutting and counting the cuts.
 *
 * It relies on one fact beyond the definition. Draw each part as an edge between its two integers. Round a
 * cycle we can add and subtract 1 alternately until a part vanishes, so a minimum partition has no cycle.
 * Some integer is then a single part, and after cutting that part the same is true of what is left.
 *
 * So every cut joins two subsets that each have one uncut remainder, on opposite sides, and cuts the smaller
 * remainder from the larger. A remainder is as large as its subset's surplus, whichever cuts led to it.
 */
export function fewestPartsOfPair(S: Multiset, T: Multiset, budget: Budget): Part[] {
  const sign = surplusSigns(S, T);
  const fewestCuts = new Uint8Array(sign.length);
  const bestHalf = new Int32Array(sign.length);
  const IMPOSSIBLE = 100;
  for (let subset = 1; subset < sign.length; subset++) {
    if (subset % 256 === 3) budget.check();
    const others = subset & (subset - 1); // Keeping the first integer out of `half` tries each split once.
    if (others === 0) continue;
    let fewest = IMPOSSIBLE;
    for (let half = others; half > 0; half = (half - 1) & others) {
      // −1: the remainders face each other, and we cut. 0: a half is used up. 1: both are on one side.
      const facing = sign[half] * sign[subset ^ half];
      const cuts = fewestCuts[half] + fewestCuts[subset ^ half] - facing;
      if (cuts < fewest && facing <= 0) {
        fewest = cuts;
        bestHalf[subset] = half;
      }
    }
    fewestCuts[subset] = fewest;
  }

  const parts: Part[] = [];
  function cut(subset: number): Remainder | undefined {
    if (bestHalf[subset] === 0) {
      const bit = Math.log2(subset);
      const [side, position] = bit < S.length ? [0, bit] : [1, bit - S.length];
      return { side, position, value: [S, T][side][position] };
    }
    const [a, b] = [cut(subset ^ bestHalf[subset]), cut(bestHalf[subset])];
    if (!a || !b) return a ?? b;
    const [smaller, larger] = a.value <= b.value ? [a, b] : [b, a];
    parts.push({
      value: smaller.value,
      from: a.side === 0 ? [a.position, b.position] : [b.position, a.position],
    });
    return a.value === b.value ? undefined : { ...larger, value: larger.value - smaller.value };
  }
  cut(sign.length - 1);
  return parts;
}
