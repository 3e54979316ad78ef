import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as kit from "../../lib";
import { present } from "../../lib/figures/present";
import { SCENE_WIDTH } from "../../lib/figures/scene";
import { shortInteger } from "../../lib/figures/text";
import { bundleOf } from "../../lib/jupyter/bundle";
import { viewText } from "../../lib/jupyter/show";

const PLANKS = [
  [3, 3, 4],
  [2, 2, 6],
];
const TRIPLES = [
  ["x1", "y1", "z1"],
  ["x1", "y2", "z2"],
];
const MARKUP = '<a href="x">$y$</a>';

const boxesOf = (figure) => figure.data.find(({ base }) => base);
const labelsOf = (figure) => figure.data.filter(({ mode }) => mode === "text").flatMap(({ text }) => text);

/** Each figure that a pair of multisets can be drawn in. */
function figuresOf(instance) {
  const partition = kit.fiveFourths(instance);
  return [
    kit.instanceFigure(instance),
    kit.partitionFigure(partition),
    kit.partitionFigure(partition, { colorBy: "component" }),
    kit.comparisonFigure({ one: partition, other: kit.greedy(instance) }),
    kit.componentGraph(partition),
    kit.groupsFigure(kit.cipToRmp(partition)),
    kit.greedyFigure(instance),
    kit.kGreedyFigure(instance),
    kit.packingFigure(instance),
  ];
}

function expectSound(figure) {
  expect(figure.layout.title.text).toMatch(/\w/);
  expect((figure.layout.xaxis.title ?? figure.layout.annotations[0]).text).toMatch(/\w/);
  expect(figure.description).toMatch(/\w\W* \w/);
  expect(figure.layout.height).toBeLessThan(1600);
  // A bigint would throw here, and NaN would turn into null unnoticed.
  const json = JSON.stringify(figure, (_, value) => (Number.isNaN(value) ? "NaN" : value));
  expect(json).not.toMatch(/NaN|undefined|Infinity/);
  expect(labelsOf(figure).filter((label) => /\d{12}/.test(label))).toEqual([]);
  const { base = [], x } = boxesOf(figure) ?? {};
  expect(base.filter((left, at) => left < -2 || left + x[at] > SCENE_WIDTH + 2)).toEqual([]);
}

test("every figure of a random instance is titled, described and inside its frame", () => {
  const size = fc.integer({ min: 3, max: 9 });
  fc.assert(
    fc.property(size, size, fc.constantFrom(10n, 1000n, 4n ** 90n), fc.nat(), (m, n, maxValue, seed) => {
      figuresOf(kit.uniformInstance({ sizes: [m, n], maxValue, seed })).forEach(expectSound);
    }),
    { numRuns: 25 },
  );
});

test.each([100, 5000])("figures of %i + as many integers are summarised, or stay small", (size) => {
  for (const figure of figuresOf(kit.uniformInstance({ sizes: [size, size], maxValue: 10 ** 6 }))) {
    expectSound(figure);
    expect(JSON.stringify(figure).length).toBeLessThan(100_000);
  }
});

test("the reduction's figures stay legible when its integers pass 4^90", () => {
  const triples = kit.randomTriples({ sizes: [30, 30, 30], count: 60 });
  const reduction = kit.reduceTriples(triples);
  [kit.triplesFigure(triples), kit.digitsFigure(reduction), ...figuresOf(reduction.multisets)].forEach(
    expectSound,
  );
});

test("partitionFigure gives a part the same colour and width in every row, in proportion to its value", () => {
  const { x, y, marker, hovertext } = boxesOf(kit.partitionFigure(kit.solve([...PLANKS, [1, 9]])));
  const rows = [...new Set(y)].map((row) =>
    kit
      .range(x.length)
      .filter((at) => y[at] === row)
      .map((at) => `${marker.color[at]} ${x[at]}`)
      .sort(),
  );
  expect(rows).toEqual([rows[0], rows[0], rows[0]]);
  for (const [at, width] of x.entries())
    expect(width / parseInt(hovertext[at])).toBeCloseTo(x[0] / parseInt(hovertext[0]), 0);
});

describe("what a reader's own code returns", () => {
  const parts = [[3, 0, 2], [3, 1, 2], [2, 2, 0], [2, 2, 1]].map(([value, ...from]) => ({ value, from })); // prettier-ignore
  const groups = [[[0, 1], [2]], [[2], [0, 1]]]; // prettier-ignore
  const words = (value) => viewText(present(value));

  test("is drawn from plain numbers, as the kit's own is", () => {
    const own = { multisets: PLANKS, parts };
    const checked = kit.toCommonPartition(PLANKS, parts);
    expect(present(own)).toEqual(kit.partitionFigure(checked));
    expect(kit.componentGraph(own)).toEqual(kit.componentGraph(checked));
    expect(kit.comparisonFigure({ own })).toEqual(kit.comparisonFigure({ own: checked }));
    expect(present({ multisets: PLANKS, groups })).toEqual(kit.groupsFigure(kit.cipToRmp(checked)));
  });

  test.each([
    [{ parts: parts.slice(1) }, "not a common partition. The parts of the 3 at position 0 of S add up to 0"],
    [{ parts: [...parts, { value: 0, from: [0, 0] }] }, "Part 5 is 0, but it must be at least 1"],
    [{ parts: [2, 2, 3, 3] }, "For bare values, use partitionWithValues"],
    [
      { groups: groups.slice(1) },
      "Not a partition into groups with equal sums. Position 0 of S is in no group",
    ],
    [{ groups: [...groups, groups[0]] }, "Group 3 takes position 0 of S, which is taken"],
    [{ groups: [[[0], [2]]] }, "Group 1 has unequal sums: 3 and 6"],
    [{ groups: [[[3, 3], [6]]] }, "A group lists positions, not values"],
  ])("%j is told its fault", (fields, fault) => {
    expect(words({ multisets: PLANKS, ...fields })).toContain(fault);
  });

  test("groupsFigure lets groups overlap, but marks one whose sums differ", () => {
    const figure = (groups) => kit.groupsFigure({ multisets: PLANKS, groups });
    expect(figure([...groups, groups[0]]).description).toMatch(/^3 groups with equal sums. The groups are/);
    expect(labelsOf(figure([[[0], [2]]]))).toContain("✗ sums 3, 6");
  });
});

test("show never throws, whatever the value claims to be", () => {
  const key = fc.constantFrom("kind", "multisets", "parts", "groups", "sets", "triples", "data", "layout");
  const values = [fc.constantFrom("figure", "panel", "verification", "settlement", PLANKS, 1n, NaN, null)];
  fc.assert(
    fc.property(fc.anything({ key, values, withMap: true, withTypedArray: true }), (value) => {
      expect(bundleOf(present(value))["text/plain"]).toBeTypeOf("string");
    }),
    { numRuns: 300 },
  );
  const loop = { data: [], layout: {} };
  loop.data.push(loop);
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect([loop, [loop], proxy].map((value) => present(value).kind)).toEqual(["panel", "panel", "panel"]);
  expect(present([[1, 2], [3, 4]]).text).toBe("[ [ 1, 2 ], [ 3, 4 ] ]"); // prettier-ignore
});

test("huge integers that differ by 1 get different labels", () => {
  const huge = 4n ** 90n;
  const labels = labelsOf(kit.instanceFigure([huge, huge + 1n], [2n * huge + 1n]));
  expect(labels).toEqual(expect.arrayContaining(["≈1.5×10⁵⁴", "≈1.5×10⁵⁴ + 1"]));
});

test("greedyFigure has a stop for the start and for each cut, and opens on the last", () => {
  const [slider] = kit.greedyFigure(PLANKS).layout.sliders;
  const cuts = kit.greedy(PLANKS).parts.length;
  expect([slider.steps.length, slider.active]).toEqual([cuts + 1, cuts]);
});

test("chargingFigure charges double for a three that only one set blocks", () => {
  const { description } = kit.chargingFigure([6, 18, 20, 20, 23, 37, 40], [2, 4, 19, 29, 35, 36, 39]);
  expect(description).toContain("charged 4, 3;");
});

test("claimMap with a focus boxes only what that claim rests on", () => {
  const boxed = boxesOf(kit.claimMap({ focus: "2.6" })).hovertext.map((text) => text.split(":")[0]);
  expect(boxed).toEqual(["Lemma 2.2", "Lemma 2.4", "Lemma 2.5", "Lemma 2.6"]);
});

describe("a user's text stays text", () => {
  const chart = { title: MARKUP, xLabel: MARKUP, yLabel: MARKUP };
  const run = { name: MARKUP, probes: ["L", "<a>"], fingerprints: [{ bits: "01", weight: 2 }] };
  test.each([
    [
      "lineChart",
      () => kit.lineChart({ ...chart, x: [1], series: { [MARKUP]: [1] }, bounds: { [MARKUP]: [1] } }),
    ],
    ["barChart", () => kit.barChart({ ...chart, categories: [MARKUP], series: { [MARKUP]: [1] } })],
    ["scatterChart", () => kit.scatterChart({ ...chart, series: { [MARKUP]: [[1, 1]] } })],
    ["comparisonFigure", () => kit.comparisonFigure({ [MARKUP]: kit.solve(PLANKS) }, chart)],
    ["componentGraph", () => kit.componentGraph(kit.solve(PLANKS), { names: [["<a>"]] })],
    ["triples", () => [["<a>", "y", "z"]]],
    ["a reduction", () => kit.reduceTriples([["<a>", "y", "z"]])],
    ["a verification", () => kit.verify([["<a>", "y", "z"]], { claims: "3.2" })],
    [
      "a settlement",
      () =>
        kit.settleDebts([
          { name: MARKUP, cents: 1 },
          { name: "B", cents: -1 },
        ]),
    ],
    ["strings", () => kit.solveStringPartition("<a>", "a><")],
    ["fingerprints", () => kit.assembleFingerprints([run, { ...run, name: "b", probes: ["L", "B"] }])],
    ["a table", () => [{ [MARKUP]: MARKUP }]],
    ["a string", () => MARKUP],
  ])("in %s", (_, make) => {
    const view = present(make());
    const drawn = view.html ?? JSON.stringify([view.data, view.layout]);
    expect(drawn).toMatch(/&(#60|lt);/);
    expect(drawn).not.toMatch(/<a[ >]/);
  });
});

test.each([
  ["an instance", PLANKS, "2 multisets, each with sum 10"],
  ["a solution", kit.solve(PLANKS), "4 parts, proven optimal"],
  ["an unproven solution", kit.solve(PLANKS, { algorithm: "greedy" }), "5 parts (at least 4 are needed)"],
  ["a related partition", kit.referenceMrmp(PLANKS), "2 groups with equal sums"],
  ["a packing", kit.approximateSetPacking(PLANKS), "q3 = 2 and q4 = 0, of weight 4"],
  ["triples", TRIPLES, "(x1, y2, z2)"],
  ["a reduction", kit.reduceTriples(TRIPLES), "in base 4"],
])("show draws %s", (_, value, words) => {
  const figure = present(value);
  expectSound(figure);
  expect(figure.description).toContain(words);
});

test("a claim's card folds a long proof, and never a case that fails", () => {
  const html = (...args) => present(kit.verify(...args)).html;
  expect(html(PLANKS, { claims: "2.2" })).toContain("<details open><summary>The steps of the proof: 3 true");
  expect(html(PLANKS, { claims: "4.4" })).toContain("<details><summary>The steps of the proof: 4 true");
  const crowded = [1, 2, 3].map((z) => ["x", "y", `z${z}`]);
  const [open, folded] = html(crowded, { claims: "3.5", base: 2 }).split("It also holds");
  expect([
    open.includes('<td style="text-align:left">✗'),
    folded.split("</details>")[0].includes("✗"),
  ]).toEqual([true, false]);
});

test.each([
  [1234567n, "1234567"],
  [45970000n, "≈4.6×10⁷"],
  [99960000n, "≈1.0×10⁸"],
  [4n ** 90n, "≈1.5×10⁵⁴"],
])("shortInteger(%s) is %s", (value, text) => {
  expect(shortInteger(value)).toBe(text);
});

test.each([
  [() => kit.partitionFigure({ multisets: kit.toInstance(PLANKS), parts: [] }), /not a common partition/],
  [() => kit.partitionFigure(PLANKS), /needs `multisets` and `parts`/],
  [() => kit.componentGraph(kit.solve([1], [1], [1])), /two multisets/],
  [
    () => kit.lineChart({ title: "t", xLabel: "x", yLabel: "y", x: [1, 2], series: { a: [1] } }),
    /"a" has 1 values/,
  ],
  [() => kit.barChart({ categories: [], series: {} }), /needs the option title/],
  [() => kit.table([null]), /each an object/],
])("%s names its fault", (draw, message) => {
  expect(draw).toThrow(message);
});
