import { type Group, type Pool, integersOf, shorterSide, sizeOf } from "./pool";

/** The two ends that the techniques work to bring together: the most groups found, and the most there can be. */
export class Standings {
  groups: readonly Group[];
  most = Infinity;
  /** Why there can be no more than `most`, as a clause. */
  reason = "";

  constructor(
    pool: Pool,
    private readonly onChange: (standings: Standings) => void,
  ) {
    const size = sizeOf(pool);
    this.groups = size > 0 ? [integersOf(pool)] : [];
    this.limit(shorterSide(pool), "each needs an integer from both multisets");
    this.limit(Math.floor(size / 3), "each needs three integers or more (Lemma 2.8)");
  }

  get settled(): boolean {
    return this.groups.length >= this.most;
  }

  /** Keeps a partition unless it is worse. Accepting ties lets the local search wander. */
  offer(groups: readonly Group[] | undefined): void {
    if (!groups || groups.length < this.groups.length) return;
    this.groups = groups;
    this.onChange(this);
  }

  limit(most: number, reason: string): void {
    if (most >= this.most) return;
    this.most = most;
    this.reason = reason;
    this.onChange(this);
  }
}
