import { partValues } from "../core/common-partition";
import { describeValue, printable } from "../core/errors";
import { multisetName } from "../core/instance";
import type { Solution } from "../exact/solution";

const LINE_WIDTH = 100;
const MOST_MULTISETS = 10;
const MOST_INTEGERS = 50;
const MOST_PARTS = 100;
const MOST_TERMS = 30;

/** A solution as a terminal shows it: the verdict, its proof, and how each integer is cut. */
export function solutionText(solution: Solution, labels: readonly string[] = []): string {
  const { multisets, parts, proof } = solution;
  let shortened = false;
  function firstOf<Item>(
    items: readonly Item[],
    most: number,
    show: (item: Item, at: number) => string,
  ): string[] {
    const shown = items.slice(0, most).map(show);
    shortened ||= items.length > most;
    return items.length > most ? [...shown, `… ${items.length - most} more`] : shown;
  }
  function digits(value: bigint): string {
    const text = describeValue(value);
    shortened ||= text.includes("…");
    return text;
  }

  const cuts = firstOf(multisets, MOST_MULTISETS, (multiset, side) => {
    const shown = multiset.slice(0, MOST_INTEGERS).map(digits);
    const width = Math.max(...shown.map(({ length }) => length));
    const pieces = shown.map((): bigint[] => []);
    for (const { value, from } of parts) if (from[side] < MOST_INTEGERS) pieces[from[side]].push(value);
    const rows = firstOf(
      multiset,
      MOST_INTEGERS,
      (_, at) => `${shown[at].padStart(width)} = ${firstOf(pieces[at], MOST_TERMS, digits).join(" + ")}`,
    );
    const name = printable(labels[side] ?? "") || multisetName(side, multisets.length);
    return [name, ...rows].join("\n  ");
  });
  // Sorting a million values only to show the first few is not worth the wait.
  const bare = parts.length <= MOST_PARTS ? partValues(solution) : parts.map(({ value }) => value);
  const values = firstOf(bare, MOST_PARTS, digits);
  const summary = [verdict(solution), proof].map(wrap).join("\n");
  const note = shortened ? ["This is shortened. Add --json to get every part in full."] : [];
  return [summary, wrap(`Parts: {${values.join(", ")}}`), ...cuts, ...note].join("\n\n") + "\n";
}

function verdict({ size, lowerBound, optimal, algorithm }: Solution): string {
  const found = `${size} ${size === 1 ? "part" : "parts"}${algorithm === "best" ? "" : ` by ${algorithm}`}`;
  return optimal
    ? `${found}, proven optimal.`
    : `${found}. The optimum is between ${lowerBound} and ${size}.`;
}

function wrap(text: string): string {
  return text.replace(new RegExp(`(.{1,${LINE_WIDTH}})(?: |$)`, "g"), "$1\n").trimEnd();
}
