import type { Budget } from "../../core/budget";
import type { Selection } from "../../core/selection";
import { sum } from "../../core/integers";
import { OutOfReach } from "../../core/out-of-reach";
import { type Pieces, positionsOf, valuesOf } from "../pieces";

const MOST_INTEGERS_PER_MULTISET = 150;
const MOST_SETS = 500_000;
/** How many integers a set takes from S and from T: the threes, then the fours. */
// prettier-ignore
const SHAPES = [[1, 2], [2, 1], [1, 3], [2, 2], [3, 1]];

/** The collection C of §4: every basic related submultiset of size three or four, as positions. */
export function plainBasicSets(S: Pieces, T: Pieces, budget?: Budget): Selection[] {
  requireListable(Math.max(S.length, T.length), MOST_INTEGERS_PER_MULTISET, "integers in a multiset");
  const sets: Selection[] = [];
  for (const [fromS, fromT] of SHAPES) {
    const subsetsOfT = bySum(subsets(T, fromT), budget);
    for (const xs of subsets(S, fromS)) {
      budget?.check();
      for (const ys of subsetsOfT.get(sumOf(xs)) ?? []) {
        // At these sizes, the only smaller related pair that could hide inside is two equal integers.
        const basic = xs.every((x) => ys.every((y) => x.value !== y.value));
        if (basic) sets.push([positionsOf(xs), positionsOf(ys)]);
      }
      requireListable(sets.length, MOST_SETS, "sets");
    }
  }
  return sets;
}

/** Every way to choose `size` of the pieces from `start` on, in order. */
function* subsets(pieces: Pieces, size: number, start = 0): Generator<Pieces> {
  if (size === 0) return yield [];
  for (let first = start; first < pieces.length; first++) {
    for (const others of subsets(pieces, size - 1, first + 1)) yield [pieces[first], ...others];
  }
}

function bySum(choices: Iterable<Pieces>, budget?: Budget): Map<string, Pieces[]> {
  const groups = new Map<string, Pieces[]>();
  for (const pieces of choices) {
    budget?.check();
    const total = sumOf(pieces);
    if (!groups.has(total)) groups.set(total, []);
    groups.get(total)!.push(pieces);
  }
  return groups;
}

/** As text, because a Map is slow on bigints that agree in their low 64 bits. */
function sumOf(pieces: Pieces): string {
  return sum(valuesOf(pieces)).toString(16);
}

function requireListable(count: number, most: number, things: string): void {
  if (count <= most) return;
  throw new OutOfReach(
    `Listing the basic sets of sizes 3 and 4 is limited to ${most} ${things}, and there are more. ` +
      "Without onStep, rule, order and start, the 5/4 algorithm needs no such list.",
  );
}
