// The long form that databases export: a row for each integer, beside its multiset's name and perhaps a count.
import { requireWithin } from "../limits";
import { type Row, type Table, cellSpan } from "../table";
import type { DraftMultiset } from "./drafts";
import { joined } from "./listed-integers";
import { type Columns, VALUE_HEADER } from "./table-columns";
import { addCell, rowMultisets } from "./table-multisets";

const COUNT_HEADER =
  /^(?:count|multiplicity|mult|times|freq(?:uency)?|copies|repeats?|occurrences|qty|quantity|n)s?$/i;

/** The column of integers and the column of how often each occurs, if the header has that form. */
function longColumns({
  header,
  holdsIntegers,
  integerColumns,
}: Columns): { value: number; count: number } | undefined {
  const headed = (header?.cells ?? []).flatMap((cell, column) =>
    cell && holdsIntegers(column) ? column : [],
  );
  if (headed.length < integerColumns || integerColumns < 2) return undefined;
  const count = headed.find((column) => COUNT_HEADER.test(header!.cells[column])) ?? -1;
  const others = headed.filter((column) => column !== count);
  const values =
    others.length === 1 ? others : others.filter((column) => VALUE_HEADER.test(header!.cells[column]));
  return values.length === 1 ? { value: values[0], count } : undefined;
}

export function isLongForm(columns: Columns): boolean {
  return longColumns(columns) !== undefined;
}

/** Undefined if each row is a whole multiset. */
export function longFormMultisets(
  table: Table,
  rows: readonly Row[],
  columns: Columns,
): DraftMultiset[] | undefined {
  const [labelColumn] = columns.names;
  if (columns.integerColumns === 1)
    return gathered(rowMultisets(table, rows, columns.holdsIntegers, labelColumn));
  const { value, count = -1 } = longColumns(columns) ?? {};
  const labelsRepeat = new Set(rows.map(({ cells }) => cells[labelColumn])).size < rows.length;
  if (value === undefined || (count < 0 && !labelsRepeat)) return undefined;

  let total = 0;
  const entries = rows.map((row) => {
    const [entry] = rowMultisets(table, [row], (column) => column === value, labelColumn);
    if (count < 0 || !row.cells[count]) return entry;
    const times: DraftMultiset = { values: [], spans: cellSpan(table, row, count), offset: entry.offset };
    if (row.cells[count] !== "0") addCell(times, table, row, count);
    const length = entry.values.length * Number(times.values[0] ?? 0);
    requireWithin("integers", (total += length));
    const spans = length > 0 ? [...entry.spans, ...times.spans] : [];
    return {
      ...entry,
      values: new Array<bigint>(length).fill(entry.values[0]),
      spans,
      fault: entry.fault ?? times.fault,
    };
  });
  return gathered(entries);
}

/** A label left empty repeats the one above. */
function gathered(entries: readonly DraftMultiset[]): DraftMultiset[] {
  const byLabel = new Map<string | undefined, DraftMultiset[]>();
  let label: string | undefined;
  for (const entry of entries) {
    label = entry.label ?? label;
    if (!byLabel.has(label)) byLabel.set(label, []);
    byLabel.get(label)!.push(entry);
  }
  return Array.from(byLabel, ([label, group]) => ({
    ...joined(group),
    offset: group[0].offset,
    label,
    labelSpans: group.flatMap(({ labelSpans }) => labelSpans ?? []),
  }));
}
