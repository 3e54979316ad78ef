import type { CommonPartition, Part } from "../core/common-partition";
import { cutInOrder } from "../core/cut-in-order";
import type { Instance } from "../core/instance";
import { range, sum } from "../core/integers";
import { Random } from "../core/random";
import { rmpToCip } from "../core/related-partition";
import type { TripleReduction } from "../reductions/reduce-triples";
import type { Case } from "./claim";
import { memoize } from "./evidence";
import { withinLimits } from "./limit";
import { greedyRun } from "./quantities/algorithms";
import { optimum } from "./quantities/optimum";
import { partitionQuantities } from "./quantities/partition";
import { cutByMatching } from "./quantities/triples";
import { soundPartition } from "./soundness";

/** Past this many integers, each further partition costs a noticeable time. */
const MOST_INTEGERS_FOR_SEVERAL = 20_000;
const MOST_TRIPLES_FOR_EVERY_SUBSET = 12;

/** One case for each partition on which to try a statement about any CIP: the user's own, or good and poor ones. */
export const anyPartition = memoize((evidence): Case[] => {
  const { multisets, given, size } = evidence;
  const caseOf = (label: string, partition: CommonPartition): Case => ({
    label,
    quantities: partitionQuantities(soundPartition(multisets, partition, label)),
  });
  if (given.partition) return [caseOf("your partition", given.partition)];
  const greedy = greedyRun(evidence).partition;
  if (size > MOST_INTEGERS_FOR_SEVERAL) return [caseOf("greedy", greedy)];

  const random = new Random(1);
  const makers: Record<string, () => CommonPartition | undefined> = {
    "the best partition found": () => optimum(evidence).partition,
    greedy: () => greedy,
    "greedy in a shuffled order": () => ({ multisets, parts: cutShuffled(multisets, random) }),
    "greedy with every part halved": () => ({
      multisets,
      parts: greedy.parts.flatMap(({ value, from }) => halves(value).map((half) => ({ value: half, from }))),
    }),
    "every integer halved, then shuffled": () => ({ multisets, parts: cutHalves(multisets, random) }),
    "from the largest matching found": () => given.reduction && cutByMatching(evidence).partition,
    "the partition hardest on g": () => given.reduction && hardestOnG(given.reduction),
  };
  return Object.entries(makers).flatMap(([label, make]) => {
    const partition = withinLimits(make);
    return partition && !(partition instanceof Error) ? [caseOf(label, partition)] : [];
  });
});

function halves(value: bigint): bigint[] {
  return value === 1n ? [value] : [value / 2n, value - value / 2n];
}

function cutShuffled(multisets: Instance, random: Random): Part[] {
  return cutInOrder(
    multisets,
    multisets.map(({ length }) => random.shuffled(range(length))),
  );
}

/** Unlike greedy's, the graph of this partition usually has cycles. */
function cutHalves(multisets: Instance, random: Random): Part[] {
  const pieces = multisets.map((multiset) =>
    multiset.flatMap((integer, position) => halves(integer).map((value) => ({ value, position }))),
  );
  const parts = cutShuffled(
    pieces.map((side) => side.map(({ value }) => value)),
    random,
  );
  return parts.map(({ value, from }) => ({ value, from: from.map((at, side) => pieces[side][at].position) }));
}

/**
 * Tries every set of triples that g could keep: those whose sum is also a sum of different elements.
 * If one of them is no matching, which takes a base below 4, gives a partition that cuts it off from e.
 */
function hardestOnG({ members, elements, multisets }: TripleReduction): CommonPartition | undefined {
  if (members.length > MOST_TRIPLES_FOR_EVERY_SUBSET) return undefined;
  const [S, T] = multisets;
  for (let subset = 1; subset < 2 ** S.length; subset++) {
    const inS = range(S.length).filter((position) => subset & (1 << position));
    if (new Set(inS.flatMap((position) => members[position])).size === 3 * inS.length) continue;
    let left = sum(inS.map((position) => S[position]));
    // Each power is larger than all the smaller ones together, so taking the largest that fits is the only way.
    const inT: number[] = [];
    for (let position = elements.length - 1; position >= 0; position--) {
      if (T[position] > left) continue;
      left -= T[position];
      inT.push(position);
    }
    if (left > 0n) continue;
    const rest = [inS, inT].map((taken, side) =>
      range(multisets[side].length).filter((at) => !taken.includes(at)),
    );
    return rmpToCip({ multisets, groups: [[inS, inT], rest] });
  }
  return undefined;
}
