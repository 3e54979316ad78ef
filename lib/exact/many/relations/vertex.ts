// Phase one of the simplex method, with Bland's rule, and with Edmonds's integer pivoting, which never rounds.
import { range } from "../../../core/integers";
import type { Effort } from "../../effort";
import type { Cell } from "./cells";

/** The tableau's entries are small determinants. Up to this size, floats multiply them exactly. */
const LARGEST_ENTRY = 2 ** 26;
/** In the basis, the variable for what a row's integer still lacks. */
const SHORTFALL = -1;

/** A fractional common partition: each of these cells holds `amount / denominator`. */
export interface Vertex {
  readonly shares: readonly { readonly cell: Cell; readonly amount: bigint }[];
  readonly denominator: bigint;
}

/**
 * A way to fill the integers from these cells if parts may be fractions, using linearly independent cells only.
 * Undefined proves that there is none.
 */
export function feasibleVertex(
  integers: readonly bigint[],
  cells: readonly Cell[],
  effort: Effort,
): Vertex | undefined {
  const rows = integers.map((_, integer) => cells.map(({ mask }) => (mask >> integer) & 1));
  const amounts = [...integers];
  const basis = integers.map(() => SHORTFALL);
  // How fast each cell would lower the total shortfall.
  const gains = cells.map((cell) => cell.integers.length);
  let denominator = 1;

  for (let column; (column = gains.findIndex((gain) => gain > 0)) >= 0;) {
    effort.spend(rows.length * (cells.length / 4 + 20));
    const leaving = leavingRow(rows, amounts, basis, column);
    const pivotRow = rows[leaving];
    const pivot = pivotRow[column];
    for (let at = 0; at <= rows.length; at++) {
      const row = at < rows.length ? rows[at] : gains;
      const factor = row[column];
      if (at === leaving || (factor === 0 && pivot === denominator)) continue;
      if (!eliminate(row, pivotRow, factor, pivot, denominator)) effort.giveUp();
      if (row === gains) continue;
      amounts[at] = (amounts[at] * BigInt(pivot) - BigInt(factor) * amounts[leaving]) / BigInt(denominator);
    }
    basis[leaving] = column;
    denominator = pivot;
  }

  const used = range(basis.length).filter((row) => amounts[row] > 0n);
  if (used.some((row) => basis[row] === SHORTFALL)) return undefined;
  const shares = used.map((row) => ({ cell: cells[basis[row]], amount: amounts[row] }));
  return { shares, denominator: BigInt(denominator) };
}

/** The ratio test: the row that runs out first as the column's variable grows. */
function leavingRow(
  rows: readonly (readonly number[])[],
  amounts: readonly bigint[],
  basis: readonly number[],
  column: number,
): number {
  let leaving = rows.findIndex((row) => row[column] > 0);
  for (let row = leaving + 1; row < rows.length; row++) {
    if (rows[row][column] <= 0) continue;
    const sooner =
      amounts[leaving] * BigInt(rows[row][column]) - amounts[row] * BigInt(rows[leaving][column]);
    if (sooner > 0n || (sooner === 0n && basis[row] < basis[leaving])) leaving = row;
  }
  return leaving;
}

/** Clears a row's entry in the pivot's column. False if an entry has grown too large to stay exact. */
function eliminate(
  row: number[],
  pivotRow: readonly number[],
  factor: number,
  pivot: number,
  divisor: number,
): boolean {
  for (let j = 0; j < row.length; j++) {
    const scaled = row[j] * pivot - factor * pivotRow[j];
    const entry = divisor === 1 ? scaled : scaled / divisor;
    if (Math.abs(entry) > LARGEST_ENTRY) return false;
    // Whole numbers are stored more compactly than floats.
    row[j] = entry | 0;
  }
  return true;
}
