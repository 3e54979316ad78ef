import fc from "fast-check";
import { expect, test } from "vitest";
import {
  compareStringPartitions,
  findStringCase,
  solveStringPartition,
  stringsToInstance,
} from "../../lib/applications";
import { Random } from "../../lib/core";

function expectCommonPartition({ strings, blocks, size }) {
  expect(size).toBe(blocks.length);
  strings.forEach((string, side) => {
    let covered = "";
    for (const { text, from } of blocks.toSorted((a, b) => a.from[side] - b.from[side])) {
      expect(from[side]).toBe([...covered].length);
      covered += text;
    }
    expect(covered).toBe(string);
  });
}

/** From the definition: every way to cut one string, against every way to cut the other. */
function fewestBlocks(a, b) {
  const cuts = (text) =>
    text === ""
      ? [[]]
      : [...text].flatMap((_, at) =>
          cuts(text.slice(at + 1)).map((rest) => [text.slice(0, at + 1), ...rest]),
        );
  const ofB = new Set(cuts(b).map((blocks) => blocks.sort().join()));
  return Math.min(
    ...cuts(a)
      .filter((blocks) => ofB.has(blocks.sort().join()))
      .map(({ length }) => length),
  );
}

const anagrams = (symbols) =>
  fc.tuple(symbols, fc.nat()).map(([list, seed]) => {
    const random = new Random(seed);
    return [random.shuffled(list).join(""), random.shuffled(list).join("")];
  });

test("solveStringPartition cuts the paper's example into aaa, bbb, ccc", () => {
  expect(solveStringPartition("aaabbbccc", "bbbaaaccc").blocks.map(({ text }) => text)).toEqual([
    "aaa",
    "bbb",
    "ccc",
  ]);
});

test("solveStringPartition finds as few blocks as trying every cut", () => {
  const symbols = fc.array(fc.constantFrom("a", "b", "c"), { minLength: 1, maxLength: 10, size: "max" });
  fc.assert(
    fc.property(anagrams(symbols), ([a, b]) => {
      const found = solveStringPartition(a, b);
      expectCommonPartition(found);
      expect([found.size, found.optimal]).toEqual([fewestBlocks(a, b), true]);
    }),
  );
});

test("solveStringPartition counts symbols, not code units", () => {
  expectCommonPartition(solveStringPartition("🧬a🧪", "a🧪🧬"));
});

test("solveStringPartition with no time gives a valid partition that it does not call optimal", () => {
  const random = new Random(1);
  const [a, b] = [0, 1].map(() => random.shuffled([..."abcd".repeat(20)]).join(""));
  const found = solveStringPartition(a, b, { timeLimit: 0 });
  expectCommonPartition(found);
  expect(found.lowerBound).toBeLessThan(found.size);
  expect([found.optimal, found.stopped]).toEqual([false, "time"]);
});

test("stringsToInstance gives the lengths of the runs", () => {
  expect(stringsToInstance("aaaXaaaYaaaa", "aaYaaXaaaaaa")).toEqual([
    [3n, 3n, 4n],
    [2n, 2n, 6n],
  ]);
});

test("compareStringPartitions says agree exactly when MCIP leads to a smallest partition", () => {
  const symbols = fc
    .tuple(fc.integer({ min: 2, max: 7 }), fc.nat(3))
    .map(([n, m]) => [..."a".repeat(n), ..."XYZ".slice(0, m)]);
  fc.assert(
    fc.property(anagrams(symbols), ([a, b]) => {
      const { viaMcip, solution, agree } = compareStringPartitions(a, b);
      expectCommonPartition(viaMcip);
      expect(viaMcip.size).toBeLessThanOrEqual(solution.size + a.replaceAll("a", "").length);
      expect(agree).toBe(viaMcip.size === fewestBlocks(a, b));
    }),
  );
});

test("findStringCase finds a case with all three sizes equal, and one in which MCIP misleads", () => {
  const same = findStringCase({ agree: true });
  const fewest = fewestBlocks(...same.strings);
  expect([same.solution.size, same.viaMcip.size]).toEqual([fewest, fewest]);
  const other = findStringCase({ agree: false });
  expect(other.viaMcip.size).toBeGreaterThan(fewestBlocks(...other.strings));
});

test.each([
  ["aab", "abb", 'the first has 2 of "a" and the second 1'],
  ["aabb", "abab", '"a" and "b" both do'],
  ["ab", "ba", "none does"],
  ["", "", "must hold at least one symbol"],
  ["a".repeat(201), "a".repeat(201), "at most 200"],
])("compareStringPartitions refuses bad pair %#", (a, b, message) => {
  expect(() => compareStringPartitions(a, b)).toThrow(message);
});
