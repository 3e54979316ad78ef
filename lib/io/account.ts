// The rule of the readers: every token that holds a digit is used, or named in a note, or the input is refused.
// A reader says only which stretches of the text it used. What is left is worked out here, so that no reader
// can drop something by forgetting to mention it.
import { printable } from "../core/errors";
import type { Source } from "./source";
import { type Row, type Table, cellSpan, columnLetters } from "./table";

/** Stretches of a text, as start, end, start, end, … A list of pairs would be too heavy for millions. */
export type Spans = readonly number[];

/** The words between two offsets. What a reader has blanked out between them does not count as used. */
export function wordSpans(text: string, start: number, end: number): number[] {
  return [...text.slice(start, end).matchAll(/\S+/g)].flatMap(({ index, 0: word }) => [
    start + index,
    start + index + word.length,
  ]);
}

/** Unused text that is named in one note. */
interface Leftover {
  /** Such as "the comment" or "column D". Plain text has none. */
  readonly what?: string;
  readonly quotes: string[];
  readonly firstLine: number;
  lastLine: number;
}

const MOST_NOTES = 12;
const MOST_QUOTES = 6;
const LONGEST_QUOTE = 100;

/** A note for everything with a digit that lies outside `used`. With a table, a whole column takes one note. */
export function leftOutNotes(source: Source, used: Iterable<Spans>, table?: Table): string[] {
  const isUsed = new Uint8Array(source.written.length);
  for (const spans of used) {
    for (let at = 0; at < spans.length; at += 2) isUsed.fill(1, spans[at], spans[at + 1]);
  }
  const leftovers = findLeftovers(source, isUsed, table);
  const lines = (first: number, last: number): string => {
    const unit = source.sheet === undefined ? "line" : "row";
    return first === last ? `${unit} ${first}` : `${unit}s ${first}–${last}`;
  };
  const notes = leftovers.slice(0, MOST_NOTES).map(({ what, quotes, firstLine, lastLine }) => {
    const shown = quotes.slice(0, MOST_QUOTES).join(", ") + (quotes.length > MOST_QUOTES ? ", …" : "");
    return `Left out ${what ? `${what} on` : "of"} ${lines(firstLine, lastLine)}: ${shown}`;
  });
  const rest = leftovers.slice(MOST_NOTES);
  if (rest.length === 0) return notes;
  const last = rest.reduce((latest, { lastLine }) => Math.max(latest, lastLine), 0);
  return [...notes, `Left out ${rest.length} more such pieces on ${lines(rest[0].firstLine, last)}.`];
}

function findLeftovers({ written, text }: Source, isUsed: Uint8Array, table: Table | undefined): Leftover[] {
  const leftovers = new Map<string, Leftover>();
  const cellAt = table && cellFinder(table, isUsed);
  let line = 1;
  let lineStart = 0;
  let done = 0;
  for (let at = 0; at < written.length; at++) {
    const code = written.charCodeAt(at);
    if (code === 10) [line, lineStart] = [line + 1, at + 1];
    // A cell that was used can still have lost something on the way, such as a \cite inside it.
    if (at < done || !isDigit(code) || (isUsed[at] && table?.text[at] !== " ")) continue;

    const inComment = text[at] === " ";
    const cell = inComment ? undefined : cellAt?.(at);
    let start = at;
    while (start > Math.max(lineStart, done) && !isUsed[start - 1]) start--;
    done = at + 1;
    while (done < written.length && written[done] !== "\n" && !isUsed[done]) done++;
    if (cell) [start, done] = [Math.max(start, cell.start), Math.min(done, cell.end)];

    const quote = quoted(written.slice(start, done));
    const what = inComment && !/\p{N}/u.test(text.slice(start, done)) ? "the comment" : cell?.column;
    // A comment of several lines, a column, and words that recur are each named once.
    const above = what === "the comment" ? leftovers.get(`comment ending ${line - 1}`) : undefined;
    if (above) leftovers.delete(`comment ending ${line - 1}`);
    const key = what === "the comment" ? `comment ending ${line}` : (what ?? quote);
    const leftover = above ?? leftovers.get(key) ?? { what, quotes: [], firstLine: line, lastLine: line };
    if (leftover.quotes.length <= (what ? MOST_QUOTES : 0)) leftover.quotes.push(quote);
    leftover.lastLine = line;
    leftovers.set(key, leftover);
  }
  return [...leftovers.values()];
}

/** ² and ３ count too. */
function isDigit(code: number): boolean {
  return code < 128 ? code >= 48 && code <= 57 : /\p{N}/u.test(String.fromCharCode(code));
}

function quoted(piece: string): string {
  const words = piece.slice(0, 10 * LONGEST_QUOTE).replace(/\s+/g, " ");
  const trimmed = printable(words.replace(/^(?:[ ,;)\]}]|[|.] |\\\}\$?)+|[ ,;|([{]+$/g, ""));
  return trimmed.length > LONGEST_QUOTE ? `${trimmed.slice(0, LONGEST_QUOTE)}…` : trimmed;
}

interface UnusedCell {
  readonly column: string;
  readonly start: number;
  readonly end: number;
}

/** Finds the cell at each of a rising series of offsets, unless nothing at all in its row was used. */
function cellFinder(table: Table, isUsed: Uint8Array): (offset: number) => UnusedCell | undefined {
  const { rows } = table;
  const holdsUsed = ({ cells, offsets }: Row): boolean =>
    isUsed.subarray(offsets[0], offsets[cells.length - 1] + cells.at(-1)!.length + 1).includes(1);
  const headings: (string | undefined)[] = [];
  let index = -1;
  let partlyUsed = false;
  let column = 0;
  return (offset) => {
    while (rows[index + 1]?.offsets[0] <= offset) {
      const row = rows[++index];
      [partlyUsed, column] = [holdsUsed(row), 0];
      if (row.cells.length > 1 && row.cells.every((cell) => !/^\P{L}*\d/u.test(cell)) && !headings.length) {
        row.cells.forEach((cell, at) => (headings[at] = cell));
      }
    }
    if (!partlyUsed) return undefined;
    const { cells, offsets, typed } = rows[index];
    while (column + 1 < cells.length && offsets[column + 1] <= offset) column++;
    const [start, end = start] = cellSpan(table, rows[index], column);
    if (typed && cells[0] === "" && column === 0)
      return { column: "the row numbers", start: offsets[0], end: offsets[1] };
    if (!(offset >= start && offset < end) || (typed && !headings[column])) return undefined;
    const name = headings[column]
      ? `the column "${quoted(headings[column]!)}"`
      : `column ${columnLetters(column)}`;
    return { column: name, start, end };
  };
}
