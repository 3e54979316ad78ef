// No proof may be lost: whatever could be one goes to the marker, and whatever else goes unused is named.
import { basename } from "node:path";
import type { Exercise } from "../exercise/types";
import type { Exhibit, GradedAnswer, GradedSubmission } from "../gradebook/gradebook";
import { digest } from "../stored-format";
import { feedbackText } from "../student/report";
import { mentions } from "./candidates";
import type { Contents, SubmittedDocument } from "./documents";
import { fileExhibit } from "./exhibits";
import { handedOutCells, isHandedOutFile } from "./handed-out";
import { type Piece, namedIn, piecesOf } from "./written-pieces";

const MOST_NAMED = 10;
const OTHER_ARCHIVE = /^(Rar!|7z\xBC\xAF|\xFD7zXZ|BZh\d|\x28\xB5\x2F\xFD)/;

/** Completes a submission whose code has been graded: its written answers, and notes on all that is left over. */
export function withWrittenWork(
  graded: GradedSubmission,
  { documents, others, problems }: Contents,
  exercises: readonly Exercise[],
): GradedSubmission {
  const written = exercises.filter(({ kind }) => kind === "written");
  const ownFiles = others.filter(({ path }) => !isHandedOutFile(path));
  const holdsCode = (path: string): boolean =>
    graded.exercises.some(({ place, maxScore }) => maxScore > 0 && place === path);
  const typed = documents.flatMap((document) =>
    holdsCode(document.path) && "text" in document ? [] : piecesOf(document, exercises),
  );
  const pieces =
    written.length === 0 ? [] : [...typed, ...ownFiles.flatMap((file) => filePieces(file, typed, written))];

  const notes: string[] = [];
  const grades = graded.exercises.map((grade, at) => {
    if (exercises[at].kind !== "written") return grade;
    const home = documents.find((document) => mentions(document, exercises[at]));
    return writtenGrade({ ...grade, place: home?.path }, exercises[at], pieces, notes);
  });
  const loose = pieces.filter(({ exercise }) => !exercise).map(({ place }) => place);
  if (loose.length > 0) {
    notes.push(
      `Shown to the marker, though no exercise is named in it or in its file's name: ${listed(loose)}.`,
    );
  }

  const isShown = ({ path }: { path: string }): boolean => pieces.some((piece) => piece.path === path);
  const isPacked = ({ bytes }: { bytes: Uint8Array }): boolean =>
    OTHER_ARCHIVE.test(Buffer.from(bytes.subarray(0, 8)).toString("latin1"));
  const packed = ownFiles.filter(isPacked);
  notes.push(
    ...packed.map(({ path }) => `${path} was not read. Only zip, tar and gzip archives can be opened.`),
  );
  const unused = [
    ...documents.filter((document) => !isUsed(document, documents, grades, exercises)),
    ...ownFiles.filter((file) => !isPacked(file)),
  ].filter((file) => !isShown(file));
  if (unused.length > 0) notes.push(`Handed in, but not used: ${listed(unused.map(({ path }) => path))}.`);

  return {
    ...graded,
    exercises: grades,
    notes: [...graded.notes, ...notes],
    unopened: problems.length + packed.length > 0,
    filesDigest: digest(ownFiles.map(({ bytes }) => digest(bytes)).join()),
  };
}

/** A file belongs to each answer that refers to it, or else to the exercise that it is named after. */
function filePieces(
  { path, bytes }: Contents["others"][number],
  typed: readonly Piece[],
  written: readonly Exercise[],
): Piece[] {
  const exhibit = fileExhibit(path, bytes);
  if (!exhibit) return [];
  const piece = { path, place: path, text: exhibit.text, files: exhibit.file ? [exhibit] : [] };
  const name = basename(path).toLowerCase();
  const refersToIt = ({ text = "" }: Piece): boolean =>
    [name, name.replaceAll(" ", "%20")].some((spelling) => text.toLowerCase().includes(spelling));
  const referring = written.filter((each) =>
    typed.some((other) => other.exercise === each && refersToIt(other)),
  );
  if (referring.length > 0) return referring.map((exercise) => ({ ...piece, exercise }));
  return [{ ...piece, exercise: namedIn(path, written), perhaps: written }];
}

/** The text comes from the first file that has any, which is the latest upload. Other versions are shown beside it. */
function writtenGrade(
  blank: GradedAnswer,
  exercise: Exercise,
  pieces: readonly Piece[],
  notes: string[],
): GradedAnswer {
  const own = pieces.filter((piece) => piece.exercise === exercise);
  const source = own.find(({ text }) => text)?.path;
  const parts = own.filter(({ path, text }) => path === source || !text);
  const texts = [...new Set(parts.flatMap(({ text }) => text || []))];
  const versions = own.filter((piece) => !parts.includes(piece) && !texts.includes(piece.text!));
  const loose = pieces.filter((piece) => !piece.exercise && piece.perhaps?.includes(exercise));

  const elsewhere = parts.filter(({ isExpected }) => !isExpected).map(({ place }) => place);
  if (elsewhere.length > 0)
    notes.push(`${exercise.id}: The marker is shown ${listed(elsewhere)} as part of the answer.`);
  if (versions.length > 0) {
    notes.push(
      `${exercise.id}: The answer in ${source} is shown first, and a different one in ${listed(versions.map(({ place }) => place))} below it.`,
    );
  }
  const attached = distinct(parts.flatMap(({ files }) => files));
  const unplaced = distinct(
    [...versions, ...loose].flatMap(({ place, text, files }) => [
      ...(text ? [{ place, text }] : []),
      ...files,
    ]),
  );
  const isAnswered = parts.length > 0 || unplaced.some(({ file }) => file);
  const grade: GradedAnswer = {
    ...blank,
    status: isAnswered ? "written" : "todo",
    place: parts[0]?.place ?? blank.place,
    answer: parts.length > 0 ? texts.join("\n\n") : undefined,
    ...(attached.length > 0 && { attached }),
    ...(unplaced.length > 0 && { unplaced }),
  };
  return { ...grade, feedback: feedbackText(grade) };
}

function distinct(exhibits: readonly Exhibit[]): Exhibit[] {
  return [...new Map(exhibits.map((exhibit) => [exhibit.file ?? exhibit.text, exhibit])).values()];
}

function isUsed(
  document: SubmittedDocument,
  documents: readonly SubmittedDocument[],
  grades: readonly GradedAnswer[],
  exercises: readonly Exercise[],
): boolean {
  const { path } = document;
  if (grades.some(({ place }) => place === path || place?.startsWith(`${path}, cell `))) return true;
  if (exercises.some((exercise) => mentions(document, exercise))) return true;
  if ("notebook" in document)
    return document.notebook.cells.every(handedOutCells(document.notebook.cells).has);
  const module = `/${basename(path).replace(/\.\w+$/, "")}`;
  const importsIt = (source: string): boolean => ['"', "'", "."].some((end) => source.includes(module + end));
  const sources = (other: SubmittedDocument): string[] =>
    "text" in other ? [other.text] : other.notebook.cells.map(({ source }) => source);
  return (
    isHandedOutFile(path, document.text) ||
    documents.some((other) => other !== document && sources(other).some(importsIt))
  );
}

function listed(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? `; and ${names.length - MOST_NAMED} more` : "";
  return names.slice(0, MOST_NAMED).join("; ") + more;
}
