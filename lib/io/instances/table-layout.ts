// Decides what a block of a table means: which columns hold names, and which way the multisets run.
import { InputError, describeValue } from "../../core/errors";
import {
  type Draft,
  type DraftMultiset,
  type Title,
  isBalanced,
  runs,
  splitIntoInstances,
  toDraft,
} from "./drafts";
import { isMadeUpHeader } from "../names";
import { attempt, errorAt } from "../place";
import { type Row, TOTAL, type Table, cellSpan, rowSpans, toName } from "../table";
import { adviceOnSums } from "./table-advice";
import { type Columns, INSTANCE_HEADER, findColumns } from "./table-columns";
import { DIRECTION_FLAGS, type Direction, columnMultisets, rowMultisets, toLabel } from "./table-multisets";
import { isLongForm, longFormMultisets } from "./table-long";
import { refuseCounts, remarkColumns } from "./table-remarks";
import { wideDrafts } from "./table-wide";

/** Rows of integers, with the rows of text above them. */
export interface Section {
  readonly headings: readonly Row[];
  readonly rows: readonly Row[];
}

export function sectionDrafts(table: Table, { headings, rows }: Section, direction?: Direction): Draft[] {
  const columns = findColumns(headings, rows);
  const wide = direction ? undefined : wideDrafts(table, rows, columns);
  if (wide) return wide;
  const title = headings.find((row) => row !== columns.header);
  const groups = groupsByInstance(rows, columns);
  if (!groups) {
    const named = title && { name: toName(title.cells.join(" ")), nameSpans: rowSpans(table, title) };
    return blockDrafts(table, rows, columns, direction, named);
  }
  const inner = { ...columns, names: columns.names.slice(1) };
  return groups.flatMap(([name, group]) => {
    const nameSpans = group.flatMap((row) => cellSpan(table, row, columns.names[0]));
    return blockDrafts(table, group, inner, direction, { name, nameSpans });
  });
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
  const repeats = 2 * [...groups.values()].filter(({ length }) => length > 1).length > groups.size;
  const inBlocks = repeats && changes === groups.size;
  const implied =
    inBlocks && (names.length > 1 || (groups.size > 1 && integerColumns > 1 && !isLongForm(columns)));
  return implied || (declared && groups.size < rows.length) ? [...groups] : undefined;
}

function blockDrafts(
  table: Table,
  rows: readonly Row[],
  columns: Columns,
  asked: Direction | undefined,
  title: Title | undefined,
): Draft[] {
  const { header, headsEveryColumn, holdsIntegers } = columns;
  const [labelColumn] = columns.names;
  const isTotal = (row: Row): boolean =>
    labelColumn !== undefined && TOTAL.test(row.cells[labelColumn] ?? "");
  const labelled = labelColumn !== undefined && rows.some((row) => row.cells[labelColumn] && !isTotal(row));

  function read(direction: Direction, block = rows): DraftMultiset[] {
    if (direction === "columns") {
      const counted = block.filter((row) => !isTotal(row));
      return columnMultisets(table, counted, holdsIntegers, header);
    }
    const long = labelled ? longFormMultisets(table, block, columns) : undefined;
    if (long) return long;
    const remarks = remarkColumns(table, block, columns, asked !== undefined);
    return rowMultisets(table, block, (at) => holdsIntegers(at) && !remarks.has(at), labelColumn);
  }

  function works(direction: Direction): boolean {
    const drafts = attempt(() => splitIntoInstances(read(direction)));
    return !(drafts instanceof InputError) && drafts.every(({ multisets }) => isBalanced(multisets));
  }

  // Headings that a program made up, such as V1 and V2, do not say that the columns are the multisets.
  const madeUp = !asked && !labelled && header !== undefined && isMadeUpHeader(header.cells.filter(Boolean));
  const underHeader = headsEveryColumn && !labelled && !(madeUp && works("rows"));
  const direction = asked ?? (underHeader ? "columns" : "rows");
  const other = direction === "rows" ? "columns" : "rows";

  const multisets = read(direction);
  if (!asked && direction === "columns" && isBalanced(multisets)) refuseCounts(table, columns, direction);
  if (direction === "rows" && table.delimiter === ",") refuseIntegerInLabel(table, rows, multisets);
  const eitherWay = !asked && headsEveryColumn && (labelled ? !isLongForm(columns) : madeUp);
  if (eitherWay && isBalanced(multisets) && works(other)) {
    const written = (each: DraftMultiset[]): string => each.map(({ values }) => values).join(";");
    if (written(multisets) !== written(read(other))) {
      const cause = `the rows have equal sums, and so have the columns. Choose with ${DIRECTION_FLAGS.rows} or ${DIRECTION_FLAGS.columns}.`;
      throw errorAt(table.text, rows[0].offsets[0], cause);
    }
  }
  if (direction === "columns") {
    // Blocks under one header, each an instance by itself, are not silently joined.
    const blocks = rows.some(({ afterGap }) => afterGap) ? runs(rows, ({ afterGap }) => afterGap) : [];
    const stacked = blocks.length > 1 && blocks.every(({ length }) => length > 1);
    const each = stacked ? blocks.map((block) => read("columns", block)) : [];
    if (stacked && each.some(isBalanced) && (each.every(isBalanced) || !isBalanced(multisets))) {
      return each.map((block, at) => ({ ...toDraft(block), offset: blocks[at][0].offsets[0] }));
    }
  }

  function advice(): string | undefined {
    if (works(other))
      return `The ${other} do have equal sums: to read them as the multisets, add ${DIRECTION_FLAGS[other]}.`;
    return adviceOnSums(multisets, direction, labelled);
  }
  return splitIntoInstances(multisets, title).map((draft) => ({ ...draft, advice }));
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
