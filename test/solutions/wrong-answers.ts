/** Each wrong answer is made from the solution, and comes with what its feedback must say. */
type WrongAnswer = [mistake: string, make: (solution: string) => string, feedback: RegExp];

/** The solution with one slip. */
function slip(right: string | RegExp, wrong: string) {
  return (solution: string) => solution.replace(right, wrong);
}

/** The solution with other values for some of its constants. */
function values(constants: object) {
  const lines = Object.entries(constants).map(([name, value]) => `var ${name} = ${JSON.stringify(value)};`);
  return (solution: string) => [solution, ...lines].join("\n");
}

/** The solution followed by a statement that changes one of its constants. */
function then(statement: string) {
  return (solution: string) => `${solution}\n${statement}`;
}

const IN_ORDER =
  "export function $1(S, T) { return rmpToCip({ multisets: [S, T], groups: [[range(S.length), range(T.length)]] }).parts; }";

// prettier-ignore
export const WRONG_ANSWERS: Record<string, WrongAnswer[]> = {
  "count-partitions": [
    ["counts ordered sums", () => "const myPartitionCount = (n) => 2n ** BigInt(n - 1);", /partitions of 3 is 3/],
    ["recurses without a table", () => "const myPartitionCount = (n, m = n) => n === 0 ? 1n : n < 0 || m === 0 ? 0n : myPartitionCount(n - m, m) + myPartitionCount(n, m - 1);", /steps/],
    ["counts in floating point", (text) => text.replace("[1n,", "[1,").replace("(0n)", "(0)").replace("ways[n]", "BigInt(ways[n])"), /partitions of 3\d\d/],
  ],
  "own-cut": [
    ["cuts once too often", then("myCommonParts.push(1); myCommonParts[4] -= 1;"), /fewer will do/],
    ["hands in another student's answer", slip('studentId = ""', 'studentId = "Student 17"'), /cannot be grouped/],
  ],
  verifier: [
    ["lets a part be 0", slip("value <= 0n", "value < 0n"), /at least 1/],
    ["looks at two multisets only", slip("left.flat()", "left.slice(0, 2).flat()"), /of S[34] add up/],
    ["compares only the totals", slip("left.flat().every((value) => value === 0n)", "left.every((side) => sum(side) === 0n)"), /add up to/],
  ],
  "assign-parts": [
    ["never backtracks", slip("if (place(done + 1)) return true;", "return place(done + 1);"), /There is an assignment/],
    ["ignores room left over", slip("room.every((free) => free === 0n)", "true"), /add up to 2/],
  ],
  "two-optima": [
    ["reorders one partition", values({ myTwoOptima: [[1, 2, 4], [4, 2, 1]] }), /same multiset/],
    ["gives one that is not minimum", values({ myTwoOptima: [[1, 2, 4], [1, 2, 2, 2]] }), /minimum is 3/],
  ],
  "block-lengths": [
    ["assumes the letter a", slip(/const duplicated = .*/, 'const duplicated = "a";'), /The streaks are/],
    ["forgets repeated lengths", slip("return lengths", "return [...new Set(lengths)]"), /The streaks are/],
  ],
  "string-partition": [
    ["cuts into single letters", () => "const myCommonPieces = (first) => [...first];", /Fewer pieces/],
    ["closes the gap that a piece leaves", slip("}|$", "}$"), /No order of these pieces/],
    ["takes the longest prefix", slip("!best || rest.length + 1 < best.length", "true"), /Fewer pieces/],
  ],
  "own-fingerprints": [
    ["leaves one out", then("myCompleteFingerprints.pop();"), /you account for/],
    ["lists one twice", then("myCompleteFingerprints[0].clones--; myCompleteFingerprints.push({ ...myCompleteFingerprints[0], clones: 1 });"), /fewer will do/],
    ["ignores the linking probe", then("myCompleteFingerprints[0].partials[1] = myCompleteFingerprints[6].partials[1];"), /linking probe/],
  ],
  greedy: [
    ["moves on in one list only", slip("if (leftOfT[j] === 0n)", "else if (leftOfT[j] === 0n)"), /at least 1/],
    ["cuts into ones", slip(/const value = .*/, "const value = 1n;"), /Lemma 2.2/],
    ["takes the minimum in floating point", slip(/const value = .*/, "const value = BigInt(Math.min(Number(leftOfS[i]), Number(leftOfT[j])));"), /✗ Stays exact/],
  ],
  "tight-bounds": [
    ["uses equal multisets", values({ myLowPair: [[1, 2, 3, 4], [1, 2, 3, 4]] }), /in both/],
    ["overlooks equal sums", values({ myHighPair: [[1, 4, 5, 8], [2, 3, 6, 7]] }), /The bound is 7/],
  ],
  "greedy-worst-case": [
    ["stops at three integers", values({ myGreedyTrap: [[1, 2, 4], [2, 4, 1]] }), /less than 9\/5/],
    ["only reorders for largest first", values({ myLargestFirstTrap: [[1, 2, 4], [2, 4, 1]] }), /less than 4\/3/],
  ],
  components: [
    ["relabels one integer, not its component", slip(/labels = labels.map.*/, "labels[S.length + from[1]] = kept;"), /is a component/],
    ["gives values for positions", slip("labels[i] === label)", "labels[i] === label).map((i) => S[i])"), /is a component/],
  ],
  "smallest-related-pair": [
    ["keeps the first subset with each sum", slip("!known || known.length > subset.length + 1", "!known"), /and smaller/],
    ["allows the empty pair", slip("subsets.delete(0n);", ""), /neither of them empty/],
  ],
  "cip-and-rmp": [
    ["does not translate positions", slip("[group[0][i], group[1][j]]", "[i, j]"), /add up to/],
    ["ignores the groups", slip("return groups.flatMap", "return greedy(multisets).parts ?? groups.flatMap"), /are enough/],
  ],
  "own-groups": [
    ["stops one group short", then("myGroups[0] = myGroups.pop().map((side, at) => [...side, ...myGroups[0][at]]);"), /more groups/],
    ["leaves integers out", then("myGroups.pop();"), /which is not S/],
  ],
  "smallest-first-fails": [
    ["gives the paper's first example", values({ mySmallestFirstTrap: [[3, 3, 4], [2, 2, 6]] }), /every other smallest/],
    ["has safe smallest pairs too", values({ mySmallestFirstTrap: [[24, 4, 11, 17], [23, 1, 15, 7, 10]] }), /✓ Some[^]*✗ Every/],
  ],
  "common-integer-trap": [
    ["doubles the paper's", values({ myThreeMultisets: [[12, 10, 2, 6, 6], [12, 10, 2, 8, 4], [12, 8, 4, 6, 6]], myBetterParts: [2, 4, 6, 6, 8, 10] }), /paper's example/],
    ["loses nothing by the common integer", values({ myThreeMultisets: [[9, 1, 6], [9, 2, 5], [9, 3, 4]], myBetterParts: [9, 1, 2, 4] }), /no worse/],
  ],
  "set-partition": [
    ["overlooks an odd total", slip(/if \(total % 2n.*/, ""), /equal sums/],
    ["overlooks a cut integer", slip(/if \(parts.length >.*/, ""), /Your half adds up/],
  ],
  "map-f": [
    ["keeps e = 0", slip("e > 0n", "true"), /✗ Handles triples/],
    ["adds in floating point", slip("sum(S) - sum(T)", "BigInt(Number(sum(S) - sum(T)))"), /✗ Stays exact/],
    ["assumes sides of one size", slip("sizes[0] + sizes[1]", "2 * sizes[0]"), /should be/],
  ],
  "own-matching": [
    ["stops one short", then("myMatchedIntegers.pop();"), /larger one/],
    ["takes a triple twice", then("myMatchedIntegers[0] = myMatchedIntegers[1];"), /share x/],
  ],
  "map-g": [
    ["takes the last integer for e", slip("includes(elementCount)", "includes(partition.multisets[1].length - 1)"), /✗ Handles a missing e/],
    ["finds e by value", slip("positions[1].includes(elementCount)", "positions[1].some((at) => partition.multisets[1][at] === partition.multisets[1][elementCount])"), /✗ Handles a missing e/],
    ["looks only at direct links", slip("!withE?.positions[0].includes(triple)", "!partition.parts.some(({ from }) => from[0] === triple && from[1] === elementCount)"), /not connected/],
  ],
  "small-base": [
    ["overlaps only two triples", values({ myCarryTriples: [[1, 1, 1], [1, 2, 2], [2, 1, 1]] }), /✓ Breaks base 2[^]*✗ Breaks base 3/],
    ["carries into y1, which is taken", values({ myCarryTriples: [[1, 1, 1], [1, 2, 2], [1, 3, 3]] }), /✗ Breaks base 3/],
  ],
  "basic-sets": [
    ["forgets one against three", slip("length < 3)", "length < 2)"), /is missing/],
    ["keeps sets that are not basic", slip(/if \(!s.values.some.*\) sets/, "sets"), /not a basic/],
  ],
  "packing-move": [
    ["lets the two threes overlap", slip("fits(set, [first])", "set !== first"), /share an element/],
    ["never replaces a four", slip("return [...others, first];", "continue;"), /A move leads/],
    ["takes position 0 for none", slip("free !== undefined", "free"), /A move leads/],
  ],
  "five-fourths": [
    ["is only greedy", slip("const { common, rest }", "return greedy(S, T).parts;\n  const { common, rest }"), /more than 5\/4/],
    ["drops the common integers", slip("[...common]", "[]"), /add up to 0/],
    ["does not remove common integers", slip("removeCommonIntegers(S, T)", "{ common: [], rest: [range(S.length), range(T.length)] }"), /more than 5\/4/],
  ],
  "stuck-packing": [
    ["gives a packing that can grow", values({ myStuckPacking: [[[0], [0, 1]]] }), /can improve/],
    ["gives a best packing", values({ myStuckPair: [[3], [1, 2]], myStuckPacking: [[[0], [0, 1]]] }), /No packing is heavier/],
  ],
  "k-greedy": [
    ["keeps greedy's own positions", slip("[...earlier[i].from, j]", "[i, j]"), /names 2 positions/],
    ["assumes three multisets", slip("slice(1)", "slice(1, 3)"), /names 3 positions/],
  ],
  "figure-four": [
    ["is only Figure 3", () => "const myFigureFour = (multisets) => kGreedy(multisets).parts;", /keep only/],
    ["removes each value once", slip("of multisets[0])", "of new Set(multisets[0]))"), /keep only/],
    ["assumes that something remains", slip(/if \(rest\[0\].length.*/, ""), /is empty/],
  ],
  "figure-four-worst-case": [
    ["reorders one multiset three ways", values({ myFigureFourTrap: [[1, 2, 4], [2, 4, 1], [4, 1, 2]], myFewParts: [1, 2, 4] }), /but it makes 3/],
    ["gives parts that do not fit", values({ myFewParts: [2, 8, 10, 11, 36] }), /not a common partition/],
  ],
  "exact-solver": [
    ["is only greedy", slip(/export function (\w+)[^]*/, IN_ORDER), /are enough/],
    ["takes a smallest group first", () => `function myExactSolver(S, T) {
      const values = [...S, ...T.map((value) => -value)], groups = [];
      const subsets = [{ total: 0n, positions: [] }];
      values.forEach((value, at) => subsets.push(...subsets.map((s) => ({ total: s.total + value, positions: [...s.positions, at] }))));
      const used = new Set();
      for (const { positions } of subsets.filter((s) => s.total === 0n).slice(1).sort((a, b) => a.positions.length - b.positions.length)) {
        if (positions.some((at) => used.has(at))) continue;
        positions.forEach((at) => used.add(at));
        groups.push([positions.filter((at) => at < S.length), positions.filter((at) => at >= S.length).map((at) => at - S.length)]);
      }
      return rmpToCip({ multisets: [S, T], groups }).parts;
    }`, /✗ Is optimal on 12/],
  ],
  "lemma-misprint": [
    ["leaves integers over", values({ myMisprintPair: [[3, 500, 500], [1, 2, 200, 400, 400]] }), /obeys it/],
    ["has threes only", values({ myMisprintPair: [[3, 3, 4], [2, 2, 6]] }), /q4 = 0/],
  ],
  "own-two-optima": [
    ["reorders one partition", then("myOwnOptima[1] = myOwnOptima[0].toReversed();"), /same multiset/],
    ["gives one that is not minimum", then("myOwnOptima[1].push(1); myOwnOptima[1][1]--;"), /minimum is 4/],
  ],
  "own-tight-bounds": [
    ["repeats S", then("myOwnLowPair[1] = myOwnLowPair[0];"), /in both/],
    ["overlooks equal sums", then("myOwnHighPair[1] = myOwnLowPair[1];"), /The bound is 8/],
  ],
  "own-greedy-trap": [
    ["lets two totals meet", then("myInOrderTrap[1].splice(1, 0, myInOrderTrap[1].pop());"), /less than 9\/5/],
    ["only reorders for largest first", then("myLargestTrap[1] = myInOrderTrap[1];"), /less than 4\/3/],
  ],
  "own-smallest-first": [
    ["has no decoy", then("myDecoyPair[1][4]++; myDecoyPair[1][5]--;"), /every other smallest/],
    ["has a safe smallest group too", then("const [S, T] = myDecoyPair; T[0] += T[1]; T.splice(1, 1);"), /✓ Some[^]*✗ Every/],
  ],
  "own-common-integer": [
    ["repeats S1", then("myOwnThree[1] = myOwnThree[2] = myOwnBetterParts = myOwnThree[0];"), /no worse/],
    ["gives parts that do not fit", then("myOwnBetterParts[0]++; myOwnBetterParts[1]--;"), /not a common partition/],
  ],
  "own-carries": [
    ["uses the same triples for both bases", then("myBaseThreeTriples = myBaseTwoTriples;"), /✓ Breaks base 2[^]*In base 3/],
    ["uses an element four times", then("myBaseTwoTriples.forEach((triple) => (triple[0] = 1));"), /more than three|listed twice/],
  ],
  "own-stuck-packing": [
    ["gives a packing that can grow", values({ myOwnPacking: [[[0], [4, 5]]] }), /can improve/],
    ["blocks too little", then("const T = myOwnStuckPair[1]; T[2] -= 30; T.push(30);"), /✓ Is stuck[^]*best weight is 3/],
  ],
  "own-figure-four-trap": [
    ["reorders one multiset three ways", then("myOwnFewParts = myOwnTrap[0]; myOwnTrap[1] = myOwnTrap[2] = myOwnTrap[0].toReversed();"), /but it makes 5/],
    ["gives parts that do not fit", then("myOwnFewParts[0]++; myOwnFewParts[1]--;"), /not a common partition/],
  ],
  "own-misprint": [
    ["leaves integers over", then("const T = myOwnMisprintPair[1]; T[5]--; T.push(1);"), /obeys it/],
    ["has threes only", then("const [S] = myOwnMisprintPair; myOwnMisprintPair[1] = [1, S[0] - 1, S[1] + S[2], S[3] + S[4]];"), /q4 = 0/],
  ],
  "settle-debts": [
    ["confuses positions with people", slip("creditors[j]", "j"), /ends with a balance/],
    ["counts 0 as a credit", slip("> 0n", ">= 0n"), /at least 1/],
    ["pays through one person", () => `const myTransfers = (balances) => balances.flatMap((cents, person) =>
      person === 0 || cents === 0n ? [] : [cents > 0n ? { payer: 0, payee: person, cents } : { payer: person, payee: 0, cents: -cents }]);`, /are enough/],
  ],
};
