import { planListing } from "../listing/group-list";
import type { DualSimplex } from "../lp/dual-simplex";
import type { Use } from "../lp/primal-simplex";
import { kindsOf, sizeOf } from "../pool";
import type { BoundingRule } from "./branch-and-bound";
import type { Branching } from "./branching";

/** Listing the next size within this many steps costs about as much as a few nodes. */
const CHEAP_LISTING = 3e5;
/** How far below the cutoff a value must be to stay there when the prices are rounded. */
const MARGIN = 1e-3;

/**
 * Bounds by the best prices there are for a list: the duals of its packing linear program. That is slow, but it sees
 * how plentiful groups compete for the same integers. `parent` is a program for a pool and list that include the
 * node's, and `branched` says how the search went on from there.
 */
export function boundByLinearProgram(
  parent: DualSimplex,
  branching: Branching,
  branched?: { readonly on: Use; readonly needed: number },
): BoundingRule {
  return (pool, list, needed, effort) => {
    const program = parent.child(pool, list, effort).solve(needed - MARGIN, effort);
    if (branched) {
      const wasTaken = needed < branched.needed;
      branching.learn?.(branched.on, wasTaken, parent.value - program.value - (wasTaken ? 1 : 0));
    }
    const prices = program.exactPrices();
    if (program.value < needed - MARGIN) return { prices, branchOn: list.groups[0] };

    // A short list leaves much to the unlisted groups, of which the program knows little.
    const shouldList =
      program.usesUnlisted() &&
      list.listedSize < sizeOf(pool) &&
      list.groups.length < kindsOf(pool).length &&
      planListing(pool, list, effort).steps <= CHEAP_LISTING;
    const on = shouldList ? undefined : branching.choose(program.uses());
    const rule = boundByLinearProgram(program, branching, on && { on, needed });
    const branchOn = shouldList ? undefined : (on?.group ?? list.groups[0]);
    return { prices, branchOn, warmStart: { rule, bytes: program.bytes } };
  };
}
