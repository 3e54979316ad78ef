// What a check tries, and what it makes of a result, whoever runs the student's code.
import { randomFor } from "../student/own-instance";
import { type Shape, toShape } from "./shape";
import type { CallCheck, Exercise, Objection, OracleCall, ValueCheck } from "./types";

const DEFAULT_CASES = 12;
const DEFAULT_SIZES = [1, 6] as const;

/** One list of arguments. */
export type CaseInput = readonly unknown[];

// A whole class is graded on the same cases, and some take a search to draw.
const drawnBefore = new WeakMap<CallCheck, Map<string, CaseInput[]>>();

/** Inputs spread evenly over the check's sizes. Several makers take turns, so that no seed leaves one out. */
export function drawn(check: CallCheck, count: number, ...purpose: string[]): CaseInput[] {
  const { generate, title, sizes: [least, most] = DEFAULT_SIZES } = check;
  if (!generate) return [];
  if (!drawnBefore.has(check)) drawnBefore.set(check, new Map());
  const [known, key] = [drawnBefore.get(check)!, JSON.stringify([count, purpose])];
  if (!known.has(key)) {
    const [makers, random] = [[generate].flat(), randomFor(title, ...purpose)];
    const sizeAt = (index: number): number =>
      least + Math.round(((most - least) * (index + 1)) / count - 0.49);
    known.set(
      key,
      Array.from({ length: count }, (_, index) => makers[index % makers.length](random, sizeAt(index))),
    );
  }
  return [...known.get(key)!];
}

/** Without the secret seed there are no hidden cases. */
export function casesOf(
  { id }: Pick<Exercise, "id">,
  check: CallCheck,
  secretSeed?: string,
): { visible: CaseInput[]; hidden: CaseInput[] } {
  const { examples = [], cases = DEFAULT_CASES } = check;
  return {
    visible: [...examples, ...drawn(check, cases, id, "visible")],
    hidden: secretSeed === undefined ? [] : drawn(check, cases, id, "hidden", secretSeed),
  };
}

/** What is wrong with one call's result. `calls` are those that it made of the check's oracle. */
export function objectionTo(
  check: CallCheck,
  result: unknown,
  input: CaseInput,
  calls: readonly OracleCall[] = [],
): Objection {
  // A copy, because a judge that sorted its input would change the case for the next student.
  const copy = structuredClone(input) as never[];
  return judged(
    result,
    check.returns,
    "result",
    (shaped) => check.judge(shaped, ...copy) ?? check.oracle?.judge?.(calls, shaped, ...copy),
  );
}

/** What is wrong with the constants that an answer defines. */
export function objectionToValues(
  check: ValueCheck,
  values: unknown,
  ownInstance: object | undefined,
): Objection {
  return judged(values, check.values, "", (shaped) => check.judge(shaped, ownInstance as never));
}

function judged(value: unknown, shape: Shape, name: string, judge: (value: never) => unknown): Objection {
  let objection: unknown;
  try {
    objection = judge(toShape(value, shape, name) as never);
  } catch (error) {
    const { name: kind, message } = error as Error;
    objection = kind === "InputError" ? message : `The check could not judge this: ${message}`;
  }
  if (objection === undefined || typeof objection === "string") return objection;
  return "The check is at fault: its judge must give a sentence or undefined.";
}
