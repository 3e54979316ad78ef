// The checks and their verdicts live here, outside the sandbox.
import { abridged, literal, shortened } from "../exercise/literal";
import { NOT_ANSWERED } from "../exercise/regions";
import { type Shape, toShape } from "../exercise/shape";
import type { Answer, CallCheck, Check, Exercise, Failure, GradeOptions, Objection } from "../exercise/types";
import { namesCheckedBy } from "../exercise/validate";
import { ownInstanceOf, randomFor } from "../student/own-instance";
import { Halt } from "./halt";
import { fileOfHelper } from "./helper-modules";
import { CALLS_AT_THE_LIMIT, DEFAULT_STEPS_PER_CALL, OUTPUT_CHARACTERS } from "./limits";
import { type Program, programFor } from "./program";
import { Sandbox } from "./sandbox";

const DEFAULT_CASES = 12;
const DEFAULT_SIZES = [1, 6] as const;
const SHRINKING_CASES = 60;
const SHOWN_CHARACTERS = 600;
const UNANSWERED: Failure = { cause: "unanswered", message: `${NOT_ANSWERED}.`, hidden: false };

export interface CheckOutcome {
  readonly failure?: Failure;
  /** What was printed during this check. */
  readonly output: string;
}

/** One call of the student's function. */
interface Case {
  readonly input: readonly unknown[];
  readonly code: string;
}

/** Runs the checks of one answer, one after another. */
export class CheckRunner {
  private program?: Program;
  private output = "";
  private printed = 0;
  private listening = true;

  constructor(
    private readonly exercise: Exercise,
    private readonly answer: Answer,
    private readonly options: GradeOptions,
  ) {
    exercise.helpers.forEach(fileOfHelper);
  }

  async run(check: Check): Promise<CheckOutcome> {
    this.output = "";
    this.listening = true;
    let failure: Failure | undefined;
    try {
      failure = await this.failureOf(check);
    } catch (error) {
      failure = failureFor(error);
    }
    return { failure, output: this.output };
  }

  private async failureOf(check: Check): Promise<Failure | undefined> {
    this.program ??= programFor(this.exercise, this.answer);
    const names = namesCheckedBy(check);
    const name = this.program.missing.find((missing) => names.includes(missing));
    if (name) {
      throw new Halt("missing", `Your answer does not define ${name}. Keep the names that the stub gives.`);
    }
    // Each check starts afresh, so it inherits neither a broken interpreter nor a memory of hidden inputs.
    const sandbox = await Sandbox.open(this.program, this.exercise.helpers, (line) => this.print(line));
    if ("call" in check) return this.firstFailure(check, sandbox);
    const values = sandbox.evaluate(`({ ${names.join(", ")} })`, DEFAULT_STEPS_PER_CALL);
    if (Object.values(values ?? {}).every((value) => Array.isArray(value) && value.length === 0))
      return UNANSWERED;
    const instance = ownInstanceOf(this.exercise, this.options);
    return judged(values, check.values, "", (shaped) => check.judge(shaped, instance as never));
  }

  private firstFailure(check: CallCheck, sandbox: Sandbox): Failure | undefined {
    const { id } = this.exercise;
    const { examples = [], cases = DEFAULT_CASES, steps = DEFAULT_STEPS_PER_CALL } = check;
    const visible = [...examples, ...drawn(check, cases, id, "visible")];
    const { secretSeed } = this.options;
    const rounds =
      secretSeed === undefined ? [visible] : [visible, drawn(check, cases, id, "hidden", secretSeed)];

    for (const inputs of rounds) {
      const hidden = inputs !== visible;
      // Printing would give the hidden inputs away.
      this.listening = !hidden;
      const lastStep = sandbox.steps + CALLS_AT_THE_LIMIT * steps;
      for (const tried of smallestFirst(check, inputs)) {
        const failure = attempt(check, tried, sandbox);
        if (failure === UNANSWERED) return failure;
        this.listening &&= !failure;
        if (failure) return { ...this.shrunk(check, tried, failure, sandbox), hidden };
        if (sandbox.steps > lastStep) {
          const most = (CALLS_AT_THE_LIMIT * steps).toLocaleString("en");
          return {
            cause: "steps",
            message: `These cases took over ${most} steps in all. Look for a faster method.`,
            hidden,
          };
        }
      }
    }
    return undefined;
  }

  /** Looks among many more inputs for a shorter one that fails too. Drawing them keeps every one valid. */
  private shrunk(check: CallCheck, failed: Case, failure: Failure, sandbox: Sandbox): Failure {
    if (failure.cause !== "wrong" && failure.cause !== "exception") return failure;
    const lastStep = sandbox.steps + DEFAULT_STEPS_PER_CALL;
    for (const tried of smallestFirst(check, drawn(check, SHRINKING_CASES, this.exercise.id, "smaller"))) {
      if (tried.code.length >= failed.code.length || sandbox.steps > lastStep) break;
      const smaller = attempt(check, tried, sandbox);
      if (smaller && smaller !== UNANSWERED) return smaller;
    }
    return failure;
  }

  private print(line: string): boolean {
    if (!this.listening || this.printed > OUTPUT_CHARACTERS) return this.printed <= OUTPUT_CHARACTERS;
    this.output += `${line.slice(0, OUTPUT_CHARACTERS - this.printed)}\n`;
    this.printed += line.length + 1;
    if (this.printed <= OUTPUT_CHARACTERS) return true;
    this.output += `[The output is cut here, at ${OUTPUT_CHARACTERS} characters.]\n`;
    return false;
  }
}

/** Inputs spread evenly over the check's sizes. */
function drawn(check: CallCheck, count: number, ...purpose: string[]): (readonly unknown[])[] {
  const { generate, title, sizes: [least, most] = DEFAULT_SIZES } = check;
  if (!generate) return [];
  const random = randomFor(title, ...purpose);
  return Array.from({ length: count }, (_, index) =>
    generate(random, least + Math.round(((most - least) * (index + 1)) / count - 0.49)),
  );
}

function smallestFirst(check: CallCheck, inputs: readonly (readonly unknown[])[]): Case[] {
  return inputs
    .map((input) => ({ input, code: `${check.call}(${input.map((value) => literal(value)).join(", ")})` }))
    .sort((a, b) => a.code.length - b.code.length);
}

function attempt(check: CallCheck, { input, code }: Case, sandbox: Sandbox): Failure | undefined {
  let failure: Failure | undefined;
  try {
    const result = sandbox.evaluate(code, check.steps ?? DEFAULT_STEPS_PER_CALL);
    // A copy, because a judge that sorted its input would change the example for the next student.
    const copy = structuredClone(input) as never[];
    failure = judged(result, check.returns, "result", (shaped) => check.judge(shaped, ...copy));
  } catch (error) {
    failure = failureFor(error);
  }
  return failure && failure !== UNANSWERED
    ? { ...failure, input: shortened(code, SHOWN_CHARACTERS) }
    : failure;
}

function judged(
  value: unknown,
  shape: Shape,
  name: string,
  judge: (value: never) => Objection,
): Failure | undefined {
  let objection: unknown;
  try {
    objection = judge(toShape(value, shape, name) as never);
  } catch (error) {
    const { name: kind, message } = error as Error;
    objection = kind === "InputError" ? message : `The check could not judge this: ${message}`;
  }
  if (objection === undefined) return undefined;
  const message =
    typeof objection === "string"
      ? objection
      : "The check is at fault: its judge must give a sentence or undefined.";
  return {
    cause: "wrong",
    message: shortened(message, SHOWN_CHARACTERS),
    returned: abridged(value, SHOWN_CHARACTERS),
    hidden: false,
  };
}

function failureFor(error: unknown): Failure {
  if (!(error instanceof Halt)) throw error;
  return error.reason === "unanswered"
    ? UNANSWERED
    : { cause: error.reason, message: error.message, hidden: false };
}
