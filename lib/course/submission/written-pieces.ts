// Cuts a submission into the pieces that a marker may have to read, and says what is known of each one's exercise.
import type { Cell } from "../../notebook/format";
import { isUntouched } from "../exercise/regions";
import type { Exercise } from "../exercise/types";
import type { Exhibit } from "../gradebook/gradebook";
import { labelOf, roleOf } from "./candidates";
import type { SubmittedDocument } from "./documents";
import { bundleExhibit } from "./exhibits";
import { handedOutCells, isHandedOutFile } from "./handed-out";

export interface Piece {
  readonly path: string;
  readonly place: string;
  /** Markdown. */
  readonly text?: string;
  readonly files: readonly Exhibit[];
  /** Whether it is in the cell or file that was handed out for the answer. */
  readonly isExpected?: boolean;
  /** What it answers, where that is known. */
  readonly exercise?: Exercise;
  /** Otherwise, what it may answer. */
  readonly perhaps?: readonly Exercise[];
}

const CODE_FILE = /\.([cm]?[tj]sx?|json|csv|tsv|lock|ya?ml|css|log|aux)$/i;
/** The last line of every written exercise's statement, in every version. */
const RUBRIC_LINE = /^- .*\(\d+(?:\.\d+)? points?\)$/gm;

export function piecesOf(document: SubmittedDocument, exercises: readonly Exercise[]): Piece[] {
  const { path } = document;
  const written = exercises.filter(({ kind }) => kind === "written");
  if ("notebook" in document) return notebookPieces(path, document.notebook.cells, exercises, written);
  const label = labelOf(document.text);
  if (label) {
    const exercise = written.find(({ id }) => id === label.id);
    if (!exercise || isUntouched(exercise, label.source)) return [];
    return [{ path, place: path, text: label.source.trim(), files: [], exercise, isExpected: true }];
  }
  const text = document.text.trim();
  if (text === "" || CODE_FILE.test(path) || /^\{\s*"/.test(text) || isHandedOutFile(path, text)) return [];
  return [{ path, place: path, text, files: [], exercise: namedIn(path, written), perhaps: written }];
}

/** The one exercise whose id or title stands in a file's name or a cell's first line. */
export function namedIn(text: string, exercises: readonly Exercise[]): Exercise | undefined {
  const words = (some: string): string =>
    ` ${some
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, " ")
      .trim()} `;
  // A short id, such as "why", is as likely to be a word of a sentence.
  const isNamed = (name: string): boolean =>
    words(name).trim().includes(" ") || !/\s/.test(text)
      ? words(text).includes(words(name))
      : words(text) === words(name);
  const named = exercises.filter(({ id, title }) => isNamed(id) || isNamed(title));
  return named.length === 1 ? named[0] : undefined;
}

/** An exercise reaches from its statement, past its check, to the next cell that was handed out. */
function notebookPieces(
  path: string,
  cells: readonly Cell[],
  exercises: readonly Exercise[],
  written: readonly Exercise[],
): Piece[] {
  const handedOut = handedOutCells(cells);
  const roles = cells.map((cell) => roleOf(cell) ?? roleByText(cell, exercises));
  const here = written.filter(({ id }) => roles.some((role) => role?.exercise === id));
  const canTellLooseCells = handedOut.isSure || !cells.some((cell, at) => roles[at] || handedOut.has(cell));
  const pieces: Piece[] = [];
  let current: Exercise | undefined;
  let pastCheck = false;

  for (const [at, cell] of cells.entries()) {
    const place = `${path}, cell ${at + 1}`;
    const add = (source: string, known: Partial<Piece>): void => {
      const files = picturesIn(cell);
      const text = (cell.cell_type === "code" ? codeAsMarkdown(source) : source).trim();
      if (text || files.length > 0) pieces.push({ path, place, text, files, ...known });
    };
    const role = roles[at];
    if (role) {
      current = written.find(({ id }) => id === role.exercise);
      pastCheck = role.role === "check";
      if (current)
        add(addedTo(cell, role.role, current), { exercise: current, isExpected: role.role === "answer" });
    } else if (handedOut.has(cell) || (!handedOut.isSure && pastCheck && /^## /.test(cell.source))) {
      current = undefined;
    } else {
      const named = namedIn(cell.source.trimStart().split("\n", 1)[0].slice(0, 300), written);
      const exercise = named ?? current;
      if (exercise) {
        const isProse = cell.cell_type !== "code" || exercise === current || isOnlyComments(cell.source);
        if (isProse) add(isUntouched(exercise, cell.source) ? "" : cell.source, { exercise });
      } else if (canTellLooseCells && cell.cell_type !== "code") {
        add(cell.source, { perhaps: here.length > 0 ? here : written });
      }
    }
  }
  return pieces;
}

/** For a notebook that has lost its ids and metadata. */
function roleByText({ cell_type, source }: Cell, exercises: readonly Exercise[]): ReturnType<typeof roleOf> {
  if (cell_type === "code") {
    const id = /^await checkExercise\("([a-z\d-]+)"\)/m.exec(source)?.[1];
    return id === undefined ? undefined : { exercise: id, role: "check" };
  }
  const isStatement = ({ title, statement }: Exercise): boolean =>
    source.startsWith(`### Exercise: ${title}\n`) || source.includes(statement);
  const exercise = source.startsWith("### Exercise: ") && exercises.find(isStatement);
  return exercise ? { exercise: exercise.id, role: "statement" } : undefined;
}

/** What the student typed into one of an exercise's three cells. */
function addedTo({ source }: Cell, role: string, exercise: Exercise): string {
  if (role === "answer") return isUntouched(exercise, source) ? "" : source;
  if (role === "check") return source.replace(/^.*(checkExercise|showHint|Stuck\?).*$/gm, "");
  const last = [...source.matchAll(RUBRIC_LINE)].slice(0, exercise.rubric.length).at(-1);
  return last ? source.slice(last.index + last[0].length) : "";
}

/** A new cell is a code cell until it is changed, so many a proof is typed as comments. */
function codeAsMarkdown(source: string): string {
  if (isOnlyComments(source)) return source.replace(/^[ \t]*(\/\/|\/\*+) ?|\*\/[ \t]*$/gm, "");
  const looksLikeCode = /[;{}][ \t]*$|^\s*(import|const|let|function|await|show\w*)\b/m.test(source);
  return looksLikeCode ? `~~~~\n${source.trim()}\n~~~~` : source;
}

function isOnlyComments(source: string): boolean {
  return (
    source
      .replace(/\/\*[^]*?(\*\/|$)/g, "")
      .replace(/\/\/.*/g, "")
      .trim() === ""
  );
}

function picturesIn(cell: Cell): Exhibit[] {
  if (cell.cell_type !== "code") {
    return Object.entries(cell.attachments ?? {}).flatMap(
      ([name, bundle]) => bundleExhibit(name, bundle) ?? [],
    );
  }
  return cell.outputs.flatMap(
    (output) => ("data" in output && bundleExhibit("a cell's output", output.data)) || [],
  );
}
