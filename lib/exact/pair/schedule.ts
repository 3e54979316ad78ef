import type { Effort } from "../effort";
import type { Bounds } from "./bounds";

export interface Technique {
  /** Works for about this many steps. */
  takeTurn(steps: number): void;
  /** Whether it is worth its full share even while it has nothing to show. */
  isPromising(): boolean;
}

const FIRST_SHARE = 100_000;
/** Up to this share a round is short, so shares grow fast and are equal. */
const SHORT_ROUND = 8e6;
const LOWEST_WEIGHT = 1 / 16;
const STEPS_PER_ROUND = 1000;

/**
 * An algorithm portfolio (Gomes and Selman, 2001). No one technique suits every instance, and it is hard to tell
 * beforehand which will. So they take turns, with a share of steps that grows from round to round. Once rounds are
 * long, a turn that narrows nothing halves that technique's part of the share.
 */
export class Schedule {
  private share = FIRST_SHARE;
  private readonly weights: number[];

  constructor(
    private readonly techniques: readonly Technique[],
    private readonly bounds: Bounds,
    private readonly effort: Effort,
  ) {
    this.weights = techniques.map(() => 1);
  }

  playRound(): void {
    const { bounds, weights, share } = this;
    this.effort.spend(STEPS_PER_ROUND);
    this.techniques.forEach((technique, at) => {
      if (bounds.closed) return;
      if (technique.isPromising()) weights[at] = 1;
      const gap = bounds.gap;
      technique.takeTurn(share * weights[at]);
      if (bounds.gap < gap) weights[at] = 1;
      else if (share > SHORT_ROUND) weights[at] = Math.max(LOWEST_WEIGHT, weights[at] / 2);
    });
    this.share = Math.min(share * (share > SHORT_ROUND ? 2 : 3), Number.MAX_SAFE_INTEGER);
  }
}
