// The input of a programming contest, in which counts come before the integers that they count.
import { sum } from "../../core/integers";
import { type Draft, type DraftMultiset, isBalanced, toDraft } from "./drafts";
import { filledLines, joined, listedIntegers } from "./listed-integers";

type Lines = readonly DraftMultiset[];
/** Reads one instance from the line `at` on, if the counts there fit what follows. */
type Layout = (lines: Lines, at: number) => { multisets: DraftMultiset[]; next: number } | undefined;

const countsOn = (line: DraftMultiset | undefined): number[] => line?.values.map(Number) ?? [];

/** "3 3", then a line of three integers and another. Or each integer on a line of its own. */
const sizesFirst: Layout = (lines, at) => {
  const sizes = countsOn(lines[at]);
  let next = at + 1;
  const multisets: DraftMultiset[] = [];
  for (const size of sizes) {
    const taken = lines[next]?.values.length === size ? [lines[next]] : lines.slice(next, next + size);
    const multiset = { ...joined(taken), offset: taken[0]?.offset };
    if (multiset.values.length !== size || taken.length > size) return undefined;
    multisets.push(multiset);
    next += taken.length;
  }
  return sizes.length > 1 ? { multisets, next } : undefined;
};

/** "3 3 10", where 10 is the sum. */
const sizesAndSumFirst: Layout = (lines, at) => {
  const [m, n, total, more] = lines[at]?.values ?? [];
  const multisets = lines.slice(at + 1, at + 3);
  const fits =
    multisets.length === 2 && [m, n].every((size, side) => size === BigInt(multisets[side].values.length));
  return fits && more === undefined && total === sum(multisets[0].values)
    ? { multisets, next: at + 3 }
    : undefined;
};

/** "2 3" for two lines of three, or "3" for a pair of them. */
const shapeFirst: Layout = (lines, at) => {
  const counts = countsOn(lines[at]);
  const [k, size] = counts.length === 1 ? [2, counts[0]] : counts;
  const multisets = lines.slice(at + 1, at + 1 + k);
  const fits =
    counts.length <= 2 && multisets.length === k && multisets.every(({ values }) => values.length === size);
  return fits && k > 1 ? { multisets, next: at + 1 + k } : undefined;
};

const onePerLine: Layout = (lines, at) => lines[at] && { multisets: [lines[at]], next: at + 1 };

/** "3", then "3 3 4". */
const sizeAbove: Layout = (lines, at) => {
  const [size, more] = countsOn(lines[at]);
  const fits = size !== undefined && more === undefined && lines[at + 1]?.values.length === size;
  return fits ? { multisets: [lines[at + 1]], next: at + 2 } : undefined;
};

/** "3 3 3 4". */
const sizeBefore: Layout = (lines, at) => {
  const line = lines[at];
  if (!line || !startsWithItsSize(line)) return undefined;
  return { multisets: [{ ...line, values: line.values.slice(1), spans: line.spans.slice(2) }], next: at + 1 };
};

function startsWithItsSize({ values }: DraftMultiset): boolean {
  return values.length > 1 && values[0] === BigInt(values.length - 1);
}

/** The same layout, `times` times or up to the end. */
function repeated(
  layout: Layout,
  lines: Lines,
  from: number,
  times?: number,
): NonNullable<ReturnType<Layout>>[] {
  const found = [];
  for (let at = from; times === undefined ? at < lines.length : found.length < times;) {
    const one = layout(lines, at);
    if (!one) return [];
    found.push(one);
    at = one.next;
  }
  return found;
}

/** An instance from a layout for one multiset: as many as a first line says, or two, or all that there are. */
function instanceOf(multiset: Layout, k: "counted" | 2 | undefined): Layout {
  return (lines, at) => {
    if (k === "counted" && lines[at]?.values.length !== 1) return undefined;
    const each =
      k === "counted"
        ? repeated(multiset, lines, at + 1, countsOn(lines[at])[0])
        : repeated(multiset, lines, at, k);
    return each.length > 1
      ? { multisets: each.flatMap(({ multisets }) => multisets), next: each.at(-1)!.next }
      : undefined;
  };
}

const LAYOUTS = [
  sizesFirst,
  sizesAndSumFirst,
  shapeFirst,
  ...[sizeAbove, sizeBefore].flatMap((each) =>
    (["counted", undefined, 2] as const).map((k) => instanceOf(each, k)),
  ),
  instanceOf(onePerLine, "counted"),
];

/** Undefined unless counts explain every line. They are left unused, and so are named in a note. */
export function countedDrafts(text: string): Draft[] | undefined {
  if (/[^\d\s,]/.test(text)) return undefined;
  const lines = filledLines(text).map(({ start, end }) => ({
    ...listedIntegers(text, start, end),
    offset: start,
  }));
  // Some contests end their input with a line of zeros.
  if (/\n[0 ]+$/.test(text.slice(-100).trimEnd())) lines.pop();
  if (lines.length < 2 || lines.some(({ fault }) => fault)) return undefined;

  const [cases, more] = countsOn(lines[0]);
  const readings = [
    ...LAYOUTS.map((layout) => repeated(layout, lines, 0, 1)),
    ...(more === undefined
      ? [...LAYOUTS, instanceOf(onePerLine, 2)].map((layout) => repeated(layout, lines, 1, cases))
      : []),
    ...LAYOUTS.map((layout) => repeated(layout, lines, 0)),
  ].filter((found) => found.at(-1)?.next === lines.length);
  const balanced = (found: (typeof readings)[number]): number =>
    found.filter(({ multisets }) => isBalanced(multisets)).length;
  const chosen =
    readings.find((found) => balanced(found) === found.length) ??
    readings.find((found) => 2 * balanced(found) >= found.length) ??
    // Then it is an error either way, and should be about the lines that were meant.
    readings.find(() => lines.slice(1).every(({ values }) => sum(values) !== sum(lines[0].values)));
  return chosen?.map(({ multisets }) => toDraft(multisets));
}
