// Reads what comes out of the sandbox. All of it is the student's to choose, so none of it is trusted.
import { inReadersWords } from "../../notebook/errors";
import { shortened } from "../exercise/literal";
import { NOT_ANSWERED } from "../exercise/regions";
import { Halt } from "./halt";
import { isKitName } from "./helper-modules";
import { SPOILT, UNAVAILABLE } from "./inside/host";
import { MEMORY_MEGABYTES, RESULT_CHARACTERS, RESULT_DEPTH } from "./limits";

export const MEMORY_MESSAGE = `Stopped on using more than ${MEMORY_MEGABYTES} MB of memory. Look for a list that grows without end.`;
const MOST_DIGITS = 10_000;

/** What is needed to put an error into words. */
export interface Circumstances {
  readonly helpers: readonly string[];
  /** The first line of the student's in a stack trace, as in "line 3 of your answer". */
  placeIn(stack: string): string | undefined;
  /** Why a name has no value. */
  trouble(number: number): Halt | undefined;
}

/** The value in a report of inside/main.ts, or a `Halt` for the error in it. */
export function valueIn(text: string, circumstances: Circumstances): unknown {
  let report: { value?: unknown; error?: unknown; tooLong?: unknown };
  let value: unknown;
  try {
    report = text.length > RESULT_CHARACTERS ? { tooLong: true } : Object(JSON.parse(text));
    value = untagged(report.value, 0);
  } catch {
    throw new Halt("exception", "The result cannot be read as plain lists, objects, texts and numbers.");
  }
  if (report.tooLong) throw new Halt("exception", "The result is far too long to be right.");
  if (Array.isArray(report.error)) throw haltFor(report.error, circumstances);
  return value;
}

/** The arguments of a call that the grader answers. */
export function argumentsIn(text: string): unknown[] {
  if (text.length > RESULT_CHARACTERS) throw new RangeError("The arguments are far too long.");
  return [untagged(JSON.parse(text), 0)].flat();
}

function untagged(json: unknown, depth: number): unknown {
  if (typeof json !== "object" || json === null) return json;
  if (depth > RESULT_DEPTH + 1) throw new RangeError("Nested too deeply.");
  if (!Array.isArray(json)) {
    return Object.fromEntries(Object.entries(json).map(([key, field]) => [key, untagged(field, depth + 1)]));
  }
  const [tag, text] = json;
  if (tag === "list") return json.slice(1).map((item) => untagged(item, depth + 1));
  if (typeof text !== "string") return undefined;
  if (text.length > MOST_DIGITS) throw new RangeError("Too many digits.");
  return tag === "bigint" ? BigInt(text) : Number(text);
}

/** Puts an error's name, message and stack into words for the student. */
export function haltFor(error: readonly unknown[], circumstances: Circumstances): Halt {
  const [name, message, stack] = [0, 1, 2].map((at) =>
    typeof error[at] === "object" ? "" : String(error[at] ?? ""),
  );
  const earlier = name === SPOILT && circumstances.trouble(Number(message));
  if (earlier) return earlier;
  if (message === NOT_ANSWERED) return new Halt("unanswered", `${NOT_ANSWERED}.`);
  if (/^out of memory|^string too long/.test(message)) return new Halt("memory", MEMORY_MESSAGE);
  if (/^stack overflow|^Maximum call stack|^too much recursion/.test(message)) {
    // The last two are the words of the engine around QuickJS, whose own stack is the shorter one in a browser.
    const room = message.startsWith("stack")
      ? ""
      : " A browser has room for about 1,000 nested calls, and mcip grade for about 10,000.";
    return new Halt(
      "recursion",
      `Stopped because the calls were nested too deeply. Look for a missing base case.${room}`,
    );
  }
  const place = circumstances.placeIn(stack);
  const where = place ? ` (${place})` : "";
  if (name === UNAVAILABLE) return haltForUnavailable(message, circumstances.helpers, where);
  const text = shortened(name ? `${name}: ${inReadersWords(message)}` : `Your code threw ${message}`, 300);
  const mixed =
    name === "TypeError" && /bigint/i.test(message)
      ? " A bigint and a number do not mix: write 1n, BigInt(x) or Number(x)."
      : "";
  return new Halt("exception", `${text}${where}.${mixed}`);
}

/** `what` is an export of the kit, a global, or a module in quotes. */
export function haltForUnavailable(what: string, helpers: readonly string[], where = ""): Halt {
  const name = shortened(what, 100);
  if (what.startsWith('".'))
    return new Halt(
      "missing",
      `The file ${name} is imported${where}, but was not found. Hand it in too, or grade the whole folder.`,
    );
  const problem = isKitName(what)
    ? `${name} is not available in this exercise`
    : `${what.startsWith('"') ? "The module " : ""}${name} may work in a notebook, but the grader's sandbox does not have it`;
  return new Halt("forbidden", `${problem}${where}. From "mcip-kit" you may use ${helpers.join(", ")}.`);
}
