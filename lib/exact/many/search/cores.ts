/**
 * Visits every table of counts with these dimensions and this total in which each row and each column adds up
 * to 2 or more, as the list of its cells, row by row, with repeats. Stops when `visit` returns true.
 */
export function someCore(
  rows: number,
  columns: number,
  total: number,
  visit: (cells: readonly (readonly [row: number, column: number])[]) => boolean,
): boolean {
  const cells: [number, number][] = [];
  const inColumn = new Array<number>(columns).fill(0);

  /** `owed` is how many more cells the columns need between them. */
  function extend(row: number, firstColumn: number, inRow: number, owed: number): boolean {
    const left = total - cells.length;
    if (left < owed || left < 2 * (rows - row) - Math.min(inRow, 2)) return false;
    if (left === 0) return visit(cells);
    if (inRow >= 2 && row + 1 < rows && extend(row + 1, 0, 0, owed)) return true;
    for (let column = firstColumn; column < columns; column++) {
      cells.push([row, column]);
      if (extend(row, column, inRow + 1, ++inColumn[column] <= 2 ? owed - 1 : owed)) return true;
      inColumn[column]--;
      cells.pop();
    }
    return false;
  }
  return extend(0, 0, 0, 2 * columns);
}
