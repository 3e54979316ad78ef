import { type Group, type Pool, integersOf, shorterSide, sizeOf } from "./pool";

/** What the techniques work to bring together: the incumbent, and an upper bound on the number of groups. */
export class Bounds {
  /** The best partition found so far. */
  incumbent: readonly Group[];
  upperBound = Infinity;
  /** Why there can be no more than `upperBound`, as a clause. */
  reason = "";

  constructor(
    pool: Pool,
    private readonly onChange: (bounds: Bounds) => void,
  ) {
    const size = sizeOf(pool);
    this.incumbent = size > 0 ? [integersOf(pool)] : [];
    this.tighten(shorterSide(pool), "each needs an integer from both multisets");
    this.tighten(Math.floor(size / 3), "each needs three integers or more (Lemma 2.8)");
  }

  get gap(): number {
    return this.upperBound - this.incumbent.length;
  }

  get closed(): boolean {
    return this.gap <= 0;
  }

  /** Keeps a partition unless it is worse. Accepting ties lets the local search wander. */
  offer(groups: readonly Group[] | undefined): void {
    if (!groups || groups.length < this.incumbent.length) return;
    this.incumbent = groups;
    this.onChange(this);
  }

  tighten(most: number, reason: string): void {
    if (most >= this.upperBound) return;
    this.upperBound = most;
    this.reason = reason;
    this.onChange(this);
  }
}
