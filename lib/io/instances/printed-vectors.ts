// Vectors and matrices as R, MATLAB, Octave and pandas print them: bare numbers, under a line with their name.
import { describeValue } from "../../core/errors";
import { wordSpans } from "../account";
import { errorAt } from "../place";
import { NOTE_ADVICE, isTitle } from "../table";
import { type Draft, type DraftMultiset, type Integers, splitIntoInstances, toDraft } from "./drafts";
import { type Line, filledLines, joined, listedIntegers } from "./listed-integers";

/** `S =` in MATLAB, `$S` and `[[1]]` in a list of R's, and `[1,2] =` in a cell array of Octave's. */
const NAME_LINE = /^(?:([\p{L}_][\w.{}]*) *=|\$([\w.$]+)|\[\[\d+\]\](?:\[\[\d+\]\])*|\[\d+,\d+\] =)$/u;
/** R starts each line of a vector with the position of its first entry. */
const POSITION = /^\[(\d+)\](?= +"?-?\d)/;
/** What R's str() prints before the entries, and Octave before a single number. */
const INLINE_NAME = /^(?:\$ ?([\w.]*) *: )?(?:num|int) +(?:\[1:\d+\])?|^([\p{L}_]\w*) = (?=\d+$)/u;
const MORE_COLUMNS = /^Columns? \d+(?: (?:through|and) \d+)?:?$/;
const SERIES_END = /^(?:Name: (.*?), )?(?:Length: \d+, )?dtype: \w+$/;

const SIGNS = [
  /^ *\[1\] +"?-?\d/m,
  /^ *(?:[\p{L}_][\w.{}]*|\[\d+,\d+\]) *= *\n\s*(?:-?\d[^\n,]*$|Columns? \d)/mu,
  /^ *(?:\$ ?[\w.]* *: )?(?:num|int) +\[1:\d+\]/m,
  /^(?:Name: .*, )?dtype: \w+ *$/m,
];

interface Printed {
  readonly offset: number;
  label?: string;
  labelSpans?: number[];
  /** The pieces of each row. A row that was too long for the screen has several. */
  readonly rows: Integers[][];
}

/** Undefined if the text is no such printout. */
export function printedDrafts(original: string): Draft[] | undefined {
  if (!SIGNS.some((sign) => sign.test(original.slice(0, 100_000)))) return undefined;
  const text = original.replaceAll('"', " ");
  const printed = (/dtype: /.test(text) ? pandasSeries : namedBlocks)(text, filledLines(text));
  const blocks = printed.map(({ rows, ...place }) => ({ ...place, rows: rows.map(joined) }));

  const drafts: Draft[] = [];
  const vectors: DraftMultiset[] = [];
  for (const { rows, offset, label, labelSpans } of blocks.filter(({ rows }) => rows.length > 0)) {
    const named = label === "ans" ? {} : { label, labelSpans };
    if (rows.length === 1 || rows.every(({ spans }) => spans.length === 2)) {
      vectors.push({ ...joined(rows), offset, ...named });
    } else {
      const multisets = rows.map((row) => ({ ...row, offset: row.spans[0] }));
      drafts.push(toDraft(multisets, { name: named.label, nameSpans: labelSpans }));
    }
  }
  return [...drafts, ...(vectors.length > 0 ? splitIntoInstances(vectors) : [])];
}

function namedBlocks(text: string, lines: readonly Line[]): Printed[] {
  const blocks: Printed[] = [];
  let row = 0;
  let entries = 0;
  function open({ start, end }: Line, label?: string): void {
    blocks.push({ offset: start, label, labelSpans: wordSpans(text, start, end), rows: [] });
    [row, entries] = [0, 0];
  }
  function add({ start, end }: Line, skipped: number): Integers {
    const piece = listedIntegers(text, start + skipped, end);
    (blocks.at(-1)!.rows[row] ??= []).push(piece);
    entries += piece.spans.length / 2;
    return piece;
  }

  for (const line of lines) {
    const { content, start } = line;
    const [name, position, inline] = [NAME_LINE, POSITION, INLINE_NAME].map((form) => form.exec(content));
    if (name) open(line, name[1] ?? name[2]);
    else if (inline) {
      open({ ...line, end: start + (inline[1] ?? inline[2] ?? "").length + 2 }, inline[1] || inline[2]);
      add(line, inline[0].length);
    } else if (position) {
      if (position[1] === "1" && (blocks.length === 0 || entries > 0)) open({ ...line, end: start });
      if (Number(position[1]) !== entries + 1) {
        const cause = `this line starts at entry ${position[1]}, but ${entries} come before it. Paste the whole vector.`;
        throw errorAt(text, start, cause);
      }
      const { spans } = add(line, position[0].length);
      // The position has been checked, so it counts as used.
      spans[0] = start;
    } else if (MORE_COLUMNS.test(content)) row = 0;
    else if (/^\d\S*e[-+]\d+ \*$/.test(content)) {
      throw errorAt(text, start, "the numbers are scaled and rounded. Print them with mat2str or int64.");
    } else if (/^-?\d/.test(content) && blocks.length > 0) {
      add(line, 0);
      row++;
    } else if (!isTitle(content) && !/^List of \d+$|^'data\.frame':/.test(content)) {
      throw errorAt(text, start, `${describeValue(content)} is no part of a printed vector. ${NOTE_ADVICE}`);
    }
  }
  return blocks;
}

/** Each line of a Series has a row number and a value. Its name comes last. */
function pandasSeries(text: string, lines: readonly Line[]): Printed[] {
  const blocks: Printed[] = [];
  let rows: Integers[][] = [];
  for (const { content, start, end } of lines) {
    const footer = SERIES_END.exec(content);
    const rowNumber = /^\S+ +(?=\S+$)/.exec(content);
    if (footer) {
      const labelSpans = wordSpans(text, start, start + content.indexOf(",") + 1);
      blocks.push({ offset: rows[0]?.[0].spans[0] ?? start, label: footer[1], labelSpans, rows });
      rows = [];
    } else if (rowNumber) rows.push([listedIntegers(text, start + rowNumber[0].length, end)]);
    else if (!NAME_LINE.test(content)) {
      throw errorAt(text, start, `${describeValue(content)} is no part of a printed Series. ${NOTE_ADVICE}`);
    }
  }
  return [...blocks, { offset: rows[0]?.[0].spans[0] ?? 0, rows }];
}
