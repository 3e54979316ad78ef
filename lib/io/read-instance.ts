import { InputError, describeValue } from "../core/errors";
import type { Instance } from "../core/instance";
import { requireOptions } from "../core/options";
import type { TextOrBytes } from "./decode";
import { type Draft, type LabelledInstance, checkDraft } from "./drafts";
import { jsonDrafts } from "./json-instances";
import { looksLikeJson } from "./json-tree";
import { latexTable } from "./latex";
import { looksLikeNotation, notationDrafts } from "./notation";
import { placeAt } from "./place";
import { type TripleList, holdsTriples, triplesIn } from "./read-triples";
import { fromFile, sourceText } from "./source";
import { readTable } from "./table";
import { tableDrafts } from "./table-instances";

export type { LabelledInstance, TripleList };

/** How to read a file that does not speak for itself. */
export interface ReadOptions {
  /** Read each column of a table as a multiset. Columns under a header are read so anyway. */
  readonly byColumns?: boolean;
  /** Read each row of a table as a multiset, even under a header. */
  readonly byRows?: boolean;
  /** Which of several instances to read: its name, or its number from 1. */
  readonly instance?: number | string;
}

/** The instance in a text or in a file's bytes: the paper's notation, LaTeX, JSON, CSV, or one multiset a line. */
export function readInstance(input: TextOrBytes, options: ReadOptions = {}): Instance {
  return readLabelledInstance(input, options).multisets;
}

/** As `readInstance`, from a file. */
export function loadInstance(path: string, options: ReadOptions = {}): Instance {
  return fromFile(path, (bytes) => readInstance(bytes, options));
}

/** Every instance in the input, each with its name and its multisets' labels. */
export function readInstances(input: TextOrBytes, options: ReadOptions = {}): LabelledInstance[] {
  const text = sourceText(input);
  const drafts = draftsIn(text, options);
  const wanted = options.instance === undefined ? drafts : [chosenDraft(text, drafts, options.instance)];
  return wanted.map((draft) => checkDraft(text, draft));
}

/** As `readInstances`, from a file. */
export function loadInstances(path: string, options: ReadOptions = {}): LabelledInstance[] {
  return fromFile(path, (bytes) => readInstances(bytes, options));
}

export function readLabelledInstance(input: TextOrBytes, options: ReadOptions = {}): LabelledInstance {
  return instanceIn(sourceText(input), options);
}

/** An instance or a set of triples, whichever the input holds. Lines of bare numbers are multisets. */
export function readProblem(input: TextOrBytes, options: ReadOptions = {}): LabelledInstance | TripleList {
  const text = sourceText(input);
  return holdsTriples(text) ? { kind: "triples", triples: triplesIn(text) } : instanceIn(text, options);
}

function instanceIn(text: string, options: ReadOptions): LabelledInstance {
  return checkDraft(text, chosenDraft(text, draftsIn(text, options), options.instance));
}

function draftsIn(text: string, options: ReadOptions): Draft[] {
  const { byRows, byColumns } = requireOptions(options, ["byColumns", "byRows", "instance"]);
  if (byRows && byColumns) throw new InputError("A table is read by rows or by columns, not both.");
  if (holdsTriples(text)) {
    throw new InputError(
      "The input holds triples of names, not multisets of integers. " +
        "To turn triples into an instance, use mcip reduce (in code, reduceTriples).",
    );
  }
  if (looksLikeJson(text)) return jsonDrafts(text);
  const tabular = latexTable(text);
  if (tabular === undefined && looksLikeNotation(text)) return notationDrafts(text);
  return tableDrafts(
    tabular === undefined ? readTable(text) : readTable(tabular, "\t"),
    byColumns ? "columns" : byRows ? "rows" : undefined,
  );
}

const MOST_LISTED = 5;

function chosenDraft(text: string, drafts: readonly Draft[], choice: ReadOptions["instance"]): Draft {
  if (choice === undefined && drafts.length <= 1) return drafts[0] ?? { multisets: [], offset: 0 };
  const named = drafts.filter(({ name }) => typeof choice === "string" && name === choice.normalize("NFC"));
  const chosen = named.length === 1 ? named[0] : drafts[Number(choice) - 1];
  if (chosen) return chosen;

  const listed = drafts.slice(0, MOST_LISTED).map(({ name, offset }, index) => {
    const { line, column } = placeAt(text, offset);
    return `  ${index + 1}: ${name ? `${describeValue(name)} ` : ""}at line ${line}, column ${column}`;
  });
  if (drafts.length > MOST_LISTED) listed.push(`  and ${drafts.length - MOST_LISTED} more`);
  const holds = `holds ${drafts.length} instance${drafts.length === 1 ? "" : "s"}:`;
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
