// Instances in a table: first the rows of integers are told from the titles and headers above them.
import { InputError, describeValue } from "../../core/errors";
import { type Draft, faultyDraft, runs, splitIntoInstances } from "./drafts";
import { type Section, sectionDrafts } from "./table-layout";
import { doubtfulComma, looksNumeric } from "../numerals";
import { isMadeUpHeader, isName } from "../names";
import { errorAt } from "../place";
import { type Row, type Table, cellError, isTitle, rowSpans, splitFirstCell, toName } from "../table";
import { joined } from "./listed-integers";
import { findColumns } from "./table-columns";
import { wideDrafts } from "./table-wide";
import { listCellDrafts } from "./table-lists";
import { type Direction, holdsData, withoutIntegers, rowMultisets } from "./table-multisets";

/** "S: 3", "S = 3" or "S 3 3 4": a label, and then each word. */
const LABEL_AND_WORDS = /^[^:=]*[:=]|^(?:[^\d\s+−-]\S*(?: +|$))+|[^ \t]+/g;

/** The instances, and the table with its typed lines split into cells. */
export function tableDrafts(
  saved: Table,
  direction: Direction | undefined,
): { drafts: Draft[]; table: Table } {
  const listed = listCellDrafts(saved);
  if (listed) return { drafts: listed, table: saved };
  const delimited = saved.rows.some(({ cells }) => cells.length > 1);
  const table = { ...saved, rows: saved.rows.map((row) => typedRow(saved, row, delimited)) };
  return { drafts: sectionsDrafts(table, direction), table };
}

function sectionsDrafts(table: Table, direction: Direction | undefined): Draft[] {
  const sections = findSections(table);
  const wide = sections.length > 1 && !direction && acrossSections(table, sections);
  if (wide) return wide;
  const { headings, rows } = sections.at(-1)!;
  if (rows.length > 0) return joinedSections(table, sections, direction);
  const trailing = faultyDraft(headings[0].offsets[0], () => withoutIntegers(table, headings[0]));
  return [...joinedSections(table, sections.slice(0, -1), direction), trailing];
}

/** Where each row is an instance, one without integers is faulty, and is no title for those below. */
function acrossSections(table: Table, [first, ...others]: readonly Section[]): Draft[] | undefined {
  const later = others.flatMap(({ headings, rows }) => [...headings, ...rows]);
  const columns = findColumns(first.headings, first.rows);
  const repeatsHeader = later.some(({ cells }) => cells[1] === columns.header?.cells[1]);
  return repeatsHeader ? undefined : wideDrafts(table, [...first.rows, ...later], columns);
}

function joinedSections(
  table: Table,
  sections: readonly Section[],
  direction: Direction | undefined,
): Draft[] {
  if (sections.length === 1) return sectionDrafts(table, sections[0], direction);

  // A name on a line of its own above each multiset, which is one row or one column.
  const isOneList = ({ headings, rows }: Section): boolean =>
    headings.length > 0 &&
    !rows.some(hasText) &&
    (rows.length === 1 || rows.every(({ cells }) => cells.length === 1));
  const isPair = ({ rows }: Section): boolean =>
    rows.length > 1 && rows.every(({ cells }) => cells[0] === rows[0].cells[0]);
  if (sections.every(isOneList) && !sections.every(isPair)) {
    return splitIntoInstances(
      sections.map(({ headings, rows }) => ({
        ...joined(rowMultisets(table, rows, () => true)),
        offset: rows[0].offsets[0],
        labelSpans: rowSpans(table, headings.at(-1)!),
        label: toName(headings.at(-1)!.cells.join(" ")).replace(/:$/, ""),
      })),
    );
  }
  return sections.flatMap((section, index) => {
    const drafts = sectionDrafts(table, section, direction);
    if (drafts[0].multisets.length > 1) return drafts;
    if (index > 0) return faultyDraft(drafts[0].offset, () => withoutIntegers(table, section.headings[0]));
    const cause = `this row is cut off from the rest by line ${sections[1].headings[0].line}, which holds no integers.`;
    const fix = "If either is a title or a note, start it with #.";
    return faultyDraft(drafts[0].offset, () => cellError(table, section.rows[0], 0, `${cause} ${fix}`));
  });
}

/** Reads what a spreadsheet would not have saved: a label before ":" or "=", and spaces between integers. */
function typedRow(table: Table, row: Row, delimited: boolean): Row {
  const { cells, offsets } = row;
  if (
    table.delimiter === "," &&
    cells.some((cell, at) => at > 0 && cell.length === 3 && looksNumeric(cell))
  ) {
    const line = table.text.slice(offsets[0], offsets[cells.length - 1] + cells.at(-1)!.length);
    const doubt = line.includes('"') ? undefined : doubtfulComma(line);
    if (doubt) row = { ...row, fault: () => errorAt(table.text, offsets[0] + doubt.offset, doubt.objection) };
  }
  if (looksNumeric(cells[0])) return row;
  const labelled =
    /^[^:=]+(?:=|: *[-+]?\d+(?:[. ]|$))|^\p{L}[^:=]*: *\P{L}?\d/u.test(cells[0]) &&
    table.text[offsets[0]] !== '"';
  const [label] = cells[0].split(/[:=]/);
  if (labelled && !isName(label.trim())) {
    const cause = `${describeValue(label.trim())} is neither a label nor an integer. Write each multiset as in S: 3, 3, 4.`;
    throw errorAt(table.text, offsets[0], cause);
  }
  const spaced = cells.length === 1 && cells[0].includes(" ");
  // Among rows of cells, a lone "Results 2024" is a title.
  if (!labelled && (!spaced || (delimited && /^\p{L}{3}/u.test(cells[0])))) return row;
  if (labelled || !isTitle(cells[0])) return splitFirstCell(row, LABEL_AND_WORDS);
  // "S T" heads two columns, while "My data" is a title.
  return /^(?:\p{L}_?\d*(?: +|$))+$/u.test(cells[0]) ? splitFirstCell(row, /\S+/g) : row;
}

function hasText({ cells }: Row): boolean {
  return cells.some((cell) => cell !== "" && !looksNumeric(cell));
}

/** "Multiset, 1, 2, 3" or ", 0, 1, 2": a header that numbers the columns of labelled rows. */
function numbersColumns({ cells }: Row, next: Row | undefined): boolean {
  if (next && cells[0] === "0" && isMadeUpHeader(cells)) return true;
  if (!next || cells.length < next.cells.length || !/^(?:|(?:multi)?sets?|names?|labels?)$/i.test(cells[0])) {
    return false;
  }
  const first = cells[1] === "0" ? 0 : 1;
  const counts = cells.every((cell, column) => column === 0 || cell === String(first + column - 1));
  return counts && (first === 0 || (next.cells[0] !== "" && !looksNumeric(next.cells[0])));
}

/** "a, S, about 3" beside "a, S, 4" is a row of data gone wrong, and must not be passed over as a header. */
function sharesName({ cells }: Row, neighbour: Row | undefined): boolean {
  return cells.length > 1 && cells[0] !== "" && cells[0] === neighbour?.cells[0] && holdsData(neighbour);
}

function findSections(table: Table): Section[] {
  const { rows } = table;
  const start = rows.findIndex(holdsData);
  if (start < 0) {
    const path = rows.length === 1 && /\.(?:csv|tsv|txt|json|tex)$/i.test(rows[0].cells[0]);
    if (path) throw new InputError("This looks like a file's name, not its content. Use loadInstance(path).");
    const cause = "no line holds a list of integers. Write one multiset a line, as in S = {3, 3, 4}.";
    throw errorAt(table.text, rows[0]?.offsets[0] ?? 0, cause);
  }
  const isData = rows.map(
    (row, at) =>
      (holdsData(row) || sharesName(row, rows[at - 1]) || sharesName(row, rows[at + 1])) &&
      !row.isHeader &&
      !(at === start && numbersColumns(row, rows[at + 1])),
  );
  let passed = 0;
  return runs(rows, (_, at) => !isData[at] && isData[at - 1]).map((run) => {
    const firstData = isData[passed + run.length - 1] ? isData.indexOf(true, passed) - passed : run.length;
    passed += run.length;
    return { headings: run.slice(0, firstData), rows: run.slice(firstData) };
  });
}
