// Columns that stand beside rows of integers and only say something about them, such as how many there are.
import { describeValue } from "../../core/errors";
import { isSeries, mayNameFigure, namesFigure, namesSolution } from "../names";
import { type Row, type Table, cellError } from "../table";
import type { Columns } from "./table-columns";

/**
 * The columns whose headings show them to be remarks. Another remark would spoil the equal sums and be noticed,
 * unless it is the same in every row. So such a column is refused if it looks like one, until the user insists.
 */
export function remarkColumns(
  table: Table,
  rows: readonly Row[],
  columns: Columns,
  insisted: boolean,
): Set<number> {
  const { header, holdsIntegers, integerColumns } = columns;
  const headed = (header?.cells ?? []).flatMap((heading, column) =>
    heading && holdsIntegers(column) ? { heading, column } : [],
  );
  if (!header || integerColumns < 2 || (isSeries(headed.map(({ heading }) => heading)) && headed.length > 1))
    return new Set();
  const remarks = headed.filter(({ heading }) =>
    [namesFigure, mayNameFigure, namesSolution].some((names) => names(heading)),
  );
  const left = new Set(remarks.map(({ column }) => column));
  // "sizes" above the first of several columns without headings is the heading of them all.
  if (
    headed.length === 1 &&
    rows.every(({ cells }) => !cells.slice(0, headed[0].column).some((cell, at) => cell && holdsIntegers(at)))
  ) {
    if (!describesRow(rows, headed[0].column, holdsIntegers)) return new Set();
    if (left.size === 0) return left;
  }
  if (insisted || rows.length < 2) return left;

  const kept = headed.filter(({ column }) => !left.has(column));
  const isData = (column: number): boolean => holdsIntegers(column) && !left.has(column);
  for (const { heading, column } of kept.slice(0, 2).concat(kept.slice(-2))) {
    const others = kept.filter((each) => each.column !== column).map((each) => each.heading);
    const constant = rows.every(({ cells }) => cells[column] && cells[column] === rows[0].cells[column]);
    const standsOut = others.length > 1 && isSeries(others) && !isSeries([...others, heading]);
    if (constant && (standsOut || (!isSeries([...others, heading]) && describesRow(rows, column, isData)))) {
      const cause =
        `the column ${describeValue(heading)} is the same in every row, so it may be a remark and not an integer of each multiset. ` +
        'If it is a remark, call it "notes". If not, add --by-rows (in code, { byRows: true }).';
      throw cellError(table, header, column, cause);
    }
  }
  return left;
}

/** Whether a column holds the number or the sum of the other integers in each row. */
function describesRow(rows: readonly Row[], column: number, isData: (column: number) => boolean): boolean {
  const others = rows.map(({ cells }) =>
    cells.filter((cell, at) => cell && at !== column && isData(at)).map(Number),
  );
  const figures = [
    (values: number[]) => values.length,
    (values: number[]) => values.reduce((a, b) => a + b, 0),
  ];
  return figures.some((figure) =>
    rows.every(({ cells }, at) => Number(cells[column]) === figure(others[at])),
  );
}
