// Sheets with an instance in each row and an integer in each cell, under a header such as s1, s2, s3, t1, t2.
import { type Draft, type DraftMultiset, isBalanced, toDraft } from "./drafts";
import { type Row, type Table, cellSpan, isTotalRow } from "../table";
import { joined } from "./listed-integers";
import type { Columns } from "./table-columns";
import { addCell, columnMultisets, toLabel } from "./table-multisets";

/** Undefined unless the header numbers the columns of two or more multisets. */
export function wideDrafts(
  table: Table,
  rows: readonly Row[],
  { header, names, holdsIntegers }: Columns,
): Draft[] | undefined {
  if (!header) return undefined;
  const columns = header.cells.flatMap((heading, column) => {
    const [, stem, index] = /^(\p{L}+)[ _]?(\d+)$/u.exec(heading) ?? [];
    return holdsIntegers(column) && stem ? { column, stem, index } : [];
  });
  const sides = [...new Set(columns.map(({ stem }) => stem))].map((name) =>
    columns.filter(({ stem }) => stem === name).sort((a, b) => Number(a.index) - Number(b.index)),
  );
  const numbered = sides.every((side) => side.every(({ index }, at) => index === String(at + 1)));
  // With one column each, as in S1, T1, the columns are more likely the multisets.
  if (
    sides.length < 2 ||
    sides.length === columns.length ||
    !numbered ||
    rows.some(({ cells }) => cells.length > header.cells.length)
  )
    return undefined;

  // Where the rows have no names, columns with equal sums are the multisets themselves.
  if (names.length === 0 && isBalanced(columnMultisets(table, rows, holdsIntegers, header))) return undefined;

  const drafts = rows
    .filter((row) => !isTotalRow(row))
    .map((row) => {
      const multisets = sides.map((side) => {
        const labelSpans = side.flatMap(({ column }) => cellSpan(table, header, column));
        const offset = row.offsets[side[0].column] ?? row.offsets[0];
        const multiset: DraftMultiset = { values: [], spans: [], offset, label: side[0].stem, labelSpans };
        for (const { column } of side) addCell(multiset, table, row, column);
        return multiset;
      });
      const title = { name: toLabel(row.cells[names[0]]), nameSpans: cellSpan(table, row, names[0]) };
      return {
        ...toDraft(
          multisets.filter(({ spans }) => spans.length > 0),
          title,
        ),
        offset: row.offsets[0],
      };
    });
  // One row that fits could be chance, and one that does not is then a typing error to report.
  const fitting = drafts.filter(({ multisets }) => isBalanced(multisets)).length;
  const wholeRows = drafts.map(({ multisets }) => ({ ...joined(multisets), offset: 0 }));
  return 2 * fitting > drafts.length - (isBalanced(wholeRows) ? 0 : 1) ? drafts : undefined;
}
