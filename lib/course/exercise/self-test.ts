import { gradeAnswer } from "../sandbox/grade-answer";
import { exerciseFrom } from "./load";
import { studentCopy } from "./regions";
import type { Exercise } from "./types";

/** What would go wrong if this exercise were handed out. Empty when it is sound. */
export async function exerciseFaults(exercise: Exercise): Promise<string[]> {
  const { kind, solution, stub, file } = exercise;
  if (solution === undefined) {
    return [
      kind === "written"
        ? 'It has no model answer: put one in a comment that opens with "/* MODEL ANSWER", above "// BEGIN CHECKS".'
        : 'It has no solution between "// BEGIN SOLUTION" and "// END SOLUTION".',
    ];
  }
  // The copy must load too, or the students' checks would not.
  if (!exercise.builtIn) exerciseFrom(file, studentCopy(exercise));
  if (kind === "written") return [];

  const faults: string[] = [];
  // The extra statement makes the stub run, where an untouched one would be taken as to-do.
  const blank = await gradeAnswer(exercise, { source: `${stub}\nvoid 0;` });
  if (blank.score > 0) faults.push(`The stub earns points:\n${blank.feedback}`);
  // The solution of a "solve" exercise is that of the instance of the id which it declares.
  const solved = await gradeAnswer(exercise, { source: solution }, { secretSeed: "self-test" });
  if (solved.status !== "passed") faults.push(`The solution loses points:\n${solved.feedback}`);
  return faults;
}
