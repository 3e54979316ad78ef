import { InputError, describeValue } from "../../core/errors";
import { isShape } from "./shape";
import type { Check, ExerciseDefinition } from "./types";

const KINDS = ["implement", "construct", "solve", "written"];
const DIFFICULTIES = ["warm-up", "medium", "hard"];
const NAME = /^[a-z_$][\w$]*$/i;

function expect(holds: unknown, field: string, value: unknown, wanted: string): void {
  if (!holds) throw new InputError(`${field} is ${describeValue(value)}, but it must be ${wanted}.`);
}

function isText(value: unknown): value is string {
  return typeof value === "string" && value.trim() !== "";
}

function expectPoints(points: number, owner: string): void {
  expect(
    Number.isInteger(points * 4) && points > 0,
    `${owner}.points`,
    points,
    "a positive multiple of 0.25",
  );
}

export function namesCheckedBy(check: Check): string[] {
  return "call" in check ? [check.call] : Object.keys(check.values ?? {});
}

/** Exercise files are not type-checked as they load, so a teacher's slip is named here. */
export function validateDefinition(definition: ExerciseDefinition | undefined): ExerciseDefinition {
  if (typeof definition !== "object" || definition === null) {
    throw new InputError('It needs "export default defineExercise({ … })".');
  }
  const { id, chapter, kind, title, difficulty, statement, hints, checks, rubric, ownInstance } = definition;
  // A cell id has at most 64 characters, and "-statement" is added to this.
  expect(
    isText(id) && /^[a-z][a-z\d-]{0,49}$/.test(id),
    "id",
    id,
    "up to 50 small letters, digits and hyphens",
  );
  expect(Number.isInteger(chapter) && chapter >= 0, "chapter", chapter, "a notebook's number");
  expect(KINDS.includes(kind), "kind", kind, `one of ${KINDS.join(", ")}`);
  expect(DIFFICULTIES.includes(difficulty), "difficulty", difficulty, `one of ${DIFFICULTIES.join(", ")}`);
  expect(isText(title) && !title.includes("\n"), "title", title, "one line of text");
  expect(isText(statement), "statement", statement, "text");
  expect(Array.isArray(hints) && hints.every(isText), "hints", hints, "a list of texts");
  if (kind === "solve" || (kind === "construct" && ownInstance !== undefined)) {
    expect(typeof ownInstance === "function", "ownInstance", ownInstance, "a function");
  } else {
    expect(!ownInstance, "ownInstance", ownInstance, 'left out, unless the kind is "solve" or "construct"');
  }
  if (kind === "written") {
    expect(!checks, "checks", checks, "left out of a written exercise");
    expect(Array.isArray(rubric) && rubric.length > 0, "rubric", rubric, "a list of at least one item");
    rubric?.forEach(({ points, criterion }, index) => {
      expectPoints(points, `rubric[${index}]`);
      expect(isText(criterion), `rubric[${index}].criterion`, criterion, "text");
    });
  } else {
    expect(!rubric, "rubric", rubric, 'left out, unless the kind is "written"');
    expect(Array.isArray(checks) && checks.length > 0, "checks", checks, "a list of at least one check");
    checks?.forEach((check, index) => validateCheck(check, `checks[${index}]`));
  }
  return definition;
}

function validateCheck(check: Check, owner: string): void {
  expect(isText(check?.title), `${owner}.title`, check?.title, "text");
  expectPoints(check.points, owner);
  expect(typeof check.judge === "function", `${owner}.judge`, check.judge, "a function");
  const names = namesCheckedBy(check);
  const named = names.length > 0 && names.every((name) => isText(name) && NAME.test(name));
  expect(named, `${owner}.call or .values`, names[0], "a name that the answer defines");
  if (!("call" in check)) {
    expect(
      isShape(check.values),
      `${owner}.values`,
      check.values,
      'names with shapes, such as { myPair: [["bigint"]] }',
    );
  } else {
    expect(
      isShape(check.returns),
      `${owner}.returns`,
      check.returns,
      'a shape, such as "number" or ["bigint"]',
    );
    const { examples = [], generate, cases = 1, oracle } = check;
    const makers = [generate].flat();
    const drawn = !generate || (makers.length > 0 && makers.every((make) => typeof make === "function"));
    expect(drawn, `${owner}.generate`, generate, "a function, or a list of functions");
    const answers = !oracle || (isText(oracle.name) && typeof oracle.answer === "function");
    expect(answers, `${owner}.oracle`, oracle, "{ name, answer }, a helper's name and a function");
    const listed = Array.isArray(examples) && examples.every(Array.isArray);
    expect(listed, `${owner}.examples`, examples, "a list of lists of arguments");
    if (examples.length === 0 && !(generate && cases >= 1)) {
      throw new InputError(`${owner} has no cases: give it "generate", or examples that are not hidden.`);
    }
  }
}
