import type { Random } from "../../../core/random";
import type { Use } from "../lp/primal-simplex";
import type { Group } from "../pool";

/** Decides which of the groups in a fractional packing to branch on. */
export interface Branching {
  choose(uses: readonly Use[]): Use | undefined;
  /** Hears by how much the bound fell when a chosen group was taken, or struck off. */
  learn?(use: Use, wasTaken: boolean, loss: number): void;
}

/** The loss expected of a group that has not been branched on yet. It is high, so that each gets its turn. */
const FIRST_PSEUDOCOST = 0.1;
const DIVING_NOISE = 0.3;

/** For finding a partition: follows the program, by taking a group that it uses almost wholly. */
export function diving(random: Random): Branching {
  return {
    choose: (uses) => bestOf(candidates(uses), ({ amount }) => amount + DIVING_NOISE * random.fraction()),
  };
}

/**
 * For a proof: takes the group that should lower the bound most on both branches, judging by what it did before.
 * These are pseudocosts (Bénichou and others, 1971), with Achterberg's product rule (2007).
 */
export function pseudocosts(): Branching {
  const histories = new Map<Group, { loss: number; times: number }[]>();
  const newHistory = (): { loss: number; times: number } => ({ loss: FIRST_PSEUDOCOST, times: 1 });
  /** How far a branch moves the amount of the group. */
  const change = ({ amount }: Use, taken: boolean): number => (taken ? 1 - (amount % 1) : amount);

  function expectedLoss(use: Use, taken: boolean): number {
    const { loss, times } = histories.get(use.group)?.[Number(taken)] ?? newHistory();
    return Math.max(1e-4, (change(use, taken) * loss) / times);
  }

  return {
    choose: (uses) => bestOf(candidates(uses), (use) => expectedLoss(use, true) * expectedLoss(use, false)),
    learn(use, wasTaken, loss) {
      if (!isFractional(use)) return;
      if (!histories.has(use.group)) histories.set(use.group, [newHistory(), newHistory()]);
      const history = histories.get(use.group)![Number(wasTaken)];
      history.loss += loss / change(use, wasTaken);
      history.times++;
    },
  };
}

/** The smallest of the groups that are used in fractions. Small groups are scarce, so deciding on them matters most. */
function candidates(uses: readonly Use[]): readonly Use[] {
  const open = uses.some(isFractional) ? uses.filter(isFractional) : uses;
  const smallest = Math.min(...open.map(({ group }) => group.length));
  return open.filter(({ group }) => group.length === smallest);
}

function isFractional({ amount }: Use): boolean {
  return Math.abs(amount - Math.round(amount)) > 1e-4;
}

function bestOf(uses: readonly Use[], score: (use: Use) => number): Use | undefined {
  const scores = uses.map(score);
  return uses[scores.indexOf(Math.max(...scores))];
}
