// Adding up the integers of some triples, column by column.
import { sum } from "../../core/integers";
import { type DigitTable, digitTable } from "../../reductions/digit-table";
import type { TripleReduction } from "../../reductions/reduce-triples";
import { matchingFault } from "../../reductions/triples";
import { type Snippet, answerSnippet, cellSnippet, literal } from "../snippets";

export interface Addition {
  readonly table: DigitTable;
  /** For each column of the table: the ones in it, what is carried into it, and the digit of the sum. */
  readonly columns: readonly { readonly ones: number; readonly carried: number; readonly digit: number }[];
  readonly total: bigint;
  /** Whether the sum can be paid with elements, each used at most once. */
  readonly ofDistinctElements: boolean;
  /** Why the triples are not a matching, if they are not. */
  readonly clash: string | undefined;
}

/** `chosen` holds positions of triples. */
export function addition(reduction: TripleReduction, chosen: readonly number[]): Addition {
  const table = digitTable(reduction);
  const columns = [];
  let carried = 0;
  for (let column = table.columns.length - 1; column >= 0; column--) {
    const ones = chosen.filter((position) => table.rows[position].digits[column] === 1).length;
    columns[column] = { ones, carried, digit: (ones + carried) % table.base };
    carried = Math.floor((ones + carried) / table.base);
  }
  return {
    table,
    columns,
    total: sum(chosen.map((position) => reduction.multisets[0][position])),
    ofDistinctElements: columns.every(
      ({ digit }, column) => digit <= (table.columns[column].element ? 1 : 0),
    ),
    clash: matchingFault(chosen.map((position) => reduction.triples[position])),
  };
}

export function triplesSnippets(
  { triples, base, multisets }: TripleReduction,
  chosen: readonly number[],
): Snippet[] {
  const myMatchedIntegers = chosen.map((position) => multisets[0][position]);
  return [
    cellSnippet(
      ["reduceTriples", "triplesFigure"],
      `const myTriples = ${literal(triples)};`,
      `const myChoice: string[][] = ${literal(chosen.map((position) => triples[position]))};`,
      `show(triplesFigure(myTriples, { chosen: myChoice }), reduceTriples(myTriples, { base: ${base} }));`,
    ),
    ...(base === 4 ? [answerSnippet("own-matching", { myMatchedIntegers })] : []),
  ];
}
