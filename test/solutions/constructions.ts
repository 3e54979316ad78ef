// How a student who follows the hints builds each construct exercise's answer on their own values. Each function
// makes one attempt, with its free choices drawn at random, and an unlucky coincidence may spoil it.
import { range, sum } from "../../lib";

const split = (random, total) => {
  const piece = random.bigint(1n, total - 1n);
  return [piece, total - piece];
};
const pairSums = (S) => range(S.length / 2).map((at) => S[2 * at] + S[2 * at + 1]);

/** Triples with the sum of these elements: carries are undone on each short side until it is as long as the longest. */
function uncarried(names, base) {
  const sides = [..."xyz"].map((side) =>
    names.filter(([first]) => first === side).map((name) => +name.slice(1)),
  );
  const longest = Math.max(...sides.map(({ length }) => length));
  for (const side of sides) while (side.length < longest) side.unshift(...Array(base).fill(side.shift() - 1));
  return range(longest).map((at) => sides.map((side) => side[at]));
}

export const CONSTRUCTIONS = {
  "own-two-optima"({ S }, random) {
    const piece = random.bigint(1n, 49n);
    const optima = [0, 1].map((at) => [piece, ...S.with(at, S[at] - piece)]);
    return { myOwnTiedPair: [S, [piece, sum(S) - piece]], myOwnOptima: optima };
  },
  "own-tight-bounds": ({ S }) => ({
    myOwnLowPair: [S, pairSums(S)],
    myOwnHighPair: [S, [1n, 1n, sum(S) - 2n]],
  }),
  "own-greedy-trap": ({ S }) => ({
    myInOrderTrap: [S, [...S.slice(1), S[0]]],
    myLargestTrap: [S, pairSums(S)],
  }),
  "own-smallest-first"({ S }, random) {
    const [a, b, c, d] = random.shuffled(S.slice(0, 4));
    const T = [...split(random, a + b), ...split(random, c + d), a + c, S[4] + S[5] - a - c];
    return { myDecoyPair: [S, T] };
  },
  "own-common-integer"({ S1 }, random) {
    const common = S1[4];
    const [outer, inner, third] = [[S1[0], S1[3]], [S1[1], S1[2]], split(random, common)];
    return {
      myOwnThree: [S1, [common, ...outer, ...third], [common, ...inner, ...third]],
      myOwnBetterParts: [...outer, ...inner, ...third],
    };
  },
  "own-carries": ({ baseTwo, baseThree }) => ({
    myBaseTwoTriples: uncarried(baseTwo, 2),
    myBaseThreeTriples: uncarried(baseThree, 3),
  }),
  "own-stuck-packing"({ S }, random) {
    const [x, y] = split(random, S[0]);
    const T = [x, y, S[1] + S[2] - x, S[3] + S[4] - y, ...split(random, S[0])];
    return { myOwnStuckPair: [S, T], myOwnPacking: [[[0], [0, 1]]] };
  },
  "own-figure-four-trap"({ S1 }, random) {
    const [a, b, c, d, last] = S1;
    const pieces = split(random, last);
    const others = [
      [a + b, c, d],
      [a, b, c + d],
    ].map((row) => random.shuffled([...row, ...pieces]));
    return { myOwnTrap: [S1, ...others], myOwnFewParts: [a, b, c, d, ...pieces] };
  },
  "own-misprint"({ S }, random) {
    const totals = [S[0], ...pairSums(S.slice(1))];
    return { myOwnMisprintPair: [S, totals.flatMap((total) => split(random, total))] };
  },
};
