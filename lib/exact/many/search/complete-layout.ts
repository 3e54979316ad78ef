import type { Multiset } from "../../../core/instance";
import { ascending, sum } from "../../../core/integers";
import type { Effort } from "../../effort";
import { FillingTest } from "./filling-test";
import type { Equation, Layout, LayoutVisitor } from "./layouts";
import { fullMask, lowestMember, memberCount, repeatMask } from "./masks";
import { positiveSolution } from "./positive-solution";
import { Scale } from "./scale";
import { MOST_UNKNOWNS, SolutionSpace } from "./solution-space";

/** The exact check grows steeply with the dimension. */
const MOST_DIMENSIONS_CHECKED_EARLY = 4;

/** How far the dealing of the parts to the integers of one multiset has come. */
interface Deal {
  readonly side: number;
  /** The integer whose parts are chosen next. */
  readonly index: number;
  readonly undealt: number;
  /** Parts that were interchangeable with the part before them when this multiset was begun. */
  readonly twins: number;
  /** Of those, the ones that this multiset has not yet told apart. */
  readonly stillTwins: number;
}

/**
 * Tries to extend layouts of two multisets to all the others. Each further integer takes a subset of the
 * parts, which is one more linear equation; once the equations fix every part, only packing is left.
 */
export class LayoutCompleter implements LayoutVisitor {
  private readonly exact: Multiset[];
  private readonly rounded: number[][];
  private readonly scale: Scale;
  /** No part is larger than any multiset's largest integer. */
  private readonly cap: number;
  private readonly root: SolutionSpace;
  private readonly filling: FillingTest;
  private equations: Equation[] = [];
  private unknowns = 0;

  /** `confirm` has the last word on a list of values, and ends the search by returning true. */
  constructor(
    others: readonly Multiset[],
    private readonly size: number,
    private readonly effort: Effort,
    private readonly confirm: (values: bigint[]) => boolean,
  ) {
    this.exact = others.map((multiset) => multiset.toSorted(ascending)).sort((a, b) => b.length - a.length);
    this.scale = new Scale(sum(others[0]));
    this.rounded = this.exact.map((multiset) => this.approximate(multiset));
    this.cap = this.rounded.reduce((cap, integers) => Math.min(cap, integers.at(-1)!), Infinity);
    this.root = new SolutionSpace(size, this.scale);
    this.filling = new FillingTest(effort);
  }

  promising(known: readonly bigint[]): boolean {
    if (this.scale.approximate(known.at(-1)!) > this.cap) return false;
    const missing = this.size - known.length;
    if (missing >= this.rounded[0].length) return true;
    return this.filling.passes(this.rounded, this.approximate(known), missing, this.scale.slack);
  }

  visit({ known, unknowns, equations, twins }: Layout): boolean {
    if (unknowns > MOST_UNKNOWNS) this.effort.giveUp();
    this.effort.spend(10 * this.size);
    const rising = known.toSorted(ascending);
    this.root.reset(this.approximate(rising), this.cap);
    let space: SolutionSpace | undefined = this.root;
    for (const { mask, value } of equations) space = space?.where(mask, this.scale.approximate(value));
    if (!space?.narrow()) return false;
    this.equations = [...equations, ...rising.map((value, at) => ({ mask: 1 << (unknowns + at), value }))];
    this.unknowns = unknowns;
    if (this.refutedExactly(space)) return false;
    return this.beginSide(space, 0, twins | (repeatMask(rising) << unknowns));
  }

  private beginSide(space: SolutionSpace, side: number, twins: number): boolean {
    if (space.dimension === 0 || side === this.exact.length) return this.conclude(space);
    return this.dealNext(space, { side, index: 0, undealt: fullMask(this.size), twins, stillTwins: twins });
  }

  private dealNext(space: SolutionSpace, deal: Deal): boolean {
    const { side, index, undealt } = deal;
    const integers = this.exact[side];
    // The sums are equal, so the last integer's equation follows from the others.
    if (index === integers.length - 1) return this.beginSide(space, side + 1, deal.stillTwins);
    // Of equal integers, the earlier takes the earlier first part.
    const repeated = index > 0 && integers[index] === integers[index - 1];
    const start = repeated ? lowestMember(this.equations.at(-1)!.mask) + 1 : 0;
    const spare = memberCount(undealt) - (integers.length - index - 1);
    return this.extend(space, deal, 0, start, spare, 0, 0);
  }

  /** Tries each way to add up to `spare` parts, from `start` on, to a subset whose sum is from `least` to `most`. */
  private extend(
    space: SolutionSpace,
    deal: Deal,
    subset: number,
    start: number,
    spare: number,
    least: number,
    most: number,
  ): boolean {
    const target = this.rounded[deal.side][deal.index];
    const { slack } = this.scale;
    const available = deal.undealt ^ subset;
    // Of twins, the earlier is dealt first.
    const choices = available & ~(deal.twins & (available << 1)) & (-1 << start);
    for (let rest = choices; rest !== 0; rest &= rest - 1) {
      const part = lowestMember(rest);
      const newLeast = least + space.least[part];
      if (newLeast > target + slack) continue;
      const newMost = most + space.most[part];
      const larger = subset | (1 << part);
      this.effort.spend(3);
      if (newMost >= target - slack && this.give(space, deal, larger)) return true;
      if (spare > 1 && this.extend(space, deal, larger, part + 1, spare - 1, newLeast, newMost)) return true;
    }
    return false;
  }

  private give(before: SolutionSpace, deal: Deal, subset: number): boolean {
    const { side, index, undealt, twins } = deal;
    const space = before.where(subset, this.rounded[side][index]);
    if (!space || (space !== before && !space.narrow())) return false;
    this.equations.push({ mask: subset, value: this.exact[side][index] });
    const stillTwins = deal.stillTwins & ~(subset ^ (subset << 1));
    const next = { side, index: index + 1, undealt: undealt ^ subset, twins, stillTwins };
    const done =
      space.dimension === 0
        ? this.conclude(space)
        : !this.refutedExactly(space) && this.dealNext(space, next);
    this.equations.pop();
    return done;
  }

  /** Next to huge integers, floats cannot tell small parts apart or from zero, so there bigint does the pruning. */
  private refutedExactly({ most, dimension }: SolutionSpace): boolean {
    const { slack } = this.scale;
    if (slack < 0.01 || dimension > MOST_DIMENSIONS_CHECKED_EARLY) return false;
    const blurred = most.subarray(0, this.unknowns).some((value) => value < 1000 * slack);
    return blurred && !positiveSolution(this.size, this.equations, this.effort);
  }

  private conclude(space: SolutionSpace): boolean {
    if (space.dimension === 0) {
      let tolerance = this.scale.slack;
      for (let part = 0; part < this.size; part++) tolerance += space.error[part];
      if (!this.filling.passes(this.rounded, space.constant, 0, tolerance)) return false;
    }
    const values = positiveSolution(this.size, this.equations, this.effort);
    return values !== undefined && this.confirm(values);
  }

  private approximate(values: readonly bigint[]): number[] {
    return values.map((value) => this.scale.approximate(value));
  }
}
