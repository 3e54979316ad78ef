// Tries each grader on the answers that students really write: slips, heuristics, and slow but honest methods.
import { describe, expect, test } from "vitest";
import { Random, range } from "../../lib";
import { casesOf } from "../../lib/course/exercise/cases";
import { knownExercises } from "../../lib/course/exercise/load";
import { gradeAnswer } from "../../lib/course/sandbox/grade-answer";
import { declaredStudent } from "../../lib/course/student/identity";
import { HEURISTICS, withHelpers } from "./heuristics";
import { HONEST_ANSWERS } from "./honest-answers";
import { mutantsOf } from "./mutants";
import { SECRET_SEEDS, edited, loaded, objections, parsed } from "./native";
import { WIDE_INPUTS } from "./wide-inputs";
import { WRONG_ANSWERS } from "./wrong-answers";

const autograded = knownExercises().filter(({ kind }) => kind !== "written");

describe.each(autograded.filter(({ kind }) => kind === "implement"))("$id", (exercise) => {
  const { id, checks, solution } = exercise;

  test("has heuristics and another right answer to try", () => {
    expect(Object.keys(HEURISTICS[id]).length).toBeGreaterThanOrEqual(2);
    expect(HONEST_ANSWERS[id].length).toBeGreaterThanOrEqual(1);
  });

  test.each(Object.entries(HEURISTICS[id]))("an answer that %s loses marks under every seed", (_, source) => {
    for (const found of objections(exercise, withHelpers(source), SECRET_SEEDS)) {
      expect(found.filter(Boolean)).not.toEqual([]);
      // It must lose them for its results, and not for a slip of this test's.
      expect(found.join()).not.toMatch(/SyntaxError|ReferenceError/);
    }
  });

  test.each(HONEST_ANSWERS[id])("an answer that %s earns %s of the points", async (_, points, source) => {
    // Only the sandbox counts steps as the grader does.
    const grade = await gradeAnswer(
      exercise,
      { source: withHelpers(source) },
      { secretSeed: SECRET_SEEDS[0], clockSeconds: 200 },
    );
    expect(grade.score, grade.feedback).toBe(points === "all" ? exercise.points : points);
    const passed = { ...exercise, checks: checks.filter((_, at) => !grade.checks[at].failure) };
    expect(objections(passed, withHelpers(source), SECRET_SEEDS.slice(1)).flat().filter(Boolean)).toEqual([]);
  });

  test("every mutant of the solution is caught under every seed, unless it is right too", () => {
    const random = new Random(id);
    const wide = WIDE_INPUTS[id]
      ? range(id === "best-pairing" ? 10 : 100).map(() => WIDE_INPUTS[id](random))
      : [];
    const isWrong = (run, inputsOf) => checks.some((check) => run(check, inputsOf(check)));
    const hidden = (seed) => (check) => casesOf(exercise, check, seed).hidden;
    const visible = (check) => casesOf(exercise, check).visible;

    const { code, counting } = parsed(solution);
    const most = new Map();
    const model = loaded(exercise, edited(code, counting), (check, steps) =>
      most.set(check, Math.max(steps, most.get(check) ?? 0)),
    );
    expect(
      [visible, () => wide, ...SECRET_SEEDS.map(hidden)].filter((inputs) => isWrong(model, inputs)),
    ).toEqual([]);

    const mutants = mutantsOf(solution);
    expect(mutants.length).toBeGreaterThan(5);
    const missed = mutants.filter((mutant) => {
      // A mutant that loops for ever is stopped long before the grader would stop it.
      const run = loaded(exercise, mutant.code, (check, steps) => {
        if (steps > 10 * most.get(check) + 1000) throw new Error("Too many steps.");
      });
      if (isWrong(run, visible)) return false;
      const caught = SECRET_SEEDS.filter((seed) => isWrong(run, hidden(seed))).length;
      return caught === 0 ? wide.length === 0 || isWrong(run, () => wide) : caught < SECRET_SEEDS.length;
    });
    expect(missed.map(({ slip }) => slip)).toEqual([]);
  });
});

describe.each(autograded.filter(({ kind }) => kind !== "implement"))("$id", (exercise) => {
  test("has at least two wrong answers to try", () => {
    expect(WRONG_ANSWERS[exercise.id].length).toBeGreaterThanOrEqual(2);
  });

  test("a slip in any one number of the solution loses marks", () => {
    const earnsAll = ({ code }) => objections(exercise, code, [undefined])[0].every((found) => !found);
    // The triple that the carry lands on may have any y and z.
    const harmless = exercise.id === "small-base" ? 2 : 0;
    expect(mutantsOf(exercise.solution).filter(earnsAll)).toHaveLength(harmless);
  });
});

describe.each(autograded.filter(({ id }) => WRONG_ANSWERS[id]))("$id", (exercise) => {
  test.each(WRONG_ANSWERS[exercise.id])(
    "an answer that %s loses marks, and is told why",
    (_, make, feedback) => {
      const source = make(exercise.solution);
      const [found] = objections(exercise, source, [undefined], declaredStudent(source));
      const lines = exercise.checks.map(({ title }, at) =>
        found[at] ? `✗ ${title}: ${found[at]}` : `✓ ${title}`,
      );
      expect(lines.join("\n")).toMatch(feedback);
      expect(found.filter(Boolean)).not.toEqual([]);
    },
  );
});
