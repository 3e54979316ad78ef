// An exercise file is the answer, then a line `// BEGIN CHECKS`, then the definition.
// The other markers are nbgrader's.
import { InputError } from "../../core/errors";
import { withoutStudentId } from "../student/identity";
import type { Exercise } from "./types";

export const NOT_ANSWERED = "Not answered yet";
const WRITTEN_STUB = "YOUR ANSWER HERE";
export const CHECKS_MARKER = /^\/\/ BEGIN CHECKS[ \t]*$/m;
const MODEL_ANSWER = /^\/\* MODEL ANSWER[ \t]*\n([^]*?)\*\//m;
const MARKER = /^\s*\/\/\s*(BEGIN|END)\s+(SOLUTION|HIDDEN TESTS)\s*$/i;

function halves(source: string): [answer: string, definition: string] {
  const at = source.search(CHECKS_MARKER);
  if (at < 0)
    throw new InputError('It needs a line "// BEGIN CHECKS" between the answer and the definition.');
  if (/\bMODEL ANSWER\b/.test(source.slice(at))) {
    throw new InputError('A model answer must stand above "// BEGIN CHECKS", or students would get it.');
  }
  return [source.slice(0, at), source.slice(at)];
}

/** Replaces each marked region. A marker out of place is refused, since it could let a solution through. */
function replaceRegions(
  text: string,
  firstLine: number,
  replace: (region: string[], indent: string, lineBefore: string) => string[],
): string {
  const lines = text.split("\n");
  const result: string[] = [];
  let open: { at: number; name: string } | undefined;
  lines.forEach((line, at) => {
    const [, edge, name] = MARKER.exec(line.toUpperCase()) ?? [];
    if (!edge && /\b(BEGIN|END)[ _-]+(SOLUTION|HIDDEN TESTS)\b/.test(line)) {
      throw new InputError(
        `Line ${firstLine + at}: a marker needs a line of its own, as in "// BEGIN SOLUTION".`,
      );
    } else if (!edge) {
      if (!open) result.push(line);
    } else if (edge === "BEGIN" && !open) {
      open = { at, name };
    } else if (edge === "END" && open?.name === name) {
      const lineBefore = result.findLast((kept) => !/^\s*(\/\/.*)?$/.test(kept)) ?? "";
      result.push(...replace(lines.slice(open.at + 1, at), /^\s*/.exec(line)![0], lineBefore));
      open = undefined;
    } else {
      throw new InputError(
        `Line ${firstLine + at}: "${edge} ${name}" does not pair up with the marker before it.`,
      );
    }
  });
  if (open)
    throw new InputError(`Line ${firstLine + open.at}: "BEGIN ${open.name}" has no "END ${open.name}".`);
  return result.join("\n");
}

/** What stands in for a solution: nothing at the top level, a gap in a list, a throw in a function. */
function placeholder(_: string[], indent: string, lineBefore: string): string[] {
  if (indent === "") return [];
  if (/\[\s*(\/\/.*)?$/.test(lineBefore)) return [`${indent}// YOUR ANSWER HERE`];
  return [`${indent}// YOUR CODE HERE`, `${indent}throw new Error("${NOT_ANSWERED}");`];
}

function blankAnswer(answer: string): string {
  if (MODEL_ANSWER.test(answer)) return "";
  if (/\bMODEL ANSWER\b/.test(answer)) {
    throw new InputError(
      'A model answer must start with "/* MODEL ANSWER" on a line of its own, and end with "*/".',
    );
  }
  return replaceRegions(answer, 1, placeholder).replace(/\n{3,}/g, "\n\n");
}

/** The file as the checks run it. With the solution gone, they cannot come to depend on it. */
export function withoutSolution(source: string): string {
  const [answer, definition] = halves(source);
  return blankAnswer(answer) + definition;
}

/** The exercise's file without its solution, model answer and hidden tests. It loads like any other. */
export function studentCopy({ source }: Pick<Exercise, "source">): string {
  const [answer, definition] = halves(source);
  return blankAnswer(answer) + replaceRegions(definition, answer.split("\n").length, () => []);
}

export function stubOf(source: string, written: boolean): string {
  return written ? WRITTEN_STUB : blankAnswer(halves(source)[0]).trim();
}

/** The solution or model answer; undefined for a student's copy. */
export function solutionOf(source: string, written: boolean): string | undefined {
  const [answer] = halves(source);
  if (written) return MODEL_ANSWER.exec(answer)?.[1].trim();
  const solution = replaceRegions(answer, 1, (region) => region);
  return solution === answer ? undefined : solution.trim();
}

/** Code without what changes nothing: lines of comment, `export` and white space. */
export function bareCode(source: string): string {
  return source.replace(/^[ \t]*(\/\/.*|export )/gm, "").replace(/\s+/g, "");
}

/** Whether the student has yet to start: the answer is missing, or is the stub apart from layout and the id. */
export function isUntouched(exercise: Exercise, source: string | undefined): boolean {
  const essence = (text: string): string =>
    exercise.kind === "written" ? text.replace(/\s+/g, "") : bareCode(withoutStudentId(text));
  return source === undefined || ["", essence(exercise.stub)].includes(essence(source));
}
