// Grades trusted answers in this process, on the very cases and judges that the sandbox uses. It is hundreds of
// times quicker than the sandbox, but it counts fewer steps, so it cannot tell whether an answer is fast enough.
import ts from "typescript";
import * as kit from "../../lib";
import { casesOf, objectionTo, objectionToValues } from "../../lib/course/exercise/cases";
import { namesCheckedBy } from "../../lib/course/exercise/validate";
import { DEFAULT_STEPS_PER_CALL } from "../../lib/course/sandbox/limits";
import { ownInstanceOf } from "../../lib/course/student/own-instance";

export const SECRET_SEEDS = ["first", "second", "third", "fourth", "fifth"];

/** Puts `text` in place of the characters from `start` up to `end`. */
export type Edit = [start: number, end: number, text: string];

export function edited(code: string, edits: Edit[]) {
  const lastFirst = edits.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]).reverse();
  return lastFirst.reduce((text, [start, end, put]) => text.slice(0, start) + put + text.slice(end), code);
}

/** An answer as plain JavaScript with its syntax nodes, and the edits that make each loop and call count a step. */
export function parsed(source: string) {
  const bare = source
    .replace(/^import [^;]*;/gm, "")
    .replace(/^export const/gm, "var")
    .replace(/^export /gm, "");
  const code = ts.transpile(bare, {
    target: ts.ScriptTarget.ES2022,
    removeComments: true,
    alwaysStrict: false,
  });
  const nodes: ts.Node[] = [];
  (function visit(node: ts.Node) {
    nodes.push(node);
    ts.forEachChild(node, visit);
  })(ts.createSourceFile("answer.js", code, ts.ScriptTarget.ES2022, true));
  const counting = nodes.flatMap((node): Edit[] => {
    const body = ts.isIterationStatement(node, false) ? node.statement : ts.isFunctionLike(node) && node.body;
    if (!body) return [];
    const [start, end] = [body.getStart(), body.end];
    if (ts.isBlock(body)) return [[start + 1, start + 1, "$step();"]];
    if (!ts.isExpression(body)) return [[start, start, "if ($step()); else "]];
    return [
      [start, start, "($step(), "],
      [end, end, ")"],
    ];
  });
  return { code, nodes, counting };
}

/** The answer, ready to be checked: gives what is wrong in one check, on the given inputs or own instance. */
export function loaded(exercise, code: string, onStep?: (check, steps: number) => void) {
  return (check, inputs, instance?) => {
    let [steps, calls, draws] = [0, [], 0];
    const $step = () => {
      steps++;
      onStep?.(check, steps);
      if (steps > (check.steps ?? DEFAULT_STEPS_PER_CALL)) throw new Error("Too many steps.");
    };
    const helpers = Object.fromEntries(exercise.helpers.map((name) => [name, kit[name]]));
    if (check.oracle) {
      helpers[check.oracle.name] = (...args) => {
        calls.push({ args, result: check.oracle.answer(...args) });
        return structuredClone(calls.at(-1).result);
      };
    }
    const luck = new kit.Random(1);
    const first = kit.range(31).map(() => luck.fraction());
    const random = check.unlucky ? () => first[draws++ % first.length] : () => luck.fraction();
    const scope = { ...helpers, $step, Math: Object.assign(Object.create(Math), { random }) };
    try {
      const body = `{ ${code}; return { ${namesCheckedBy(check).join()} }; }`;
      const defined = new Function(...Object.keys(scope), body)(...Object.values(scope));
      if (!check.call) return objectionToValues(check, defined, instance);
      for (const input of inputs) {
        [steps, calls] = [0, []];
        const objection = objectionTo(check, defined[check.call](...structuredClone(input)), input, calls);
        if (objection) return objection;
      }
    } catch (error) {
      return String(error);
    }
  };
}

/** Under each secret seed, and for each check: what is wrong with the answer, or undefined. */
export function objections(
  exercise,
  source: string,
  secretSeeds: (string | undefined)[],
  studentId?: string,
) {
  const { code, counting } = parsed(source);
  const objection = loaded(exercise, edited(code, counting));
  const own = ownInstanceOf(exercise, { studentId });
  const seen = exercise.checks.map((check) =>
    objection(check, check.call && casesOf(exercise, check).visible, own),
  );
  return secretSeeds.map((seed) =>
    exercise.checks.map(
      (check, at) => seen[at] ?? (check.call && objection(check, casesOf(exercise, check, seed).hidden)),
    ),
  );
}

/** The points that these constants earn from a construct or solve exercise. */
export function pointsFor(exercise, values: object, instance: object | undefined) {
  const passed = exercise.checks.filter((check) => objectionToValues(check, values, instance) === undefined);
  return passed.reduce((total, { points }) => total + points, 0);
}
