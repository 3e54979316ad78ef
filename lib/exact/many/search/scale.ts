/**
 * The search prunes in floating point, which is many times faster than bigint. It rules a case out only when
 * rounding cannot be the reason, and whatever it lets through is confirmed exactly.
 */
export class Scale {
  readonly total: number;
  /** More than the error of `approximate`, and of adding up thirty of its results. */
  readonly slack: number;
  private readonly shift: bigint;

  constructor(total: bigint) {
    this.shift = BigInt(Math.max(0, total.toString(2).length - 60));
    this.total = this.approximate(total);
    this.slack = this.total * ROUNDING;
  }

  approximate(value: bigint): number {
    return Number(this.shift === 0n ? value : value >> this.shift);
  }
}

/** A generous bound on the relative error of a few dozen operations, each of which errs by 2^-53 at most. */
export const ROUNDING = 2 ** -46;
