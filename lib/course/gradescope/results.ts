import type { Exercise } from "../exercise/types";
import type { GradedAnswer, GradedSubmission } from "../gradebook/gradebook";

export interface GradescopeTest {
  readonly name: string;
  readonly number: string;
  readonly score?: number;
  readonly max_score?: number;
  readonly status: "passed" | "failed";
  readonly output: string;
  /** Plain text, so that nothing which a student prints is taken for markup. */
  readonly output_format: "text";
  readonly visibility: "visible" | "after_published";
}

export interface GradescopeResults {
  readonly score: number;
  readonly output: string;
  readonly output_format: "text";
  readonly stdout_visibility: "hidden";
  readonly tests: readonly GradescopeTest[];
}

/**
 * Students can submit again and again. So what they see at once comes from a run without the hidden cases, and the
 * run that carries the points shows only when the grades are published.
 */
export function gradescopeResults(
  exercises: readonly Exercise[],
  visible: GradedSubmission,
  full: GradedSubmission,
): GradescopeResults {
  const outcome = ({
    status,
    feedback,
    answer,
  }: GradedAnswer): Pick<GradescopeTest, "status" | "output" | "output_format"> => ({
    status: status === "passed" || status === "written" ? "passed" : "failed",
    output: answer || feedback,
    output_format: "text",
  });
  const tests = exercises.flatMap(({ title, kind }, at): GradescopeTest[] => {
    const name = `${title} (${kind === "written" ? "handed in, to be marked by hand" : "visible cases"})`;
    const preview = {
      name,
      number: `${at + 1}.1`,
      ...outcome(visible.exercises[at]),
      visibility: "visible",
    } as const;
    if (kind === "written") return [preview];
    const { score, maxScore } = full.exercises[at];
    const scored = {
      name: title,
      number: `${at + 1}.2`,
      score,
      max_score: maxScore,
      ...outcome(full.exercises[at]),
    };
    return [preview, { ...scored, visibility: "after_published" }];
  });
  const summary = `On the visible cases: ${visible.score} of ${visible.maxScore} points. The grade also counts hidden cases.`;
  return {
    score: full.score,
    output: [summary, ...visible.notes].join("\n"),
    output_format: "text",
    stdout_visibility: "hidden",
    tests,
  };
}
