import { expect, test } from "vitest";
import { simulateFingerprints } from "../../lib/applications";
import { readFingerprintRuns, writeFingerprintRuns } from "../../lib/io";

const RUNS = [
  {
    name: "Run 1",
    probes: ["L", "A"],
    fingerprints: [
      { bits: "01", weight: 1200n },
      { bits: "10", weight: 3n },
    ],
  },
  {
    name: "Run 2",
    probes: ["L", "B"],
    fingerprints: [
      { bits: "00", weight: 1200n },
      { bits: "11", weight: 3n },
    ],
  },
];

test.each([
  [["run,L,A,B,weight\nRun 1,0,1,,1200\nRun 1,1,0,,3\nRun 2,0,,0,1200\nRun 2,1,,1,3"]],
  [
    [
      "Title\n\nRun;Count;L;A;B;notes\nRun 1;1.200;0;1\n;3;1,0;0;;odd\n;0;1;1\nRun 2;1200;0;;0\n;3;1;;1\nTotal;2406",
    ],
  ],
  [["First\nL,A,weight\n0,1,1200\n1,0,3\n\nSecond\nL,B,weight\n0,0,1200\n1,1,3"]],
  [["L A weight\n0 1 1200\n1 0 3", "L\tB\tclones\n0\t0\t1200\n1\t1\t3"]],
])("readFingerprintRuns(...%j) gives both runs", (inputs) =>
  expect(readFingerprintRuns(...inputs)).toEqual(RUNS),
);

test("columns of bit strings give linking probes and each run's own", () => {
  expect(readFingerprintRuns("run,linking,bits,weight\nx,01,1,5\ny,01,00,5")).toEqual([
    { name: "x", probes: ["linking.1", "linking.2", "x.1"], fingerprints: [{ bits: "011", weight: 5n }] },
    {
      name: "y",
      probes: ["linking.1", "linking.2", "y.1", "y.2"],
      fingerprints: [{ bits: "0100", weight: 5n }],
    },
  ]);
});

test("readFingerprintRuns reads back what writeFingerprintRuns writes", () => {
  const { runs } = simulateFingerprints({ species: 30, runs: 4 });
  expect(readFingerprintRuns(writeFingerprintRuns(runs))).toEqual(runs);
});

test.each([
  ["L,A\n0,1", 'there is no header with a column called "weight"'],
  ["L,A,weight", "this header has no fingerprints under it"],
  ["L,A,weight\n0,2,5", 'Line 2, column 3 (cell B2): "2" is not 0 or 1.'],
  ["L,A,weight\n0,1,2.5", '(cell C2): "2.5" is not a whole number'],
  ["L,A,weight\n0,1,", "(cell C2): the weight is missing"],
  ["L,A,weight\n0,1,1,200", "(cell D2): this cell has no column name"],
  ["L,L,weight\n0,1,5", 'the column "L" appears twice'],
  ["L,A,weight\n0,1,5\n1,,5", '(cell B3): this row has other bits under "A" than line 2'],
  ["run,linking,bits,weight\nx,10,1,5\nx,1,1,5", "A spreadsheet drops leading zeros"],
])("readFingerprintRuns(%j) says %s", (text, message) =>
  expect(() => readFingerprintRuns(text)).toThrow(message),
);
