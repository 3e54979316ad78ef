import { isUntouched } from "../exercise/regions";
import type {
  Answer,
  CheckGrade,
  Exercise,
  ExerciseGrade,
  ExerciseStatus,
  GradeOptions,
} from "../exercise/types";
import { declaredStudentIn, normalStudentId } from "../student/identity";
import { instanceText, ownInstanceOf } from "../student/own-instance";
import { feedbackText } from "../student/report";
import { CLOCK_SECONDS } from "./limits";
import { runChecks } from "./pool";

/** Grades one answer in the sandbox. It rejects only for a fault in the exercise, never for one in the answer. */
export async function gradeAnswer(
  exercise: Exercise,
  answer: Answer,
  { clockSeconds = CLOCK_SECONDS, ...given }: GradeOptions & { readonly clockSeconds?: number } = {},
): Promise<ExerciseGrade> {
  const declared = exercise.ownInstance && declaredStudentIn(answer);
  const options = { ...given, studentId: normalStudentId(given.studentId ?? declared ?? "") };
  const written = exercise.kind === "written";
  const untouched = isUntouched(exercise, answer.source);
  const outcomes = untouched || written ? [] : await runChecks(exercise, { answer, options }, clockSeconds);

  const checks = exercise.checks.map(({ title, points }, index): CheckGrade => {
    const failure = outcomes[index]?.failure;
    return { title, score: untouched || failure ? 0 : points, maxScore: points, ...(failure && { failure }) };
  });
  const todo = untouched || (!written && outcomes.every(({ failure }) => failure?.cause === "unanswered"));
  const instance = ownInstanceOf(exercise, options);
  const grade = {
    id: exercise.id,
    score: checks.reduce((total, { score }) => total + score, 0),
    maxScore: written ? 0 : exercise.points,
    status: todo ? "todo" : written ? "written" : statusOf(checks),
    checks,
    output: outcomes.map(({ output }) => output).join(""),
    ...(instance && { instance: instanceText(instance), note: identityNote(options.studentId, declared) }),
  };
  return { ...grade, feedback: feedbackText(grade) };
}

function identityNote(studentId: string, declared: string | undefined): string {
  if (studentId === "") return "This is the practice instance. Fill in studentId to get your own.";
  const whose = `This is the instance of ${JSON.stringify(studentId)}`;
  if (declared === studentId) return `${whose}.`;
  return declared
    ? `${whose}, but the answer gives the id ${JSON.stringify(declared)}.`
    : `${whose}; the answer gives no id.`;
}

function statusOf(checks: readonly CheckGrade[]): ExerciseStatus {
  if (checks.every(({ failure }) => !failure)) return "passed";
  if (checks.some(({ failure }) => !failure)) return "partial";
  return checks.some(({ failure }) => failure?.cause === "wrong") ? "failed" : "error";
}
