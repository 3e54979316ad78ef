import {
  type Fingerprint,
  type FingerprintRun,
  type FingerprintRunLike,
  toRuns,
} from "../applications/fingerprint-runs";
import { InputError, describeValue } from "../core/errors";
import { warn } from "../core/warnings";
import { writeCsv } from "./csv";
import type { TextOrBytes } from "./decode";
import { runs as splitBefore } from "./instances/drafts";
import { asciiDigits, looksNumeric } from "./numerals";
import { fromFile } from "./file";
import { attempt, inSheet } from "./place";
import { readSources } from "./source";
import {
  NOTE_ADVICE,
  type Row,
  TOTAL,
  type Table,
  cellError,
  readTable,
  splitFirstCell,
  toName,
} from "./table";
import { integerAt } from "./instances/table-multisets";

const WEIGHT_HEADER = /^(?:weights?|counts?|clones)$/i;
const RUN_HEADER = /^(?:run|hybridi[sz]ation)$/i;
/** Columns that hold several bits in each cell: the linking probes, or those that the run has to itself. */
const LINKING_HEADER = /^link(?:ing)?(?:[ _](?:bits|probes))?$/i;
const OWN_HEADER = /^(?:bits|(?:partial[ _])?fingerprint|partial|pattern)$/i;

interface DraftRun {
  readonly name?: string;
  readonly probes: readonly string[];
  readonly fingerprints: Fingerprint[];
  readonly firstLine: number;
}

/**
 * Partial fingerprints from tables with a column for each probe and one called "weight".
 * Give one table with a "run" column, or a table for each run, in one input or in several.
 * @param inputs The text of each table, or the bytes of its file.
 * @returns The runs, for `assembleFingerprints`.
 * @example
 * const runs = readFingerprintRuns("run,L,A,B,weight\nfirst,0,1,,5\nsecond,0,,0,5");
 * runs.map(({ name }) => name); // → [ 'first', 'second' ]
 */
export function readFingerprintRuns(...inputs: TextOrBytes[]): FingerprintRun[] {
  return named(inputs.flatMap(draftRuns));
}

/**
 * As `readFingerprintRuns`, from one file or several.
 * @param paths Where the files are, such as "run1.csv", "run2.csv".
 * @returns The runs, for `assembleFingerprints`.
 * @example
 * const assembleFile = (path: string) => assembleFingerprints(loadFingerprintRuns(path));
 */
export function loadFingerprintRuns(...paths: string[]): FingerprintRun[] {
  return named(paths.flatMap((path) => fromFile(path, draftRuns)));
}

/**
 * Writes runs as one CSV table that `readFingerprintRuns` reads back.
 * @param given The runs, such as those of `simulateFingerprints`.
 * @returns The text. A probe that a run does not use has an empty cell.
 * @example
 * const { runs } = simulateFingerprints({ species: 2, runs: 2, linkingProbes: 1, probesPerRun: 1 });
 * writeFingerprintRuns(runs).split("\r\n")[0]; // → run,L1,P1,P2,weight
 */
export function writeFingerprintRuns(given: readonly FingerprintRunLike[]): string {
  const runs = toRuns(given);
  const all = [...new Set(runs.flatMap(({ probes }) => probes))];
  const rows = runs.flatMap(({ name, probes, fingerprints }) => {
    const places = all.map((probe) => probes.indexOf(probe));
    return fingerprints.map(({ bits, weight }) => [name, ...places.map((place) => bits[place]), weight]);
  });
  return writeCsv([["run", ...all, "weight"], ...rows]);
}

/** A run's own unnamed probes are marked by a leading "\0" until the run has its name. */
function named(drafts: readonly DraftRun[]): FingerprintRun[] {
  const names = drafts.map(({ name }, index) => name ?? `Run ${index + 1}`);
  const twice =
    new Set(names).size < names.length && names.find((name, index) => names.indexOf(name) < index);
  if (twice)
    throw new InputError(`Two tables are for the run ${describeValue(twice)}. Give each run its own name.`);
  return drafts.map(({ probes, fingerprints }, index) => ({
    name: names[index],
    probes: probes.map((probe) => (probe.startsWith("\0") ? names[index] + probe.slice(1) : probe)),
    fingerprints,
  }));
}

/** A workbook may have a sheet for each run. */
function draftRuns(input: TextOrBytes): DraftRun[] {
  const { sources, notes } = readSources(input);
  notes.forEach(warn);
  return sources.flatMap(({ text, sheet }) => {
    const drafts = attempt(() => runsIn(text));
    if (drafts instanceof InputError) throw inSheet(sheet, drafts);
    return drafts;
  });
}

function runsIn(text: string): DraftRun[] {
  const table = readTable(text);
  const isHeader = ({ cells }: Row): boolean =>
    cells.length > 1 && cells.some((cell) => WEIGHT_HEADER.test(cell));
  const delimited = table.rows.some(isHeader);
  const rows = delimited ? table.rows : table.rows.map((row) => splitFirstCell(row, /\S+/g));
  const start = rows.findIndex(isHeader);
  if (start < 0) {
    const cause =
      'there is no header with a column called "weight". Write one such as: run, L1, P1, P2, weight.';
    throw cellError(table, table.rows[0], 0, cause);
  }
  const isTitle = (row: Row | undefined): boolean =>
    row !== undefined && (!delimited || row.cells.length === 1) && !row.cells.every(looksNumeric);
  const blocks = splitBefore(rows.slice(start), isHeader);
  return blocks.flatMap(([header, ...body], index) => {
    const next =
      blocks[index + 1] !== undefined &&
      isTitle(body.at(-1)) &&
      body.at(-1)!.cells.length < header.cells.length;
    return runsUnder(table, header, next ? body.slice(0, -1) : body);
  });
}

function runsUnder(table: Table, header: Row, all: readonly Row[]): DraftRun[] {
  const rows = all.filter(({ cells }) => !TOTAL.test(cells.find(Boolean)!));
  if (rows.length === 0) throw cellError(table, header, 0, "this header has no fingerprints under it.");
  const titles = header.cells.map(toName);
  const weightColumn = titles.findIndex((title) => WEIGHT_HEADER.test(title));
  const runColumn = titles.findIndex((title) => RUN_HEADER.test(title));
  const twice = titles.findIndex((title, column) => title !== "" && titles.indexOf(title) < column);
  if (twice >= 0)
    throw cellError(table, header, twice, `the column ${describeValue(titles[twice])} appears twice.`);
  // A named column without any number is a note, and one called "id" numbers the rows.
  const probeColumns = titles.flatMap((title, column) => {
    const other = column === weightColumn || column === runColumn || /^(?:|#|id|index)$/i.test(title);
    const isNote = /^(?:notes?|comments?|remarks?|description)$/i.test(title);
    return other || isNote ? [] : column;
  });

  const drafts = new Map<string | undefined, DraftRun>();
  let name: string | undefined;
  for (const row of rows) {
    const stray = row.cells.findIndex((cell, column) => cell !== "" && column > 0 && !titles[column]);
    if (stray >= 0) throw cellError(table, row, stray, "this cell has no column name above it.");
    if (!row.cells[weightColumn])
      throw cellError(table, row, weightColumn, `the weight is missing. ${NOTE_ADVICE}`);
    name = toName(row.cells[runColumn]) || name;
    const cells = probeColumns.map((column) => bitsAt(table, row, column, titles[column]));
    const probes = cells.flatMap((each) => each.probes);
    if (!drafts.has(name)) drafts.set(name, { name, probes, fingerprints: [], firstLine: row.line });
    const run = drafts.get(name)!;
    if (probes.join("\n") !== run.probes.join("\n"))
      throw otherProbes(table, row, run, probeColumns, titles, cells);
    // A table may list patterns that no clone showed.
    if (/^0+(?:[.,]0+)?$/.test(row.cells[weightColumn])) continue;
    run.fingerprints.push({
      bits: cells.map(({ bits }) => bits).join(""),
      weight: integerAt(table, row, weightColumn),
    });
  }
  return [...drafts.values()];
}

interface Bits {
  readonly bits: string;
  readonly probes: readonly string[];
}

function stemOf(title: string): string | undefined {
  return OWN_HEADER.test(title) ? "\0." : LINKING_HEADER.test(title) ? "linking." : undefined;
}

function bitsAt(table: Table, row: Row, column: number, title: string): Bits {
  const cell = row.cells[column] ?? "";
  if (cell === "") return { bits: "", probes: [] };
  const stem = stemOf(title);
  const bits = asciiDigits(cell).replace(stem ? /^'/ : /(?:[.,]0+)?(?:[eE][-+]?0+)?$/, "");
  if (stem && /^[01]+$/.test(bits)) return { bits, probes: [...bits].map((_, at) => stem + (at + 1)) };
  if (bits === "0" || bits === "1") return { bits, probes: [title] };
  const advice = looksNumeric(cell)
    ? ""
    : ' Leave an unused probe empty, and call a column of remarks "notes".';
  throw cellError(
    table,
    row,
    column,
    `${describeValue(cell)} is not ${stem ? "a string of bits" : "0 or 1"}.${advice}`,
  );
}

function otherProbes(
  table: Table,
  row: Row,
  run: DraftRun,
  columns: readonly number[],
  titles: readonly string[],
  cells: readonly Bits[],
): InputError {
  const expected = (title: string): number =>
    run.probes.filter((probe) => probe === title || probe.startsWith(stemOf(title) ?? "\n")).length;
  const column = columns.find((each, at) => cells[at].bits.length !== expected(titles[each]))!;
  const advice = stemOf(titles[column])
    ? "A spreadsheet drops leading zeros unless the cells are formatted as Text."
    : 'Every row of a run needs the same probes; a "run" column tells runs apart.';
  const cause = `this row has other bits under ${describeValue(titles[column])} than line ${run.firstLine} of the same run: it should have ${expected(titles[column])}.`;
  return cellError(table, row, column, `${cause} ${advice}`);
}
