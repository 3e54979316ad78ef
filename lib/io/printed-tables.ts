// Tables that were printed for the eye: drawn with bars as in Markdown, or lined up as R and pandas do.
import { latexTable, withoutLatex } from "./latex";
import { looksNumeric } from "./numerals";
import { errorAt } from "./place";
import { blank } from "./source";
import { type Row, type Table, isTitle, readTable } from "./table";

/** The table in a text that holds one in any printed form. Undefined for CSV and for other text. */
export function printedTable(text: string): Table | undefined {
  const tabular = latexTable(text);
  return tabular === undefined ? (drawnTable(text) ?? dataFrames(text)) : readTable(tabular, "\t");
}

const BARS = /[|│┃┆║]/g;
const RULE = /^(?=[ |+:=\u2500-\u257F-]+$)(?:.*[-=─═━╌]{2}|[^|]*\|.*-)/;
const ROW_COUNT = /^\(\d+ rows?\)/;

/** Enough of a text to tell its form by, even if its rows are long. */
function firstLines(text: string): string[] {
  return text.slice(0, 100_000).split("\n", 40);
}

/** Markdown, and the grids of tabulate, console.table and database shells. */
function drawnTable(text: string): Table | undefined {
  const barred = firstLines(text).filter((line) => line.search(BARS) >= 0);
  const framed = barred.filter((line) => /^\s*[|│┃║].*[|│┃║]\s*$/.test(line));
  const ruled = firstLines(text).some((line) => RULE.test(line) && /[|│┃┆║]|-\+-/.test(line));
  if (framed.length < 2 && !(ruled && barred.length > 0)) return undefined;

  const lines = withoutLatex(text).split("\n");
  const lastBarred = lines.findLastIndex((line) => line.search(BARS) >= 0);
  const cells = lines.map((line, index) => {
    if (RULE.test(line) || (index > lastBarred && (isTitle(line) || ROW_COUNT.test(line))))
      return blank(line);
    const plain = line.replace(/\*\*|[`\t]/g, blank).replace(/^ *[|│┃║]/, blank);
    return line.search(BARS) >= 0 ? plain.replace(BARS, "\t") : line;
  });
  const table = readTable(cells.join("\n"), "\t");
  const firstRow = table.rows.find(({ line }) => lines[line - 1].search(BARS) >= 0);
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell) => (cell === "(index)" ? "" : cell)),
    afterGap: row.afterGap && lines[row.line - 2].trim() === "",
    isHeader: row === firstRow && RULE.test(lines[row.line] ?? "") && !/\d/.test(row.cells.join("")),
  }));
  return { ...table, rows };
}

/** A word, a quoted name, or a list that fills a cell. */
const FRAME_CELL = /"[^"]*"|[[(][^[\]()]*[\])]|\S+/g;
/** The types under a tibble's header, pandas' footer, and the name of what was printed. */
const FRAME_ASIDE = /^\s*(?:(?:<\w+>\s*)+|\[\d+ rows x \d+ columns\]|[\w.]+ *=\s*)$/;

/** Data frames and R's matrices: a header, then rows that have one word more, which is their number or name. */
function dataFrames(text: string): Table | undefined {
  const sample = wordRows(firstLines(text).join("\n"));
  const first = sample.findIndex((_, at) => at < 4 && headsFrame(sample, at));
  if (first < 0 || sample.slice(0, first).some(({ cells }) => !isTitle(cells.join(" ")))) return undefined;

  const lines = wordRows(text);
  const cut = lines.find(({ cells }) => cells.some((cell) => /^(?:\.{2,3}|…)$/.test(cell)));
  if (cut)
    throw errorAt(text, cut.offsets[0], "the printout is shortened. Print it whole, or save it as CSV.");
  const frames: Row[][] = [];
  for (let at = first; at < lines.length;) {
    if (!headsFrame(lines, at)) return undefined;
    const header = lines[at++];
    const frame: Row[] = [
      { ...header, cells: ["", ...header.cells], offsets: [header.offsets[0], ...header.offsets] },
    ];
    while (lines[at]?.cells.length === frame[0].cells.length && !lines[at].afterGap) frame.push(lines[at++]);
    const previous = frames.at(-1);
    if (previous && continues(previous, frame)) frames[frames.length - 1] = sideBySide(previous, frame);
    else frames.push(frame);
  }
  return { text, delimiter: "\t", rows: frames.flatMap(withoutRowNumbers) };
}

interface WordRow extends Row {
  /** Where its first word starts and its last word ends, from the start of the line. */
  readonly indent: number;
  readonly width: number;
}

function wordRows(text: string): WordRow[] {
  const rows = [];
  let [offset, line, afterGap] = [0, 0, false];
  for (const content of text.split("\n")) {
    const words = FRAME_ASIDE.test(content) ? [] : [...content.replace(/ \\ *$/, "").matchAll(FRAME_CELL)];
    line++;
    if (words.length > 0) {
      const cells = words.map(([word]) => word.replace(/^"(.*)"$/, "$1"));
      const offsets = words.map(({ index }) => offset + index);
      const width = words.at(-1)!.index + words.at(-1)![0].length;
      rows.push({ line, cells, offsets, afterGap, typed: true, indent: words[0].index, width });
    }
    afterGap = content.trim() === "";
    offset += content.length + 1;
  }
  return rows;
}

const rowNumber = ({ cells }: Row): number => Number(/^\[?(\d+)(?:,\]|:)?$/.exec(cells[0])?.[1]);

function headsFrame(lines: readonly WordRow[], at: number): boolean {
  const [header, ...below] = lines.slice(at, at + 3);
  const rows = below.filter(({ cells }) => cells.length === header.cells.length + 1);
  const isCsv = ({ cells }: Row): boolean => cells.some((cell) => /^[^[(]*[,;=]/.test(cell));
  if (rows.length === 0 || rows[0] !== below[0] || [header, ...rows].some(isCsv)) return false;
  if (header.cells.every((cell) => /^\[,\d+\]$/.test(cell)) || rows[0].cells[0] === "[1,]") return true;
  if (header.cells.some((cell) => /^[[({]|:$/.test(cell))) return false;

  // Columns are set flush right, so the header ends where the rows do.
  const indented = header.indent > rows[0].indent;
  const linedUp = indented && rows.every(({ width }) => width === header.width);
  const first = rowNumber(rows[0]);
  if (header.cells.some(looksNumeric)) {
    const counts = header.cells.every((cell, column) => Number(cell) === Number(header.cells[0]) + column);
    return counts && (header.cells[0] === "0" || (indented && !(first > 0)));
  }
  // A paste often loses the spaces before its first line. "My data" above "1 3 4" is a title all the same.
  const numbered = first <= 1 && rows.every((row, index) => rowNumber(row) === first + index);
  const likeNames = header.cells.every((cell) => /^\p{L}\d*$/u.test(cell));
  return linedUp || (numbered && (indented || likeNames || first === 0 || !sumsAgree(rows)));
}

function sumsAgree(rows: readonly Row[]): boolean {
  return new Set(rows.map(({ cells }) => cells.reduce((total, cell) => total + Number(cell), 0))).size === 1;
}

/** A frame that is too wide for the screen goes on below, with the same rows and other columns. */
function continues(above: readonly Row[], below: readonly Row[]): boolean {
  return (
    above.length === below.length &&
    above.every(({ cells }, at) => cells[0] === below[at].cells[0]) &&
    below[0].cells.every((cell) => cell === "" || !above[0].cells.includes(cell))
  );
}

function sideBySide(left: readonly Row[], right: readonly Row[]): Row[] {
  return left.map((row, at) => ({
    ...row,
    cells: [...row.cells, ...right[at].cells.slice(1)],
    offsets: [...row.offsets, ...right[at].offsets.slice(1)],
  }));
}

/** Names of rows stay, as labels. Numbers of rows are emptied, and so end up in a note. */
function withoutRowNumbers(frame: readonly Row[]): Row[] {
  const numbered = frame.slice(1).every((row) => rowNumber(row) >= 0);
  return frame.map((row, at) => ({
    ...row,
    cells: numbered ? ["", ...row.cells.slice(1)] : row.cells,
    isHeader: at === 0,
  }));
}
