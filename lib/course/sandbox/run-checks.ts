// The checks and their verdicts live here, outside the sandbox.
import type { Statement } from "../../notebook/compile";
import { type CaseInput, casesOf, drawn, objectionTo, objectionToValues } from "../exercise/cases";
import { abridged, literal, shortened } from "../exercise/literal";
import { NOT_ANSWERED } from "../exercise/regions";
import type {
  Answer,
  CallCheck,
  Check,
  Exercise,
  Failure,
  GradeOptions,
  Objection,
  ValueCheck,
} from "../exercise/types";
import { namesCheckedBy } from "../exercise/validate";
import { ownInstanceOf } from "../student/own-instance";
import { Halt } from "./halt";
import { fileOfHelper } from "./helper-modules";
import { CALLS_AT_THE_LIMIT, DEFAULT_STEPS_PER_CALL, OUTPUT_CHARACTERS, STEPS_PER_STATEMENT } from "./limits";
import { Memo } from "./memo";
import { Program } from "./program";
import { valueIn } from "./reports";
import { Sandbox } from "./sandbox";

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
  readonly input: CaseInput;
  /** The arguments, as code. */
  readonly code: string;
  /** Most of a class gives the same result, and judging one may mean solving the instance. */
  readonly verdicts: Memo<Failure | undefined>;
}

const knownCases = new WeakMap<CallCheck, WeakMap<CaseInput, Case>>();

/** Runs the checks of one answer, one after another. */
export class CheckRunner {
  private program?: Program;
  private readonly stopped = new Map<Statement, Halt>();
  private stepsPerStatement: number = STEPS_PER_STATEMENT[0];
  private isFirstCheck = true;
  private output = "";
  private printed = 0;
  private listening = true;

  constructor(
    private readonly exercise: Exercise,
    private readonly answer: Answer,
    private readonly options: GradeOptions,
  ) {
    const oracles = exercise.checks.map((check) => "call" in check && check.oracle?.name);
    exercise.helpers.filter((name) => !oracles.includes(name)).forEach(fileOfHelper);
  }

  async run(check: Check): Promise<CheckOutcome> {
    const { printed } = this;
    this.output = "";
    this.listening = true;
    const failure = await this.failureOf(check).catch(failureFor);
    const wasCutShort = [...this.stopped.values()].some(({ reason }) => reason === "steps");
    // A slow statement is mostly a trial, but the answer may need this one.
    if (failure && wasCutShort && this.stepsPerStatement === STEPS_PER_STATEMENT[0]) {
      this.stepsPerStatement = STEPS_PER_STATEMENT[1];
      this.stopped.clear();
      this.printed = printed;
      return this.run(check);
    }
    this.isFirstCheck = false;
    return { failure, output: this.output };
  }

  private async failureOf(check: Check): Promise<Failure | undefined> {
    const { exercise, stopped, stepsPerStatement } = this;
    // Each check starts afresh, so it inherits neither a broken interpreter nor a memory of hidden inputs.
    const sandbox = await Sandbox.open({
      program: (this.program ??= new Program(exercise, this.answer)),
      helpers: exercise.helpers,
      ...("call" in check && { oracle: check.oracle, unlucky: check.unlucky }),
      stopped,
      stepsPerStatement,
      print: (line) => this.print(line),
    });
    if (this.isFirstCheck) for (const line of sandbox.printedAtStart) this.print(line);
    const name = namesCheckedBy(check).find((each) => !sandbox.defines(each));
    if (name)
      throw new Halt("missing", `Your answer does not define ${name}. Keep the names that the stub gives.`);

    const failure =
      "call" in check ? this.firstFailure(check, sandbox) : this.failureOfValues(check, sandbox);
    if (!failure || failure === UNANSWERED) return failure;
    const notes = sandbox.notes().filter((note) => !note.endsWith(failure.message));
    return { ...failure, message: [failure.message, ...notes].join(" ") };
  }

  private failureOfValues(check: ValueCheck, sandbox: Sandbox): Failure | undefined {
    const fields = namesCheckedBy(check).map((name) => `${name}: answer.${name}`);
    const values = valueIn(
      sandbox.evaluate(`({ ${fields} })`, check.values, DEFAULT_STEPS_PER_CALL),
      sandbox,
    );
    if (Object.values(values ?? {}).every((value) => Array.isArray(value) && value.length === 0))
      return UNANSWERED;
    return wrong(values, objectionToValues(check, values, ownInstanceOf(this.exercise, this.options)));
  }

  private firstFailure(check: CallCheck, sandbox: Sandbox): Failure | undefined {
    const { steps = DEFAULT_STEPS_PER_CALL } = check;
    const cases = casesOf(this.exercise, check, this.options.secretSeed);
    for (const inputs of [cases.visible, cases.hidden]) {
      const hidden = inputs === cases.hidden;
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
    if (!this.listening || this.printed > OUTPUT_CHARACTERS) return false;
    this.output += `${line.slice(0, OUTPUT_CHARACTERS - this.printed)}\n`;
    this.printed += line.length + 1;
    if (this.printed <= OUTPUT_CHARACTERS) return true;
    this.output += `[The output is cut here, at ${OUTPUT_CHARACTERS} characters.]\n`;
    return false;
  }
}

function smallestFirst(check: CallCheck, inputs: readonly CaseInput[]): Case[] {
  if (!knownCases.has(check)) knownCases.set(check, new WeakMap());
  const known = knownCases.get(check)!;
  for (const input of inputs.filter((each) => !known.has(each))) {
    const code = input.map((value) => literal(value)).join(", ");
    known.set(input, { input, code, verdicts: new Memo(20_000) });
  }
  return inputs.map((input) => known.get(input)!).sort((a, b) => a.code.length - b.code.length);
}

function attempt(check: CallCheck, { input, code, verdicts }: Case, sandbox: Sandbox): Failure | undefined {
  let failure: Failure | undefined;
  try {
    const call = `(0, answer.${check.call})(${code})`;
    const report = sandbox.evaluate(call, check.returns, check.steps ?? DEFAULT_STEPS_PER_CALL);
    const judge = (): Failure | undefined => {
      const result = valueIn(report, sandbox);
      return wrong(result, objectionTo(check, result, input, sandbox.oracleCalls));
    };
    failure = check.oracle ? judge() : verdicts.get(report, judge);
  } catch (error) {
    failure = failureFor(error);
  }
  if (!failure || failure === UNANSWERED) return failure;
  // The result may have been built on a stand-in.
  if (sandbox.refusal && failure.cause !== sandbox.refusal.reason) {
    const { reason, message } = sandbox.refusal;
    failure = { ...failure, cause: reason, message: `${message} Without it: ${failure.message}` };
  }
  return { ...failure, input: shortened(`${check.call}(${code})`, SHOWN_CHARACTERS) };
}

function wrong(value: unknown, objection: Objection): Failure | undefined {
  if (objection === undefined) return undefined;
  const [message, returned] = [shortened(objection, SHOWN_CHARACTERS), abridged(value, SHOWN_CHARACTERS)];
  return { cause: "wrong", message, returned, hidden: false };
}

function failureFor(error: unknown): Failure {
  if (!(error instanceof Halt)) throw error;
  return error.reason === "unanswered"
    ? UNANSWERED
    : { cause: error.reason, message: error.message, hidden: false };
}
