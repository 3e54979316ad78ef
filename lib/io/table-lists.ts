import { type Draft, splitIntoInstances, toDraft } from "./drafts";
import { listedIntegers } from "./notation";
import { looksNumeric } from "./numerals";
import { type Row, type Table, toName } from "./table";
import { holdsData, withoutIntegers } from "./table-multisets";

const BRACKETED = /^[{[][^{}[\]]*[}\]]$/;
const BARE_LIST = /^\d[\d,; ]*$/;

/** "1,200" and "2,5" could be single numbers, so they alone don't show that cells hold lists. */
function isSurelyList(cell: string): boolean {
  if (looksNumeric(cell) && !cell.includes(",")) return false;
  if (BRACKETED.test(cell)) return /\d/.test(cell);
  return BARE_LIST.test(cell) && /\D/.test(cell) && !/^\d+,\d+$|^\d{1,3}(?:[, ]\d{3})+(?:,\d+)?$/.test(cell);
}

/** A sheet with a whole multiset in each cell: an instance in each row, or a multiset in each row. */
export function listCellDrafts(table: Table): Draft[] | undefined {
  const { text, rows } = table;
  const holdsList = ({ cells }: Row): boolean => cells.length > 1 && cells.some(isSurelyList);
  const start = rows.findIndex((row) => holdsList(row) || holdsData(row));
  if (start < 0 || !(holdsList(rows[start]) || rows[start].cells.some((cell) => cell.includes(","))))
    return undefined;
  const body = rows.slice(start);
  if (!body.some(holdsList) || body.some(({ cells }) => cells.length < 2)) return undefined;
  const listColumns = new Set(
    body.flatMap(({ cells }) => cells.flatMap((cell, at) => (isSurelyList(cell) ? at : []))),
  );
  const first = rows[start].cells.findIndex((_, column) => listColumns.has(column));
  // Beside plain integers, "3 4" is more likely a missing comma, which the ordinary reading reports.
  const plainBeside = ({ cells }: Row): boolean =>
    cells.some((cell, at) => looksNumeric(cell) && !listColumns.has(at) && (at > 0 || start === 0));
  if (body.some(plainBeside)) return undefined;

  const header = rows[start - 1];
  const drafts = body.map((row) => {
    const multisets = row.cells.flatMap((cell, column) => {
      if (cell === "" || !listColumns.has(column)) return [];
      const offset = text.indexOf(cell[0], row.offsets[column]);
      const trim = BRACKETED.test(cell) ? 1 : 0;
      const values = listedIntegers(text, offset + trim, offset + cell.length - trim);
      return { values, offset, label: toName(header?.cells[column]) || undefined, afterGap: row.afterGap };
    });
    if (multisets.length === 0) throw withoutIntegers(table, row);
    return toDraft(multisets, first > 0 ? toName(row.cells[0]) : undefined);
  });
  if (listColumns.size > 1) return drafts;
  return splitIntoInstances(drafts.map(({ multisets, name }) => ({ ...multisets[0], label: name })));
}
