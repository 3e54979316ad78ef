// The simulated students of the grading benchmark.
import { Random } from "../../lib/core/random";
import type { FileSet } from "../../lib/course/assignment/file-set";
import { findExercise } from "../../lib/course/exercise/load";
import type { Exercise } from "../../lib/course/exercise/types";
import { roleOf } from "../../lib/course/submission/candidates";
import { type Notebook, serializeNotebook } from "../../lib/notebook/format";

const CORRUPT_SHARE = 0.02;
/** The first line of each top-level function. */
const FUNCTION_START = /^(?:export )?function [^]*?\{$/gm;
const SLIPS: readonly [RegExp, string][] = [
  [/ < /g, " <= "],
  [/ > /g, " >= "],
  [/ \+ /g, " - "],
  [/ - /g, " + "],
  [/ === /g, " !== "],
  [/ && /g, " || "],
  [/\b1\b/g, "2"],
  [/\b\d+,/g, "7,"],
];

/** The hand-out's notebooks as one student hands them in, figures and all. */
export function simulatedWork(notebooks: ReadonlyMap<string, Notebook>, studentId: string): FileSet {
  const random = new Random(studentId);
  const corrupt = random.fraction() < CORRUPT_SHARE && random.pick([...notebooks.keys()]);
  const files: FileSet = new Map();
  for (const [name, notebook] of notebooks) {
    const cells = notebook.cells.map((cell) => {
      const role = roleOf(cell);
      return role?.role === "answer"
        ? { ...cell, source: answer(findExercise(role.exercise), studentId, random) }
        : cell;
    });
    const text = serializeNotebook({ ...notebook, cells });
    files.set(name, name === corrupt ? text.slice(0, text.length / 2) : text);
  }
  return files;
}

function answer({ kind, stub, solution }: Exercise, studentId: string, random: Random): string {
  // The id goes into every function and every text, so that no cache can answer for another student.
  const own = (extra = ""): string =>
    `${solution!.replace('studentId = ""', `studentId = "${studentId}"`)}\n// ${studentId}`.replace(
      FUNCTION_START,
      `$&\n  void "${studentId}";${extra}`,
    );
  const percent = 100 * random.fraction();
  if (percent < 6) return stub;
  if (kind === "written") return `${solution}\n\n(${studentId})`;
  if (percent < 9) return `${own()}\n}`;
  if (percent < 12) return own(" for (;;) {}");
  if (percent < 13) return own(" for (const heap = []; ; ) heap.push(new Array(100_000).fill(0));");
  if (percent < 14) return own(' for (;;) console.log("here");');
  return percent < 34 ? withSlip(own(), random) : own();
}

/** One operator or number is changed, as a student might have it. */
function withSlip(source: string, random: Random): string {
  const places = SLIPS.flatMap(([pattern, slip]) =>
    [...source.matchAll(pattern)].map((match) => ({ match, slip })),
  );
  if (places.length === 0) return source;
  const { match, slip } = random.pick(places);
  return source.slice(0, match.index) + slip + source.slice(match.index + match[0].length);
}
