import fc from "fast-check";
import { expect, test } from "vitest";
import { assembleFingerprints, scoreAssembly, simulateFingerprints } from "../../lib/applications";

const list = (text) =>
  text.split(" ").map((entry) => ({ bits: entry.split(":")[0], weight: BigInt(entry.split(":")[1]) }));
const run = (probes, text) => ({ probes: [...probes], fingerprints: list(text) });

function expectToExplain(probes, complete, runs) {
  for (const { probes: used, fingerprints } of runs) {
    const seen = new Map();
    for (const { bits, weight } of complete) {
      const partial = used.map((probe) => bits[probes.indexOf(probe)]).join("");
      seen.set(partial, (seen.get(partial) ?? 0n) + weight);
    }
    expect(seen).toEqual(new Map(fingerprints.map(({ bits, weight }) => [bits, weight])));
  }
}

test("assembleFingerprints joins partial fingerprints by their weights, wherever the linking probe stands", () => {
  const assembly = assembleFingerprints([run("LA", "00:5 01:1 01:1 11:4"), run("BL", "00:2 10:5 01:1 11:3")]);
  expect(assembly).toMatchObject({
    probes: ["L", "A", "B"],
    linkingProbes: ["L"],
    lowerBound: 4,
    optimal: true,
    stopped: "proven",
  });
  expect(assembly.fingerprints).toEqual(list("001:5 010:2 110:1 111:3"));
});

test("an assembly reproduces every simulated run, and its bound never passes the truth", () => {
  const options = fc.record({
    species: fc.integer({ min: 1, max: 7 }),
    runs: fc.integer({ min: 2, max: 4 }),
    linkingProbes: fc.nat(2),
    seed: fc.nat(),
  });
  fc.assert(
    fc.property(options, (each) => {
      const { probes, truth, runs } = simulateFingerprints(each);
      expect(new Set(truth.map(({ bits }) => bits)).size).toBe(each.species);
      expectToExplain(probes, truth, runs);
      const assembly = assembleFingerprints(runs);
      expectToExplain(assembly.probes, assembly.fingerprints, runs);
      expect(assembly.lowerBound).toBeLessThanOrEqual(truth.length);
      if (assembly.optimal) expect(assembly.size).toBeLessThanOrEqual(truth.length);
    }),
    { numRuns: 50 },
  );
});

test("simulateFingerprints depends on its seed alone, and refuses more species than patterns", () => {
  expect(simulateFingerprints({ seed: 4 })).toEqual(simulateFingerprints({ seed: 4 }));
  expect(simulateFingerprints({ seed: 4 })).not.toEqual(simulateFingerprints({ seed: 5 }));
  expect(() => simulateFingerprints({ species: 257 })).toThrow("at most 256 species");
});

test("scoreAssembly counts what a smaller explanation gets wrong", () => {
  const assembly = assembleFingerprints([run("A", "0:5 1:3"), run("B", "0:5 1:3")]);
  expect(scoreAssembly(assembly, { probes: ["B", "A"], truth: list("00:2 10:3 01:3") })).toEqual({
    kind: "fingerprint-score",
    trueCount: 3,
    foundCount: 2,
    recovered: 1,
    exact: 0,
    clones: 8n,
    correctClones: 2n,
    missed: list("10:3 01:3"),
    invented: list("11:3"),
  });
});

test.each([
  [
    [run("LA", "00:5 10:2"), run("LB", "00:4 10:3")],
    'group with L = 0 add up to 5 in run "1" and to 4 in run "2": a difference of 1',
  ],
  [
    [run("LA", "00:5 10:2"), run("LB", "00:5")],
    'group with L = 1 add up to 2 in run "1" and to 0 in run "2"',
  ],
  [[run("LA", "00:1"), run("LA", "00:1"), run("LB", "00:1")], 'The probe "A" is in 2 of the 3 runs'],
  [[run("LA", "0:1"), run("LB", "00:1")], "a 0 or 1 for each of the 2 probes"],
  [[run("LA", "00:0"), run("LB", "00:1")], "must be at least 1"],
  [[run("LA", "00:1")], "at least two runs"],
])("assembleFingerprints refuses bad runs %#, saying why", (runs, message) => {
  expect(() => assembleFingerprints(runs)).toThrow(message);
});
