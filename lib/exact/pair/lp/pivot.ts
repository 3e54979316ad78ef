/** Differences below this are taken for rounding errors. */
export const TOLERANCE = 1e-7;

/**
 * One step of Gauss–Jordan elimination on the inverse of a basis, which is stored row by row, and on the amounts of
 * the basic columns. `direction` is the entering column in terms of that basis. Gives the number of rows that changed.
 */
export function pivot(
  inverse: Float64Array,
  amounts: Float64Array,
  direction: Float64Array,
  leaving: number,
): number {
  const rows = amounts.length;
  const source = leaving * rows;
  for (let at = 0; at < rows; at++) inverse[source + at] /= direction[leaving];
  amounts[leaving] /= direction[leaving];
  let changed = 1;
  for (let row = 0; row < rows; row++) {
    const factor = direction[row];
    if (row === leaving || Math.abs(factor) < 1e-11) continue;
    subtractMultiple(inverse, row * rows, source, rows, factor);
    amounts[row] -= factor * amounts[leaving];
    changed++;
  }
  return changed;
}

/** The solver spends most of its time here, and four entries to a turn of the loop are a third quicker than one. */
function subtractMultiple(
  matrix: Float64Array,
  target: number,
  source: number,
  length: number,
  factor: number,
): void {
  const end = target + length;
  let [to, from] = [target, source];
  for (; to + 3 < end; to += 4, from += 4) {
    matrix[to] -= factor * matrix[from];
    matrix[to + 1] -= factor * matrix[from + 1];
    matrix[to + 2] -= factor * matrix[from + 2];
    matrix[to + 3] -= factor * matrix[from + 3];
  }
  for (; to < end; to++, from++) matrix[to] -= factor * matrix[from];
}
