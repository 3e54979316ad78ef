// Sheets with a whole multiset in each cell: an instance in each row, or a multiset in each row.
import { sum } from "../core/integers";
import { type Draft, splitIntoInstances, toDraft } from "./drafts";
import { listedIntegers } from "./notation";
import { looksNumeric } from "./numerals";
import { type Row, type Table, isTotalRow, toName } from "./table";
import { INSTANCE_HEADER, NAME_HEADER } from "./table-columns";
import { holdsData, withoutIntegers } from "./table-multisets";

const BRACKETED = /^[{[][^{}[\]]*[}\]]$/;
const BARE_LIST = /^\d[\d,; ]*$/;
/** S, U or S3. K, M and N are more likely counts. */
const MULTISET_HEADER = /^(?![KMN]$)[A-Z]_?\d*$/;

/** "1,200" and "2,5" could be single numbers, so they alone don't show that cells hold lists. */
function isSurelyList(cell: string): boolean {
  if (looksNumeric(cell) && !cell.includes(",")) return false;
  if (BRACKETED.test(cell)) return /\d/.test(cell);
  return BARE_LIST.test(cell) && /\D/.test(cell) && !/^\d+,\d+$|^\d{1,3}(?:[, ]\d{3})+(?:,\d+)?$/.test(cell);
}

function holdsList({ cells }: Row): boolean {
  return cells.length > 1 && cells.some(isSurelyList);
}

/** Undefined if the sheet is of another kind. */
export function listCellDrafts(table: Table): Draft[] | undefined {
  const { text, rows } = table;
  const start = rows.findIndex((row) => holdsList(row) || holdsData(row));
  const body = rows.slice(start);
  if (start < 0 || !body.some(holdsList) || body.some(({ cells }) => cells.length < 2)) return undefined;
  const header = rows[start - 1];
  const listColumns = findListColumns(header, body);
  if (!listColumns) return undefined;

  const firstList = [...listColumns].reduce((a, b) => Math.min(a, b));
  const titled =
    header?.cells.findIndex((cell) => NAME_HEADER.test(cell) || INSTANCE_HEADER.test(cell)) ?? -1;
  const nameOf = ({ cells }: Row): string | undefined =>
    toName(
      titled >= 0 && !listColumns.has(titled) ? cells[titled] : cells.slice(0, firstList).find(Boolean),
    ) || undefined;
  const drafts = body
    .filter((row) => listColumns.size === 1 || holdsList(row) || !isTotalRow(row))
    .map((row) => {
      const multisets = row.cells.flatMap((cell, column) => {
        if (cell === "" || !listColumns.has(column)) return [];
        const offset = text.indexOf(cell[0], row.offsets[column]);
        const trim = BRACKETED.test(cell) ? 1 : 0;
        const values = listedIntegers(text, offset + trim, offset + cell.length - trim);
        return { values, offset, label: toName(header?.cells[column]) || undefined, afterGap: row.afterGap };
      });
      if (multisets.length === 0) throw withoutIntegers(table, row);
      return toDraft(multisets, nameOf(row));
    });
  if (listColumns.size > 1) return drafts;
  return splitIntoInstances(drafts.map(({ multisets, name }) => ({ ...multisets[0], label: name })));
}

/** The columns that hold multisets. Undefined if the few cells like "3 4" are more likely missing a comma. */
function findListColumns(header: Row | undefined, body: readonly Row[]): Set<number> | undefined {
  const columnsWhere = (test: (cell: string, column: number, row: Row) => boolean): Set<number> =>
    new Set(body.flatMap((row) => row.cells.flatMap((cell, at) => (test(cell, at, row) ? at : []))));
  const sure = columnsWhere(isSurelyList);
  const startsWithLists = holdsList(body[0]) || body[0].cells.some((cell) => cell.includes(","));
  if (!startsWithLists && !(header && sure.size > 1)) return undefined;

  // Under a header, a column of plain numbers is either a multiset or a remark, such as the known optimum.
  const headingOf = (column: number): string => header?.cells[column] ?? "";
  const [firstSure] = sure;
  const lists = columnsWhere(
    (cell, column, { cells }) =>
      sure.has(column) ||
      (looksNumeric(cell) && MULTISET_HEADER.test(headingOf(column))) ||
      (/^\d+,\d+$/.test(cell) && total(cells[firstSure] ?? "") === total(cell)),
  );
  const unexplained = columnsWhere(
    (cell, column) =>
      looksNumeric(cell) &&
      !lists.has(column) &&
      !(header && (column === 0 || (headingOf(column) && lists.size > 1))),
  );
  return unexplained.size === 0 ? lists : undefined;
}

function total(list: string): bigint {
  return sum((list.match(/\d{1,100}/g) ?? []).map(BigInt));
}
