// Sheets with a whole multiset in each cell: an instance in each row, or a multiset in each row.
import { sum } from "../../core/integers";
import { isName, isSeries, mayNameFigure, namesFigure, namesSolution } from "../names";
import { looksNumeric } from "../numerals";
import { type Row, type Table, cellSpan, isTitle, isTotalRow, toName } from "../table";
import { type Draft, type DraftMultiset, faultyDraft, splitIntoInstances, toDraft } from "./drafts";
import { TERMS_OF_SUM, listedIntegers } from "./listed-integers";
import { INSTANCE_HEADER, NAME_HEADER, VALUE_HEADER } from "./table-columns";
import { holdsData, toLabel, withoutIntegers } from "./table-multisets";

const BRACKETED = /^(?:[{[]|c?\()(?=[^{}[\]()]*[}\])]$)/;
const BARE_LIST = /^\d[\d,; ]*$/;
const SUM = /^\d+(?: *\+ *\d+)+$/;
/** S, U or S3. K, M and N are more likely counts. */
const MULTISET_HEADER = /^(?![KMN]$)[A-Z]_*\d*$/;

/** "1,200" and "2,5" could be single numbers, so they alone don't show that cells hold lists. */
function isSurelyList(cell: string): boolean {
  if (looksNumeric(cell) && !cell.includes(",")) return false;
  if (BRACKETED.test(cell)) return /^[{[].*\d|\d *, *\d/.test(cell);
  if (SUM.test(cell)) return true;
  return BARE_LIST.test(cell) && /\D/.test(cell) && !/^\d+,\d+$|^\d{1,3}(?:[, ]\d{3})+(?:,\d+)?$/.test(cell);
}

function holdsList({ cells, isHeader }: Row): boolean {
  return cells.length > 1 && !isHeader && cells.some(isSurelyList);
}

/** Undefined if the sheet is of another kind. */
export function listCellDrafts(table: Table): Draft[] | undefined {
  const { rows } = table;
  const first = rows.findIndex((row) => holdsList(row) || holdsData(row));
  if (first < 0 || !rows.some(holdsList)) return undefined;
  const headerAt = headerAbove(rows, first);
  const header: Row | undefined = rows[headerAt];
  const isUnits = ({ cells }: Row): boolean => cells.every((cell) => /^(?:[([]\D*[)\]]|-|)$/.test(cell));
  const body = rows.slice(header ? headerAt + 1 : first).filter((row) => !isUnits(row));
  if (!header && body.some(({ cells }) => cells.length < 2)) return undefined;
  const listColumns = findListColumns(header, body);
  if (!listColumns) return undefined;

  const firstList = Math.min(...listColumns);
  const titled =
    header?.cells.findIndex((cell) => NAME_HEADER.test(cell) || INSTANCE_HEADER.test(cell)) ?? -1;
  const nameColumn = ({ cells }: Row): number =>
    titled >= 0 && !listColumns.has(titled) ? titled : cells.slice(0, firstList).findIndex(Boolean);
  const isSummary = ({ cells }: Row): boolean =>
    namesFigure(cells[0]) && cells.every((cell, column) => !cell || !listColumns.has(column));
  const drafts = body
    .filter((row) => listColumns.size === 1 || holdsList(row) || !(isTotalRow(row) || isSummary(row)))
    .map((row) => {
      const title = {
        name: toName(row.cells[nameColumn(row)]) || undefined,
        nameSpans: cellSpan(table, row, nameColumn(row)),
      };
      const columns = row.cells.flatMap((cell, column) => (cell && listColumns.has(column) ? column : []));
      const multisets = columns.map((column) => cellMultiset(table, row, column, header));
      if (multisets.length > 0) return toDraft(multisets, title);
      return faultyDraft(row.offsets[0], () => withoutIntegers(table, row), title);
    });
  if (listColumns.size > 1) return drafts;
  return splitIntoInstances(
    drafts.map(({ multisets: [multiset], name, nameSpans, offset, fault }) => ({
      ...(multiset ?? { values: [], spans: [], offset, fault }),
      label: name,
      labelSpans: nameSpans,
    })),
  );
}

/** The first of the full rows just above the lists. Any other is a row of units, or an instance gone wrong. */
function headerAbove(rows: readonly Row[], first: number): number {
  const isFull = (row: Row | undefined): boolean =>
    row !== undefined &&
    row.cells.length >= rows[first].cells.length &&
    new Set(row.cells).size === row.cells.length;
  const named = rows
    .slice(0, first)
    .findLastIndex(
      ({ cells }) => cells.length > 1 && [NAME_HEADER, INSTANCE_HEADER].some((name) => name.test(cells[0])),
    );
  if (named >= 0) return named;
  let at = first - 1;
  while (at > 0 && !rows[at].afterGap && isFull(rows[at - 1]) && !isTitle(rows[at].cells.join(" "))) at--;
  return at;
}

function cellMultiset(table: Table, row: Row, column: number, header: Row | undefined): DraftMultiset {
  const cell = row.cells[column];
  const [offset, end] = cellSpan(table, row, column);
  const opening = BRACKETED.exec(cell)?.[0] ?? "";
  const words = SUM.test(cell) ? TERMS_OF_SUM : undefined;
  return {
    ...listedIntegers(table.text, offset + opening.length, opening ? end - 1 : end, words),
    offset,
    label: toLabel(header?.cells[column]),
    labelSpans: header && cellSpan(table, header, column),
    afterGap: row.afterGap,
  };
}

/** The columns that hold multisets. Undefined if the few cells like "3 4" are more likely missing a comma. */
function findListColumns(header: Row | undefined, body: readonly Row[]): Set<number> | undefined {
  const columnsWhere = (test: (cell: string, column: number, row: Row) => boolean): Set<number> =>
    new Set(body.flatMap((row) => row.cells.flatMap((cell, at) => (test(cell, at, row) ? at : []))));
  const sure = columnsWhere(isSurelyList);
  const startsWithLists = holdsList(body[0]) || body[0].cells.some((cell) => cell.includes(","));
  const mostlyLists = 2 * body.filter(holdsList).length >= body.length;
  if (!startsWithLists && !(header && (sure.size > 1 || (mostlyLists && namesRows(header)))))
    return undefined;

  const headingOf = (column: number): string => header?.cells[column] ?? "";
  const [firstSure] = sure;
  const mayHoldLists = (column: number): boolean =>
    column > 0 && !/^(?:notes?|comments?|remarks?|description|name|source)$/i.test(headingOf(column));
  const lists = columnsWhere(
    (cell, column, { cells }) =>
      sure.has(column) ||
      (/\d/.test(cell) && MULTISET_HEADER.test(headingOf(column)) && (column > 0 || looksNumeric(cell))) ||
      (/^\d+,\d+$/.test(cell) && total(cells[firstSure] ?? "") === total(cell)) ||
      // A list that was not understood is refused, and not passed over as a remark.
      (mayHoldLists(column) && /^[{[(]|^\d\S*[ ,]+\d/.test(cell) && !looksNumeric(cell) && !isName(cell)),
  );
  const numeric = columnsWhere((cell, column) => looksNumeric(cell) && !lists.has(column));
  if (!header) return numeric.size === 0 ? lists : undefined;

  // A column of plain numbers is a remark, such as the known optimum, or else a multiset of one integer.
  const isRemark = (column: number): boolean =>
    [namesFigure, mayNameFigure, namesSolution].some((names) => names(headingOf(column)));
  const multisetColumns = [...lists].filter((column) => !isRemark(column)).length;
  for (const column of numeric) {
    if (isRemark(column) || (column === 0 && (lists.size > 1 || !matchesSums(body, column, firstSure))))
      continue;
    if (!headingOf(column)) {
      // A few rows that run past the header are faulty. If most do, the sheet is of another kind.
      if (2 * body.filter(({ cells }) => cells[column]).length > body.length) return undefined;
      lists.add(column);
      continue;
    }
    if (multisetColumns > 1 || rowsAreMultisets(header, body, firstSure)) continue;
    if (matchesSums(body, column, firstSure)) lists.add(column);
    else if (!body.every(holdsList)) return undefined;
  }
  return lists;
}

function namesRows({ cells }: Row): boolean {
  return NAME_HEADER.test(cells[0]) || INSTANCE_HEADER.test(cells[0]);
}

/** Rows under "set" or "values", or rows called S and T, are multisets and not instances. */
function rowsAreMultisets(header: Row, body: readonly Row[], listColumn: number): boolean {
  if (VALUE_HEADER.test(header.cells[listColumn] ?? "")) return true;
  const names = body.map(({ cells }) => cells[0]);
  return /^(?:multi)?set$/i.test(header.cells[0]) || (/^S\d*$/.test(names[0]) && isSeries(names));
}

function matchesSums(body: readonly Row[], column: number, listColumn: number): boolean {
  const matching = body.filter(({ cells }) => total(cells[column] ?? "") === total(cells[listColumn] ?? ""));
  return 2 * matching.length >= body.length;
}

function total(list: string): bigint {
  return sum((list.match(/\d{1,100}/g) ?? []).map(BigInt));
}
