// Where in a submission an answer might be. find-answers.ts chooses among these places.
import { isRefusalOf } from "../../notebook/errors";
import type { Cell } from "../../notebook/format";
import { CHECKS_MARKER, solutionOf } from "../exercise/regions";
import { readStubFile } from "../exercise/stub-file";
import type { Exercise } from "../exercise/types";
import { definedNames } from "../sandbox/cell-outline";
import type { SubmittedDocument } from "./documents";

export interface Candidate {
  readonly document: SubmittedDocument;
  /** The cell's position, if the document is a notebook. */
  readonly index?: number;
  readonly source: string;
  /** Whether it is marked as this exercise's answer, rather than just looking like one. */
  readonly marked: boolean;
}

interface Role {
  readonly exercise: string;
  readonly role: string;
}

// Every exercise looks at every cell.
const roles = new WeakMap<Cell, Role | undefined>();
const mentioned = new WeakMap<SubmittedDocument, Set<string | undefined>>();
const ROLE_ID = /^(.+)-(statement|answer|check)$/;

/** Copying a cell changes its id, and some editors drop metadata, so any of the three marks will do. */
export function roleOf(cell: Cell): Role | undefined {
  if (!roles.has(cell)) roles.set(cell, readRole(cell));
  return roles.get(cell);
}

function readRole(cell: Cell): Role | undefined {
  const { mcip, nbgrader } = cell.metadata as Record<string, Record<string, unknown> | undefined>;
  const own = [mcip?.exercise, mcip?.role].filter((part) => typeof part === "string").join("-");
  for (const id of [own, nbgrader?.grade_id, cell.id]) {
    const match = typeof id === "string" && id.length <= 200 && ROLE_ID.exec(id);
    if (match) return { exercise: match[1], role: match[2] };
  }
  return undefined;
}

/** The exercise that a text file says it answers, and the answer in it. Files as in solutions/ count too. */
export function labelOf(text: string): { id: string; source: string } | undefined {
  const at = text.search(CHECKS_MARKER);
  const id =
    at >= 0 && /defineExercise\(\{[^]*?\bid: ["']([a-z\d-]+)["']/.exec(text.slice(at, at + 50_000))?.[1];
  if (!id) return readStubFile(text);
  return {
    id,
    source: text.includes("/* MODEL ANSWER") ? (solutionOf(text, true) ?? "") : text.slice(0, at),
  };
}

/** Whether the document was handed out with this exercise in it. */
export function mentions(document: SubmittedDocument, { id }: Exercise): boolean {
  if ("text" in document) return labelOf(document.text)?.id === id;
  if (!mentioned.has(document)) {
    const ids = document.notebook.cells.flatMap((cell) => [roleOf(cell)?.exercise, ...checkedBy(cell)]);
    mentioned.set(document, new Set(ids));
  }
  return mentioned.get(document)!.has(id);
}

export function definesAnswer(source: string, { defines }: Exercise): boolean {
  // Looking for the bare name first spares most cells the parser.
  return defines.some((name) => source.includes(name) && definedNames(source).includes(name));
}

/** In the order of the document. */
export function candidatesIn(document: SubmittedDocument, exercise: Exercise): Candidate[] {
  if ("text" in document) {
    const label = labelOf(document.text);
    if (label?.id === exercise.id) return [{ document, source: label.source, marked: true }];
    const source = label?.source ?? document.text;
    return definesAnswer(source, exercise) ? [{ document, source, marked: false }] : [];
  }
  const { cells } = document.notebook;
  return cells.flatMap((cell, index) => {
    const role = roleOf(cell);
    const marked = role?.exercise === exercise.id && role.role === "answer";
    if (!marked && !(cell.cell_type === "code" && definesAnswer(cell.source, exercise))) return [];
    // A code cell that was turned into Markdown by a slip of the keyboard still holds the code.
    const retyped = cell.cell_type !== "code";
    return { document, index, source: retyped ? cell.source.replace(/^```.*$/gm, "") : cell.source, marked };
  });
}

/** The ids of the exercises whose cells or files these are. */
export function heldIds(documents: readonly SubmittedDocument[]): string[] {
  return documents.flatMap((document) =>
    "text" in document
      ? (labelOf(document.text)?.id ?? [])
      : document.notebook.cells.flatMap((cell) => roleOf(cell)?.exercise ?? checkedBy(cell)),
  );
}

/** The position of the last cell that checks the exercise, or -1. */
export function checkIndexIn(document: SubmittedDocument, { id }: Exercise): number {
  return "text" in document ? -1 : document.notebook.cells.findLastIndex((cell) => isCheckOf(cell, id));
}

/** Whether its saved output shows that the kernel would not run it, as for a type error. */
export function wasRefused(cell: Cell): boolean {
  const outputs = cell.cell_type === "code" ? cell.outputs : [];
  return outputs.some((output) => output.output_type === "error" && isRefusalOf(cell.source, output));
}

function checkedBy({ cell_type, source }: Cell): string[] {
  if (cell_type !== "code" || !source.includes("checkExercise(")) return [];
  const calls = source.replace(/^[ \t]*\/\/.*/gm, "").matchAll(/checkExercise\(["'`]([a-z\d-]+)["'`]\)/g);
  return [...calls].map(([, id]) => id);
}

function isCheckOf(cell: Cell, id: string): boolean {
  return checkedBy(cell).includes(id);
}
