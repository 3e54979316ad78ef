// Columns that stand beside rows of integers and only say something about them, such as how many there are.
import { describeValue } from "../../core/errors";
import { isSeries, mayNameFigure, namesFigure, namesSolution } from "../names";
import { type Row, type Table, cellError } from "../table";
import type { Columns } from "./table-columns";
import { DIRECTION_FLAGS, type Direction } from "./table-multisets";

interface Headed {
  readonly heading: string;
  readonly column: number;
}

const namesRemark = ({ heading }: Headed): boolean =>
  [namesFigure, mayNameFigure, namesSolution].some((names) => names(heading));
const inSeries = (columns: readonly Headed[]): boolean =>
  columns.length > 1 && isSeries(columns.map(({ heading }) => heading));

function headedColumns({ header, holdsIntegers }: Columns): Headed[] {
  return (header?.cells ?? []).flatMap((heading, column) =>
    heading && holdsIntegers(column) ? { heading, column } : [],
  );
}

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
  const headed = headedColumns(columns);
  if (!header || integerColumns < 2 || inSeries(headed)) return new Set();
  const remarks = new Set(headed.filter(namesRemark).map(({ column }) => column));
  // A lone "sizes" above the first column may be the heading of them all.
  const first = rows[0].cells.findIndex((cell, column) => cell && holdsIntegers(column));
  const headsAll = headed.length === 1 && headed[0].column === first;
  if (headsAll && (remarks.size === 0 || !describesRow(rows, first, holdsIntegers))) return new Set();
  if (insisted || rows.length < 2) return remarks;
  if (integerColumns === 2 && headed.length === 2) refuseCounts(table, columns, "rows");

  const kept = headed.filter(({ column }) => !remarks.has(column));
  const isData = (column: number): boolean => holdsIntegers(column) && !remarks.has(column);
  const doubtful = [...kept.slice(0, 1), ...kept.slice(-1)].find(({ column }) => {
    if (
      inSeries(kept) ||
      !rows.every(({ cells }) => cells[column] && cells[column] === rows[0].cells[column])
    )
      return false;
    return inSeries(kept.filter((each) => each.column !== column)) || describesRow(rows, column, isData);
  });
  if (!doubtful) return remarks;
  const cause =
    `the column ${describeValue(doubtful.heading)} is the same in every row, so it may be a remark and not an integer of each multiset. ` +
    `If it is a remark, call it "notes". If not, add ${DIRECTION_FLAGS.rows}.`;
  throw cellError(table, header, doubtful.column, cause);
}

/** Beside a column headed "value", the others may say how often each value occurs. */
export function refuseCounts(table: Table, columns: Columns, direction: Direction): void {
  const headed = headedColumns(columns);
  const value = headed.find(({ heading }) =>
    (direction === "rows" ? /^(?:value|integer|size|length)$/i : /^value$/i).test(heading),
  );
  if (!value || headed.length < 2) return;
  const cause =
    `the numbers beside ${describeValue(value.heading)} may be counts of it. If they are, use the columns set, value and count. ` +
    `If they are integers too, add ${DIRECTION_FLAGS[direction]}.`;
  throw cellError(table, columns.header!, value.column, cause);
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
