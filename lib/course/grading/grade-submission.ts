import { setImmediate } from "node:timers/promises";
import { isUntouched } from "../exercise/regions";
import type { Exercise } from "../exercise/types";
import { type GradedAnswer, type GradedSubmission, sumPoints } from "../gradebook/gradebook";
import { gradeAnswer } from "../sandbox/grade-answer";
import { digest } from "../stored-format";
import { type Course, courseFor } from "../student/assignment";
import { declaredStudentIn } from "../student/identity";
import { heldIds } from "../submission/candidates";
import type { Submission } from "../submission/collect";
import { readDocuments } from "../submission/documents";
import { type FoundAnswer, findAnswer } from "../submission/find-answers";
import { isAccepted } from "../submission/sender-ids";
import { withWrittenWork } from "../submission/written-work";

/** A course as the teacher has it. Without the secret, only the visible cases run. */
export interface GradedCourse extends Course {
  readonly secretSeed?: string;
  /** The code page of the files that are not in Unicode. */
  readonly encoding?: string;
}

const MOST_PROBLEMS_NAMED = 10;

/**
 * Grades one student's files. If `senderIds` is given, their own instances are drawn from one of those ids whatever
 * the work declares, so a classmate's file answers the wrong instance.
 */
export async function gradeSubmission(
  { files, ...sender }: Submission,
  course: GradedCourse,
  senderIds?: readonly string[],
): Promise<GradedSubmission> {
  const { courseSeed, secretSeed, encoding } = course;
  const contents = await readDocuments(files, encoding);
  const { documents, problems } = contents;
  const { exercises } = courseFor(course, heldIds(documents));
  const notes = new Set(problems.slice(0, MOST_PROBLEMS_NAMED));
  if (problems.length > notes.size) notes.add(`${problems.length - notes.size} more files were not read.`);
  const declaredIds = new Set<string>();

  function studentIdFor(exercise: Exercise, answer: FoundAnswer): string | undefined {
    const declared = declaredStudentIn(answer);
    if (declared) declaredIds.add(declared);
    if (!senderIds || (declared && isAccepted(declared, senderIds))) return declared;
    if (isUntouched(exercise, answer.source)) return senderIds[0];
    const given = declared ? `the student id "${declared}"` : "no student id";
    notes.add(
      `The work gives ${given}, but came from "${senderIds[0]}", so it was checked against the sender's own instances.`,
    );
    return senderIds[0];
  }

  async function grade(exercise: Exercise): Promise<GradedAnswer> {
    if (exercise.kind === "written") return gradeAnswer(exercise, {});
    const { doubt, place, ...answer } = findAnswer(documents, exercise);
    if (doubt) notes.add(`${exercise.id}: ${doubt}`);
    const studentId = exercise.ownInstance && studentIdFor(exercise, answer);
    const result = await gradeAnswer(exercise, answer, { studentId, courseSeed, secretSeed });
    return { ...result, place, ...(result.status !== "todo" && { code: answer.source }) };
  }

  let turn: Promise<unknown> = Promise.resolve();
  // Finding all the answers in one go would keep this thread from handing work to the grading threads meanwhile.
  const inTurn = (): Promise<unknown> => (turn = turn.then(() => setImmediate()));
  const grades = await Promise.all(exercises.map((exercise) => inTurn().then(() => grade(exercise))));
  const autograded = {
    ...sender,
    score: sumPoints(grades.map(({ score }) => score)),
    maxScore: sumPoints(grades.map(({ maxScore }) => maxScore)),
    exercises: grades,
    notes: [...notes],
    declaredIds: [...declaredIds],
    // Version 1 read no JSON, and the same work must keep its digest.
    workDigest: digest(
      JSON.stringify(documents.filter((each) => !("text" in each && /^\s*[{[]/.test(each.text)))),
    ),
  };
  const graded = withWrittenWork(autograded, contents, exercises);
  const names = files.slice(0, MOST_PROBLEMS_NAMED).map(({ path }) => path);
  const withNote = (note: string): GradedSubmission => ({ ...graded, notes: [note, ...graded.notes] });
  if (graded.exercises.every(({ place }) => place === undefined) && problems.length === 0) {
    return withNote(
      files.length === 0 ? "There are no files." : `None of the exercises was found in: ${names.join(", ")}.`,
    );
  }
  return senderIds &&
    notes.size === 0 &&
    !graded.unopened &&
    graded.exercises.every(({ status }) => status === "todo")
    ? withNote("Nothing is answered. The work may not have been saved before it was handed in.")
    : graded;
}
