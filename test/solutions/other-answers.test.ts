import { expect, test } from "vitest";
import { findExercise } from "../../lib/course/exercise/load";
import { gradeAnswer } from "../../lib/course/sandbox/grade-answer";

// Right answers by other methods than the solution's, and mostly slower ones. The checks must not favour one way.
const OTHER_ANSWERS = {
  "count-partitions": `const known = new Map();
    function myPartitionCount(n, most = n) {
      if (n <= 0 || most === 0) return n === 0 ? 1n : 0n;
      const key = n + "," + most;
      if (!known.has(key)) known.set(key, myPartitionCount(n - most, most) + myPartitionCount(n, most - 1));
      return known.get(key);
    }`,
  "assign-parts": `function myAssignment(parts, multiset, owners = []) {
      if (owners.length === parts.length)
        return multiset.every((value, at) => sum(parts.filter((_, part) => owners[part] === at)) === value) ? owners : undefined;
      for (const at of multiset.keys()) {
        const found = myAssignment(parts, multiset, [...owners, at]);
        if (found) return found;
      }
    }`,
  "string-partition": `const cuts = (text) => text === "" ? [[]] : range(text.length).flatMap((at) => cuts(text.slice(at + 1)).map((rest) => [text.slice(0, at + 1), ...rest]));
    const key = (pieces) => [...pieces].sort().join();
    const myCommonPieces = (a, b) => cuts(a).sort((x, y) => x.length - y.length).find((x) => cuts(b).some((y) => key(x) === key(y)));`,
  greedy: `function myGreedy(S, T) {
      const [i, j] = [S, T].map((side) => side.findLastIndex((value) => value > 0n));
      if (i < 0) return [];
      const value = S[i] < T[j] ? S[i] : T[j];
      S[i] -= value; T[j] -= value;
      return [...myGreedy(S, T), { value, from: [i, j] }];
    }`,
  "smallest-related-pair": `const subsets = (side) => range(2 ** side.length).slice(1).map((bits) => range(side.length).filter((at) => bits >> at & 1)).sort((a, b) => b.length - a.length);
    function mySmallestRelated(S, T) {
      const ofT = new Map(subsets(T).map((t) => [sum(t.map((at) => T[at])), t]));
      return subsets(S).map((s) => [s, ofT.get(sum(s.map((at) => S[at])))]).filter(([, t]) => t).sort((a, b) => a.flat().length - b.flat().length)[0];
    }`,
  "exact-solver": `function best(values) {
      let groups = values.length ? [values] : [];
      for (let bits = 1; bits < 2 ** values.length - 1; bits += 2) {
        const group = values.filter((_, at) => bits >> at & 1);
        if (sum(group.map((item) => item.value)) !== 0n) continue;
        const rest = best(values.filter((item) => !group.includes(item)));
        if (rest.length >= groups.length) groups = [group, ...rest];
      }
      return groups;
    }
    function myExactSolver(S, T) {
      const values = [S, T].flatMap((multiset, side) => multiset.map((value, at) => ({ value: side ? -value : value, side, at })));
      const groups = best(values).map((group) => [0, 1].map((side) => group.filter((item) => item.side === side).map(({ at }) => at)));
      return rmpToCip({ multisets: [S, T], groups }).parts;
    }`,
  "two-optima": "const myTiedPair = [[10n, 60n], [30n, 40n]], myTwoOptima = [[30, 10, 30], [40, 20, 10]];",
};

test.each(Object.entries(OTHER_ANSWERS))("%s: another right answer earns full marks", async (id, source) => {
  const { feedback, status } = await gradeAnswer(findExercise(id), { source }, { secretSeed: "other" });
  expect(status, feedback).toBe("passed");
});
