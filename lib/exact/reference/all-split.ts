import type { Budget } from "../../core/budget";
import type { Part } from "../../core/common-partition";
import type { Instance } from "../../core/instance";
import { range } from "../../core/integers";
import { type System, positiveSolution, withEquation } from "./equations";

/**
 * A common partition of exactly `count` parts in which every integer is split, given that no fewer parts do.
 * With no whole integer to start from, the values are unknowns. We try every way to deal them out to the
 * integers, and each integer adds one equation: its parts add up to it.
 */
export function splitEveryInteger(multisets: Instance, count: number, budget: Budget): Part[] | undefined {
  const owners = range(count).map(() => multisets.map(() => 0));
  let steps = 0;

  /** `runs` are the parts that this multiset has yet to deal out; parts in one run are so far alike. */
  function deal(side: number, position: number, runs: Runs, dealt: Runs, system: System): Part[] | undefined {
    if (side === multisets.length) {
      return positiveSolution(system, count)?.map((value, part) => ({ value, from: [...owners[part]] }));
    }
    const integersLeft = multisets[side].length - position;
    if (integersLeft === 0) return deal(side + 1, 0, dealt, [], system);
    const most = runs.flat().length - 2 * (integersLeft - 1);
    for (const taken of prefixes(runs, integersLeft === 1 ? most : 2, most)) {
      if (steps++ % 256 === 0) budget.check();
      const coefficients = new Array<number>(count).fill(0);
      for (const run of taken) {
        for (const part of run) {
          coefficients[part] = 1;
          owners[part][side] = position;
        }
      }
      const narrowed = withEquation(system, { coefficients, total: multisets[side][position] });
      if (!narrowed) continue;
      const rest = runs.map((run, index) => run.slice(taken[index].length));
      const found = deal(
        side,
        position + 1,
        rest,
        [...dealt, ...taken.filter((run) => run.length)],
        narrowed,
      );
      if (found) return found;
    }
    return undefined;
  }
  return deal(0, 0, [range(count)], [], []);
}

type Runs = readonly (readonly number[])[];

/** Every way to take the first few of each run, from `least` to `most` in all. */
function prefixes(runs: Runs, least: number, most: number): Runs[] {
  const ways: Runs[] = [];
  function extend(taken: Runs, size: number, available: number): void {
    if (size + available < least) return;
    if (taken.length === runs.length) return void ways.push(taken);
    const run = runs[taken.length];
    for (let length = 0; length <= run.length && size + length <= most; length++) {
      extend([...taken, run.slice(0, length)], size + length, available - run.length);
    }
  }
  extend([], 0, runs.flat().length);
  return ways;
}
