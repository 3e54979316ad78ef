// Decides what a block of a table means: which columns hold names, and which way the multisets run.
import { InputError, describeValue } from "../core/errors";
import { type Draft, type DraftMultiset, isBalanced, runs, splitIntoInstances } from "./drafts";
import { errorAt } from "./place";
import { type Row, TOTAL, type Table, toName } from "./table";
import { adviceOnSums } from "./table-advice";
import { type Columns, INSTANCE_HEADER, findColumns } from "./table-columns";
import { type Direction, columnMultisets, rowMultisets, toLabel } from "./table-multisets";
import { wideDrafts } from "./table-wide";

/** Rows of integers, with the rows of text above them. */
export interface Section {
  readonly headings: readonly Row[];
  readonly rows: readonly Row[];
}

const FLAGS: Record<Direction, string> = {
  rows: "--by-rows (in code, { byRows: true })",
  columns: "--by-columns (in code, { byColumns: true })",
};

export function sectionDrafts(table: Table, { headings, rows }: Section, direction?: Direction): Draft[] {
  const columns = findColumns(headings, rows);
  const wide = direction ? undefined : wideDrafts(table, rows, columns);
  if (wide) return wide;
  const title = headings.find((row) => row !== columns.header);
  const groups = groupsByInstance(rows, columns);
  if (!groups) return blockDrafts(table, rows, columns, direction, title && toName(title.cells.join(" ")));
  const inner = { ...columns, names: columns.names.slice(1) };
  return groups.flatMap(([name, group]) => blockDrafts(table, group, inner, direction, name));
}

/** The rows of each instance, if the first column names instances. A name left empty repeats the one above. */
function groupsByInstance(rows: readonly Row[], columns: Columns): [string, Row[]][] | undefined {
  const { names, header, integerColumns } = columns;
  if (names.length === 0) return undefined;
  const groups = new Map<string, Row[]>();
  let name = "";
  let changes = 0;
  for (const row of rows) {
    if (names.length > 1 && TOTAL.test(row.cells[names[0]] ?? "") && !row.cells[names[1]]) continue;
    const next = toName(row.cells[names[0]]) || name;
    if (next !== name) changes++;
    name = next;
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)!.push(row);
  }
  const declared = INSTANCE_HEADER.test(header?.cells[names[0]] ?? "");
  const repeats = [...groups.values()].every(({ length }) => length > 1);
  const inBlocks = repeats && changes === groups.size;
  const implied = inBlocks && (names.length > 1 || (groups.size > 1 && integerColumns > 1));
  return implied || (declared && groups.size < rows.length) ? [...groups] : undefined;
}

function blockDrafts(
  table: Table,
  rows: readonly Row[],
  columns: Columns,
  asked: Direction | undefined,
  name: string | undefined,
): Draft[] {
  const { header, headsEveryColumn, holdsIntegers, integerColumns } = columns;
  const [labelColumn] = columns.names;
  const isTotal = (row: Row): boolean =>
    labelColumn !== undefined && TOTAL.test(row.cells[labelColumn] ?? "");
  const labelled = labelColumn !== undefined && rows.some((row) => row.cells[labelColumn] && !isTotal(row));

  function read(direction: Direction, block = rows): DraftMultiset[] {
    if (direction === "columns") {
      const counted = block.filter((row) => !isTotal(row));
      return columnMultisets(table, counted, holdsIntegers, header);
    }
    const totals = new Set(header?.cells.flatMap((cell, column) => (TOTAL.test(cell) ? column : [])));
    const multisets = rowMultisets(table, block, (at) => holdsIntegers(at) && !totals.has(at), labelColumn);
    return labelled && integerColumns === 1 ? gatheredByLabel(multisets) : multisets;
  }

  const direction = asked ?? (headsEveryColumn && !labelled ? "columns" : "rows");
  const other = direction === "rows" ? "columns" : "rows";
  function otherWayWorks(): boolean {
    try {
      return splitIntoInstances(read(other)).every(({ multisets }) => isBalanced(multisets));
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  const multisets = read(direction);
  if (direction === "rows" && table.delimiter === ",") refuseIntegerInLabel(table, rows, multisets);
  if (!asked && labelled && headsEveryColumn && isBalanced(multisets) && otherWayWorks()) {
    const written = (each: DraftMultiset[]): string => each.map(({ values }) => values).join(";");
    if (written(multisets) !== written(read(other))) {
      const cause = `the rows and the columns both have names and equal sums. Choose with ${FLAGS.rows} or ${FLAGS.columns}.`;
      throw errorAt(table.text, rows[0].offsets[0], cause);
    }
  }
  if (direction === "columns") {
    // Blocks under one header, each an instance by itself, are not silently joined.
    const blocks = rows.some(({ afterGap }) => afterGap) ? runs(rows, ({ afterGap }) => afterGap) : [];
    const stacked = blocks.length > 1 && blocks.every(({ length }) => length > 1);
    const each = stacked ? blocks.map((block) => read("columns", block)) : [];
    if (stacked && each.every(isBalanced)) {
      return each.map((block, at) => ({ multisets: block, offset: blocks[at][0].offsets[0] }));
    }
  }

  function advice(): string | undefined {
    if (otherWayWorks())
      return `The ${other} do have equal sums: to read them as the multisets, add ${FLAGS[other]}.`;
    return adviceOnSums(multisets, direction, labelled);
  }
  return splitIntoInstances(multisets, name).map((draft) => ({ ...draft, advice }));
}

/** The long form that databases export: a row for each integer, beside its multiset's name. */
function gatheredByLabel(entries: readonly DraftMultiset[]): DraftMultiset[] {
  const gathered = new Map<string | undefined, DraftMultiset>();
  let label: string | undefined;
  for (const entry of entries) {
    label = entry.label ?? label;
    if (!gathered.has(label)) gathered.set(label, { values: [], offset: entry.offset, label });
    gathered.get(label)!.values.push(...entry.values);
  }
  return [...gathered.values()];
}

/** In "S 3, 3, 4" the first 3 is an integer, but in "Run 1, 3, 4" the 1 is part of the label. */
function refuseIntegerInLabel(table: Table, rows: readonly Row[], multisets: readonly DraftMultiset[]): void {
  const tails = multisets.map(({ label }) => / (\d{1,100})$/.exec(label ?? "")?.[1]);
  const bare = (row: Row): boolean =>
    !row.typed && table.text[row.offsets[0]] !== '"' && / \d+$/.test(row.cells[0]);
  if (tails.includes(undefined) || !rows.every(bare)) return;
  if (!isBalanced(multisets.map((each, at) => ({ ...each, values: [BigInt(tails[at]!), ...each.values] }))))
    return;
  const label = toLabel(rows[0].cells[0])!;
  const cause = `is the ${tails[0]} in ${describeValue(label)} an integer or part of the label? End each label with a colon.`;
  throw errorAt(table.text, rows[0].offsets[0], cause);
}
