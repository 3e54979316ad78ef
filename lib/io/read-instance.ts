import { InputError, describeValue } from "../core/errors";
import type { Instance } from "../core/instance";
import { requireOptions } from "../core/options";
import { warn } from "../core/warnings";
import { leftOutNotes } from "./account";
import type { TextOrBytes } from "./decode";
import { fromFile } from "./file";
import {
  type Draft,
  type DraftMultiset,
  type LabelledInstance,
  checkDraft,
  faultOf,
  isBalanced,
  usedSpans,
} from "./instances/drafts";
import { type Reading, readDrafts } from "./instances/formats";
import { joined } from "./instances/listed-integers";
import { namesSolution } from "./names";
import { attempt, inSheet, placeAt } from "./place";
import { type TripleList, readTripleList } from "./read-triples";
import {
  SOURCE_OPTIONS,
  type Source,
  type SourceOptions,
  notesField,
  readSources,
  unreadSheet,
} from "./source";
import { holdsTriples } from "./triples/recognize";

export type { LabelledInstance, TripleList };

/** How to read a file that does not speak for itself. */
export interface ReadOptions extends SourceOptions {
  /** Read each column of a table as a multiset. Columns under a header are read so anyway. */
  readonly byColumns?: boolean;
  /** Read each row of a table as a multiset, even under a header. */
  readonly byRows?: boolean;
  /** Which of several instances to read: its name, or its number from 1. */
  readonly instance?: number | string;
}

/**
 * Reads one instance: the paper's notation, LaTeX, JSON, a table, a workbook, or what R, Python, MATLAB, Sage
 * or Mathematica print. A number that is no part of the instance is named in a warning, unless it is in a comment.
 * @param input The text, or the bytes of a file.
 * @param options For a file that is open to doubt: `byRows`, `byColumns`, `instance`, `sheet` or `encoding`.
 * @returns The multisets, as lists of bigints.
 * @example
 * readInstance("S = {3, 3, 4}, T = {2, 2, 6}")[1]; // → [ 2n, 2n, 6n ]
 */
export function readInstance(input: TextOrBytes, options: ReadOptions = {}): Instance {
  const { sources, notes: general } = sourcesOf(input, options);
  const withoutComments = sources.map((source) => ({ ...source, written: source.text }));
  const { multisets, notes = [] } = onlyInstance(contentsOf(withoutComments, general, options), options);
  notes.forEach(warn);
  return multisets;
}

/**
 * As `readInstance`, from a file.
 * @param path Where the file is, such as "data/digest.csv" or "sheet.xlsx".
 * @param options As for `readInstance`.
 * @returns The multisets, as lists of bigints.
 * @example
 * const solveFile = (path: string) => solve(loadInstance(path)).size;
 */
export function loadInstance(path: string, options: ReadOptions = {}): Instance {
  return fromFile(path, (bytes) => readInstance(bytes, options));
}

/**
 * Reads every instance in the input. One that is faulty is an error.
 * @param input The text, or the bytes of a file.
 * @param options As for `readInstance`.
 * @returns For each instance its `multisets`, with the `name`, `labels` and `notes` (what was left out) that it has.
 * @example
 * const sheet = readInstances("name,S,T\npuzzle,3 3 4,2 2 6\nsmall,5 5,1 9");
 * sheet.map((instance) => solve(instance).size); // → [ 4, 3 ]
 */
export function readInstances(input: TextOrBytes, options: ReadOptions = {}): LabelledInstance[] {
  const { rows, notes } = readSheet(input, options);
  return rows.map(({ instance }) => {
    if (instance instanceof InputError) throw instance;
    return { ...instance, ...notesField(notes) };
  });
}

/**
 * As `readInstances`, from a file.
 * @param path Where the file is, such as "sheet.xlsx".
 * @param options As for `readInstance`.
 * @returns For each instance its `multisets`, with the `name`, `labels` and `notes` that it has.
 * @example
 * const optimaIn = (path: string) => loadInstances(path).map((instance) => solve(instance).size);
 */
export function loadInstances(path: string, options: ReadOptions = {}): LabelledInstance[] {
  return fromFile(path, (bytes) => readInstances(bytes, options));
}

/**
 * Reads an instance or a set of triples, whichever the input holds. Lines of bare numbers are multisets.
 * @param input The text, or the bytes of a file.
 * @param options As for `readInstance`.
 * @returns `multisets` or `triples`, with a `kind` that says which, and `notes` if anything was left out.
 * @example
 * readProblem("x1 y1 z1\nx1 y2 z2").kind; // → triples
 */
export function readProblem(input: TextOrBytes, options: ReadOptions = {}): LabelledInstance | TripleList {
  const { sources, notes } = sourcesOf(input, options);
  if (sources.some(({ text }) => holdsTriples(text))) {
    const instance =
      sources.length > 1 && attempt(() => onlyInstance(contentsOf(sources, notes, options), options));
    if (instance && !(instance instanceof InputError)) return instance;
    return readTripleList(input, options);
  }
  return onlyInstance(contentsOf(sources, notes, options), options);
}

export function readLabelledInstance(input: TextOrBytes, options: ReadOptions = {}): LabelledInstance {
  const { sources, notes } = sourcesOf(input, options);
  return onlyInstance(contentsOf(sources, notes, options), options);
}

/** Every instance of a file, with an error in place of each one that is faulty. */
export interface SheetOfInstances {
  readonly rows: readonly { readonly name?: string; readonly instance: LabelledInstance | InputError }[];
  readonly notes: readonly string[];
}

export function readSheet(input: TextOrBytes, options: ReadOptions = {}): SheetOfInstances {
  const { sources, notes: general } = sourcesOf(input, options);
  const contents = contentsOf(sources, general, options);
  const { found, notes } = options.instance === undefined ? contents : chosen(contents, options.instance);
  const rows = found.map((each) => ({ name: each.draft.name, instance: checked(each) }));
  const doubts = rows.flatMap(({ instance }) =>
    instance instanceof InputError ? [] : (instance.notes ?? []),
  );
  return { rows, notes: [...notes, ...new Set(doubts)] };
}

interface Found {
  readonly draft: Draft;
  readonly source: Source;
}

interface Contents {
  readonly found: readonly Found[];
  readonly notes: readonly string[];
}

function sourcesOf(input: TextOrBytes, options: ReadOptions): ReturnType<typeof readSources> {
  const { byRows, byColumns } = requireOptions(options, [
    "byColumns",
    "byRows",
    "instance",
    ...SOURCE_OPTIONS,
  ]);
  if (byRows && byColumns) throw new InputError("A table is read by rows or by columns, not both.");
  return readSources(input, options);
}

function contentsOf(sources: readonly Source[], general: readonly string[], options: ReadOptions): Contents {
  const readings = sources.map((source) => ({ source, reading: attempt(() => readingOf(source, options)) }));
  const across = acrossSheets(readings);
  if (across) return { found: across.found, notes: [...general, ...across.notes] };
  const withInstances = readings.filter(
    ({ reading }) =>
      !(reading instanceof InputError) && reading.drafts.some(({ multisets }) => multisets.length > 1),
  );
  const wanted = withInstances.length > 0 ? withInstances : readings.slice(0, 1);
  const notes = [...general];
  const found = readings.flatMap((each) => {
    const { source, reading } = each;
    if (!wanted.includes(each)) {
      const error = reading instanceof InputError ? reading : new InputError("It holds no instance.");
      notes.push(unreadSheet(inSheet(source.sheet, error)));
      return [];
    }
    if (reading instanceof InputError) throw inSheet(source.sheet, reading);
    const { drafts, table } = reading;
    const own = [
      ...new Set(drafts.flatMap(({ note }) => note ?? [])),
      ...leftOutNotes(source, drafts.flatMap(usedSpans), table),
    ];
    notes.push(
      ...own.map((note) => (sources.length > 1 ? `Sheet ${describeValue(source.sheet)}: ${note}` : note)),
    );
    return drafts.map((draft, at) => {
      const inner = draft.name ?? (drafts.length > 1 ? String(at + 1) : undefined);
      const name = wanted.length > 1 ? [source.sheet, inner].filter(Boolean).join(": ") : draft.name;
      return { source, draft: { ...draft, name } };
    });
  });
  return { found, notes };
}

/** A workbook with one multiset on each sheet, in a row or down a column. Undefined unless their sums are equal. */
function acrossSheets(
  readings: readonly { source: Source; reading: Reading | InputError }[],
): Contents | undefined {
  if (readings.length < 2) return undefined;
  const multisets: DraftMultiset[] = [];
  const notes: string[] = [];
  for (const { source, reading } of readings) {
    if (reading instanceof InputError || reading.drafts.length !== 1) return undefined;
    const [{ multisets: pieces, fault }] = reading.drafts;
    const isColumn = pieces.every(({ values, label }) => values.length === 1 && !label);
    if (fault || !(pieces.length === 1 || isColumn) || namesSolution(source.sheet)) return undefined;
    const multiset = { ...joined(pieces), offset: 0, label: source.sheet };
    multisets.push(multiset);
    const leftOut = leftOutNotes(source, [multiset.spans], reading.table);
    notes.push(...leftOut.map((note) => `Sheet ${describeValue(source.sheet)}: ${note}`));
  }
  if (!isBalanced(multisets)) return undefined;
  const draft = { multisets, offset: 0, declared: true };
  return {
    found: [{ source: readings[0].source, draft }],
    notes: ["Each sheet was read as one multiset.", ...notes],
  };
}

function readingOf({ text }: Source, { byRows, byColumns }: ReadOptions): Reading {
  if (holdsTriples(text)) {
    throw new InputError(
      "The input holds triples of names, not multisets of integers. " +
        "To turn triples into an instance, use mcip reduce (in code, reduceTriples).",
    );
  }
  const reading = readDrafts(text, byColumns ? "columns" : byRows ? "rows" : undefined);
  return reading.drafts.length > 0 ? reading : { drafts: [{ multisets: [], offset: 0 }] };
}

function checked({ draft, source }: Found): LabelledInstance | InputError {
  const instance = attempt(() => checkDraft(source.text, draft));
  return instance instanceof InputError ? inSheet(source.sheet, instance) : instance;
}

function onlyInstance(contents: Contents, { instance: choice }: ReadOptions): LabelledInstance {
  // A faulty line can be what made one instance look like several.
  const faulty = choice === undefined && contents.found.find(({ draft }) => faultOf(draft));
  const { found, notes } = faulty ? { ...contents, found: [faulty] } : chosen(contents, choice);
  const instance = checked(found[0]);
  if (instance instanceof InputError) throw instance;
  return { ...instance, ...notesField([...notes, ...(instance.notes ?? [])]) };
}

const MOST_LISTED = 5;

function chosen(contents: Contents, choice: ReadOptions["instance"]): Contents {
  const { found, notes } = contents;
  if (choice === undefined && found.length === 1) return contents;
  const named = found.filter(
    ({ draft }) => typeof choice === "string" && draft.name === choice.normalize("NFC"),
  );
  const one = named.length === 1 ? named[0] : found[Number(choice) - 1];
  if (one) return { found: [one], notes };

  const listed = found.slice(0, MOST_LISTED).map(({ draft: { name, offset }, source }, index) => {
    const { line, column } = placeAt(source.text, offset);
    const place = source.sheet === undefined ? `line ${line}, column ${column}` : `row ${line}`;
    return `  ${index + 1}: ${name ? `${describeValue(name)} ` : ""}at ${place}`;
  });
  if (found.length > MOST_LISTED) listed.push(`  and ${found.length - MOST_LISTED} more`);
  const holds = `holds ${found.length} instance${found.length === 1 ? "" : "s"}:`;
  const lines =
    choice === undefined
      ? [
          `The input ${holds}`,
          ...listed,
          "Choose one by its number or name, as in --instance 1 (in code, { instance: 1 }), or take them all with --all (in code, loadInstances or readInstances).",
          "If they are meant as one instance, remove the empty lines, titles or repeated labels that part them.",
        ]
      : [`${describeValue(choice)} picks out no instance. The input ${holds}`, ...listed];
  throw new InputError(lines.join("\n"));
}
