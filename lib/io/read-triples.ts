import { InputError, describeValue } from "../core/errors";
import { requireOptions } from "../core/options";
import { warn } from "../core/warnings";
import { type Triple, toTriples } from "../reductions/triples";
import { leftOutNotes } from "./account";
import type { TextOrBytes } from "./decode";
import { fromFile } from "./file";
import { looksLikeJson } from "./json-tree";
import { attempt, errorAt, placeAt } from "./place";
import { printedTable } from "./printed-tables";
import { readSession } from "./session";
import { SOURCE_OPTIONS, type Source, type SourceOptions, notesField, readOneSource } from "./source";
import { readTable } from "./table";
import { bracketedEntries, jsonEntries } from "./triples/listed";
import { type Entries, couldBeHeader, tableEntries } from "./triples/tabled";

/** A set of triples, tagged to tell it from an instance. */
export interface TripleList {
  readonly kind: "triples";
  readonly triples: readonly Triple[];
  /** What the file holds that is no part of a triple, a sentence for each. Missing if there is nothing. */
  readonly notes?: readonly string[];
}

/**
 * Reads an instance of MAX 3DM-3: one triple a line, a table, JSON, or a list such as D = {(x1, y1, z1), …}.
 * A number that is no part of a triple is named in a warning, unless it is in a comment.
 * @param input The text, or the bytes of a file.
 * @param options The `sheet` of a workbook, or the `encoding` of a file that is not Unicode.
 * @returns The triples, each as three names.
 * @example
 * readTriples("x1 y1 z1\nx1 y2 z2")[1]; // → [ 'x1', 'y2', 'z2' ]
 */
export function readTriples(input: TextOrBytes, options: SourceOptions = {}): Triple[] {
  requireOptions(options, SOURCE_OPTIONS);
  const { triples, notes } = readOneSource(input, options, (source) =>
    triplesIn({ ...source, written: source.text }),
  );
  notes.forEach(warn);
  return triples;
}

/**
 * As `readTriples`, from a file.
 * @param path Where the file is, such as "triples.csv".
 * @param options As for `readTriples`.
 * @returns The triples, each as three names.
 * @example
 * const reduceFile = (path: string) => reduceTriples(loadTriples(path));
 */
export function loadTriples(path: string, options: SourceOptions = {}): Triple[] {
  return fromFile(path, (bytes) => readTriples(bytes, options));
}

export function readTripleList(input: TextOrBytes, options: SourceOptions = {}): TripleList {
  const { triples, notes } = readOneSource(input, options, triplesIn);
  return { kind: "triples", triples, ...notesField(notes) };
}

function triplesIn(source: Source): { triples: Triple[]; notes: string[] } {
  const { text } = source;
  const {
    entries,
    table,
    spans = [],
    headless,
  } = readSession(text, findEntries, ({ entries }) => entries.length > 1);
  for (const { names, offset, offsets } of entries) {
    if (names.length !== 3) {
      const advice = /\{ *\d/.test(text) ? " The input looks like multisets of integers, not triples." : "";
      const cause = `a triple needs three names, but this has ${names.length}.${advice}`;
      throw errorAt(text, offsets?.[3] ?? offset, cause);
    }
    const side = names.indexOf("");
    if (side >= 0)
      throw errorAt(text, offsets?.[side] ?? offset, `name ${side + 1} of this triple is missing.`);
  }
  const triples = toTriples(
    entries.map(({ names }) => names),
    (index) => {
      const { line, column } = placeAt(text, entries[index].offset);
      return `the triple at line ${line}, column ${column}`;
    },
  );
  const notes = leftOutNotes(source, [spans, ...entries.map((entry) => entry.spans)], table);
  if (headless && couldBeHeader(entries)) {
    const first = triples[0].map(describeValue).join(", ");
    notes.unshift(`${first} was read as the first triple. If it is a header or a title, remove it.`);
  }
  return { triples, notes };
}

function findEntries(text: string): Entries {
  const printed = printedTable(text);
  if (printed) return tableEntries(printed);
  if (!looksLikeJson(text)) return bracketedEntries(text) ?? tableEntries(readTable(text));
  const json = attempt(() => jsonEntries(text));
  if (!(json instanceof InputError)) return json;
  // numpy prints no commas, and Python nests tuples in its lists.
  const listed = /^\s*\[/.test(text) && (!text.includes(",") || text.includes("(")) && bracketedEntries(text);
  if (!listed) throw json;
  return listed;
}
