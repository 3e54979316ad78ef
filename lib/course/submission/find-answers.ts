import type { Cell } from "../../notebook/format";
import { bareCode, isUntouched } from "../exercise/regions";
import type { Answer, Exercise } from "../exercise/types";
import { definedNames } from "../sandbox/cell-outline";
import { declaredStudent } from "../student/identity";
import {
  type Candidate,
  candidatesIn,
  checkIndexIn,
  definesAnswer,
  labelOf,
  mentions,
  roleOf,
  wasRefused,
} from "./candidates";
import type { SubmittedDocument } from "./documents";

export interface FoundAnswer extends Answer {
  /** The file and cell. */
  readonly place?: string;
  /** Why this might not be the answer that the student meant. */
  readonly doubt?: string;
}

export const RIVAL_ANSWERS = "but there is a different one in";
const MOST_PLACES_NAMED = 3;

/**
 * Finds one autograded exercise's answer: by its cell's id or its file's header, or else by what a cell defines.
 * Among rivals, the first document wins (the latest upload), and within it the cell that Run All would leave in force.
 */
export function findAnswer(documents: readonly SubmittedDocument[], exercise: Exercise): FoundAnswer {
  const homes = documents.filter((document) => mentions(document, exercise));
  // Another chapter's notebook may use the same name for something else. A student's own is searched last.
  const isOwn = (document: SubmittedDocument): boolean =>
    "text" in document || !document.notebook.cells.some(roleOf);
  const others = documents.filter((document) => !homes.includes(document));
  const searched = [...homes, ...(homes.length === 0 ? others : others.filter(isOwn))];
  const all = searched.flatMap((document) => candidatesIn(document, exercise).reverse());
  const attempts = all.filter(({ source }) => !isUntouched(exercise, source));
  const complete = (candidate: Candidate): boolean => definesAnswer(candidate.source, exercise);
  const found =
    attempts.find((each) => each.marked && complete(each)) ?? attempts.find(complete) ?? attempts[0];
  if (!found) {
    const lost = all.length === 0 && homes.length > 0;
    const doubt = `${homes[0]?.path} has lost the answer cell, and no other cell defines ${exercise.defines.join(" or ")}.`;
    // A stub in which only the id is filled in tells whose instance to show.
    const stub = all.find(({ source }) => declaredStudent(source)) ?? all.at(0);
    return { source: stub?.source, place: stub ? placeOf(stub) : homes[0]?.path, ...(lost && { doubt }) };
  }

  const checkIndex = checkIndexIn(found.document, exercise);
  const runsAfterwards = (each: Candidate, first: Candidate): boolean =>
    each.document === first.document &&
    each.index! > first.index! &&
    each.index! < checkIndex &&
    "notebook" in each.document &&
    !wasRefused(each.document.notebook.cells[each.index!]);
  const replaces = (each: Candidate): boolean =>
    runsAfterwards(each, found) && exercise.defines.every((name) => definedNames(each.source).includes(name));
  const chosen = attempts.find(replaces) ?? found;
  const rivals = attempts.filter(
    (each) =>
      complete(each) && !runsAfterwards(each, chosen) && bareCode(each.source) !== bareCode(chosen.source),
  );
  return {
    source: chosen.source,
    ...surroundings(chosen, documents, exercise),
    place: placeOf(chosen),
    doubt: doubtAbout(chosen, rivals),
  };
}

function placeOf({ document, index }: Candidate): string {
  return index === undefined ? document.path : `${document.path}, cell ${index + 1}`;
}

function doubtAbout(chosen: Candidate, rivals: readonly Candidate[]): string | undefined {
  if (rivals.length > 0) {
    const named = rivals.slice(0, MOST_PLACES_NAMED).map(placeOf).join("; ");
    const more = rivals.length > MOST_PLACES_NAMED ? `; and ${rivals.length - MOST_PLACES_NAMED} more` : "";
    return `The answer in ${placeOf(chosen)} was graded, ${RIVAL_ANSWERS} ${named}${more}.`;
  }
  if (chosen.marked || chosen.index === undefined) return undefined;
  return `The answer was taken from ${placeOf(chosen)}, which is not the cell that was handed out for it.`;
}

/** The rest of the student's work, with which the answer runs. */
function surroundings(
  { document, index }: Candidate,
  documents: readonly SubmittedDocument[],
  exercise: Exercise,
): Answer {
  const code = documents.flatMap((other) =>
    other !== document && "text" in other && /\.([cm]?[tj]s|json)$/i.test(other.path)
      ? [[other.path, labelOf(other.text)?.source ?? other.text]]
      : [],
  );
  const place = { path: document.path, files: Object.fromEntries(code) };
  if ("text" in document) return { ...place, isFile: true };
  return {
    ...place,
    ...cellsAround(document.notebook.cells, index!, checkIndexIn(document, exercise), exercise),
  };
}

/** The code above and below an answer. A cell that never ran comes last, where it can only supply a missing name. */
export function cellsAround(
  cells: readonly Cell[],
  index: number,
  checkIndex: number,
  exercise: Exercise,
): Answer {
  const codeIn = (some: readonly Cell[]): string[] =>
    some.flatMap((cell) => (cell.cell_type === "code" && !wasRefused(cell) ? cell.source : []));
  // An answer that was typed above the stub is not undone by it.
  const below = (to?: number): string[] =>
    codeIn(cells.slice(index + 1, to)).filter((cell) => !isStub(cell, exercise));
  const refused = cells.filter((cell, at) => at !== index && wasRefused(cell)).map(({ source }) => source);
  return {
    before: codeIn(cells.slice(0, index)),
    after: [...below(), ...refused],
    untilCheck: below(Math.max(0, checkIndex)).length,
  };
}

function isStub(source: string, exercise: Exercise): boolean {
  return definesAnswer(source, exercise) && isUntouched(exercise, source) && !declaredStudent(source);
}
