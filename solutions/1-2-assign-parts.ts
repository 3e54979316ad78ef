import { type Multiset, ascending, range } from "mcip-kit";

export function myAssignment(parts: Multiset, multiset: Multiset): number[] | undefined {
  // BEGIN SOLUTION
  const largestFirst = range(parts.length).sort((a, b) => ascending(parts[b], parts[a]));
  const room = [...multiset];
  const owners: number[] = [];
  function place(done: number): boolean {
    if (done === parts.length) return room.every((free) => free === 0n);
    const part = largestFirst[done];
    for (let owner = 0; owner < room.length; owner++) {
      // Of several integers with equal room, trying the first is enough.
      if (room[owner] < parts[part] || room.indexOf(room[owner]) < owner) continue;
      room[owner] -= parts[part];
      owners[part] = owner;
      if (place(done + 1)) return true;
      room[owner] += parts[part];
    }
    return false;
  }
  return place(0) ? owners : undefined;
  // END SOLUTION
}

// BEGIN CHECKS
import type { Objection, Random } from "mcip-kit";
import { assignParts, callCheck, defineExercise, plantedInstance, sum, uniformInstance } from "mcip-kit";

function fitting(random: Random, size: number): [Multiset, Multiset] {
  const sizes = [size + 1, Math.ceil(size / 3)];
  const [parts, multiset] = plantedInstance({
    sizes,
    parts: size + 1,
    maxValue: 12,
    seed: random.integer(0, 1e9),
  });
  return [parts, multiset];
}

function doubtful(random: Random, size: number): [Multiset, Multiset] {
  const [parts, multiset] = uniformInstance({
    sizes: [size, Math.ceil(size / 2)],
    seed: random.integer(0, 1e9),
  });
  return random.fraction() < 0.3 ? fitting(random, size) : [parts, multiset];
}

/** Puts each part in turn into the integer that `choose` picks among those with room, and never goes back. */
function fitsAtOnce(
  parts: Multiset,
  multiset: Multiset,
  choose: (rooms: bigint[]) => bigint | undefined,
): boolean {
  const room = [...multiset];
  return parts.every((part) => {
    const at = room.indexOf(choose(room.filter((free) => free >= part)) ?? -1n);
    if (at >= 0) room[at] -= part;
    return at >= 0;
  });
}

/** Eight parts that fit in three integers, but not by the first, last, tightest or loosest fit in any usual order. */
function needingBacktracking(random: Random): [Multiset, Multiset] {
  const rules = [0, -1].flatMap((end) => [
    (rooms: bigint[]) => rooms.at(end),
    (rooms: bigint[]) => rooms.toSorted(ascending).at(end),
  ]);
  for (;;) {
    const drawn = range(8).map(() => random.bigint(200n, 999n));
    const multiset = random.shuffled([drawn.slice(0, 3), drawn.slice(3, 6), drawn.slice(6)].map(sum));
    const parts = random.shuffled(drawn);
    const orders = [parts, parts.toSorted(ascending)].flatMap((order) => [order, order.toReversed()]);
    if (!orders.some((order) => rules.some((rule) => fitsAtOnce(order, multiset, rule))))
      return [parts, multiset];
  }
}

function judge(owners: number[] | undefined, parts: Multiset, multiset: Multiset): Objection {
  if (!owners) {
    const found = assignParts(parts, multiset);
    return found && `There is an assignment, such as [${found.join(", ")}].`;
  }
  if (owners.length !== parts.length) return `There are ${parts.length} parts, and each needs one position.`;
  const stray = owners.find((owner) => multiset[owner] === undefined);
  if (stray !== undefined) return `The multiset has no position ${stray}.`;
  for (const [position, value] of multiset.entries()) {
    const total = sum(parts.filter((_, part) => owners[part] === position));
    if (total !== value) return `The parts given to the ${value} at position ${position} add up to ${total}.`;
  }
}

const assigning = {
  call: "myAssignment",
  returns: { optional: ["number"] },
  steps: 5_000_000,
  unlucky: true,
  judge,
} as const;

export default defineExercise({
  id: "assign-parts",
  chapter: 1,
  kind: "implement",
  title: "Is it an integer partition?",
  difficulty: "medium",
  statement: String.raw`
A bare list of parts does not say which integer each was cut from. Find out: return a list that gives, for each
part in turn, the position (from 0) of its integer in \`multiset\`, so that every integer is the sum of its parts.
If there is no way to do that, return \`undefined\`.

For the parts $2, 2, 3, 3$ and the multiset $\{6, 4\}$ the answer is \`[1, 1, 0, 0]\`. There are at most 8 parts.
`,
  hints: [
    "Putting each part wherever it first fits can fail: try the parts 3, 3, 2, 2, 2 in {6, 6}, in a bad order.",
    "Backtrack. Keep the room left in each integer, try the next part in each that has room, and undo on failure.",
    "When every part is placed, make sure that no room is left over.",
  ],
  checks: [
    callCheck({
      ...assigning,
      title: "Finds an assignment when there is one",
      points: 2,
      examples: [
        [
          [4n, 3n, 3n],
          [6n, 4n],
        ],
        [
          [5n, 4n, 3n, 2n],
          [6n, 8n],
        ],
      ],
      generate: [fitting, fitting, needingBacktracking],
      sizes: [1, 6],
      cases: 9,
    }),
    callCheck({
      ...assigning,
      title: "Tells the possible from the impossible",
      points: 1,
      examples: [
        [[2n], [3n]],
        [[1n, 2n], [3n]],
        [[1n, 2n], [2n]],
        [[1n], [1n, 1n]],
        [
          [2n, 2n, 2n],
          [3n, 3n],
        ],
      ],
      generate: doubtful,
      sizes: [2, 7],
    }),
  ],
});
