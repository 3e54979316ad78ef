import { printable } from "../core/errors";
import { sum } from "../core/integers";
import { OutOfReach } from "../core/out-of-reach";
import { type TripleElement, type TripleReduction, requireReduction } from "./reduce-triples";
import { tripleText } from "./triples";

/** One integer of the reduction, written out in its base. */
export interface DigitRow {
  /** A triple is in S, an element and e are in T, and the sum is that of either multiset. */
  readonly role: "triple" | "element" | "e" | "sum";
  readonly label: string;
  readonly value: bigint;
  /** One digit for each column. */
  readonly digits: readonly number[];
}

/** The integers of a reduction in its base, where a triple shows as three ones. */
export interface DigitTable {
  readonly kind: "digit-table";
  readonly base: number;
  /** Highest power first, down to base^1. A column with no element is there only to receive a carry. */
  readonly columns: readonly { readonly exponent: number; readonly element?: TripleElement }[];
  /** The triples, the elements, e (even when it is 0) and the sum. */
  readonly rows: readonly DigitRow[];
  /** Whether adding up the triples carries anywhere. From base 4 up it never does. */
  readonly carries: boolean;
}

const MOST_ELEMENTS = 1000;

/**
 * The digits of every integer that f made, for up to 1,000 elements.
 * @param reduction What `reduceTriples` returned.
 * @returns The `columns`, a row of `digits` for each integer, and whether adding up the triples `carries`.
 * @example
 * const reduction = reduceTriples([["x1", "y1", "z1"], ["x1", "y2", "z2"]]);
 * digitTable(reduction).rows[0].digits; // → [ 0, 1, 0, 1, 1 ]
 */
export function digitTable(reduction: TripleReduction): DigitTable {
  const { base, triples, elements, members, e, multisets } = requireReduction(reduction);
  if (elements.length > MOST_ELEMENTS) {
    throw new OutOfReach(
      `A digit table takes at most ${MOST_ELEMENTS} elements, but there are ${elements.length}.`,
    );
  }
  const total = sum(multisets[0]);
  const width = total.toString(base).length - 1; // The units digit is always 0.
  function row(role: DigitRow["role"], label: string, value: bigint): DigitRow {
    const text = (value / BigInt(base)).toString(base).padStart(width, "0");
    return { role, label, value, digits: Array.from(text, (digit) => parseInt(digit, base)) };
  }
  const occurrences = elements.map(() => 0);
  for (const position of members.flat()) occurrences[position]++;
  return {
    kind: "digit-table",
    base,
    columns: Array.from({ length: width }, (_, at) => ({
      exponent: width - at,
      element: elements[width - at - 1],
    })),
    rows: [
      ...triples.map((triple, position) => row("triple", tripleText(triple), multisets[0][position])),
      ...elements.map(({ name, value }) => row("element", printable(name), value)),
      row("e", "e", e),
      row("sum", "sum", total),
    ],
    carries: occurrences.some((count) => count >= base),
  };
}
