// Reads what comes out of the sandbox. All of it is the student's to choose, so none of it is trusted.
import { shortened } from "../exercise/literal";
import { NOT_ANSWERED } from "../exercise/regions";
import { Halt } from "./halt";
import { isKitName } from "./helper-modules";
import { MEMORY_MEGABYTES, RESULT_CHARACTERS, RESULT_DEPTH } from "./limits";
import type { Program } from "./program";

export const SCRIPT_NAME = "answer";
export const MEMORY_MESSAGE = `Stopped on using more than ${MEMORY_MEGABYTES} MB of memory. Look for a list that grows without end.`;
const MOST_DIGITS = 10_000;

/** The value in a report of the prelude's `run`, or a `Halt` for the error in it. */
export function valueIn(text: string, program: Program, helpers: readonly string[]): unknown {
  let report: { value?: unknown; error?: unknown; unanswered?: unknown; tooLong?: unknown };
  let value: unknown;
  try {
    report = text.length > RESULT_CHARACTERS ? { tooLong: true } : Object(JSON.parse(text));
    value = untagged(report.value, 0);
  } catch {
    throw new Halt("exception", "The result cannot be read as plain lists, objects, texts and numbers.");
  }
  if (report.unanswered) throw new Halt("unanswered", `${NOT_ANSWERED}.`);
  if (report.tooLong) throw new Halt("exception", "The result is far too long to be right.");
  if (Array.isArray(report.error)) throw haltFor(report.error, program, helpers);
  return value;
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
export function haltFor(error: readonly unknown[], program: Program, helpers: readonly string[]): Halt {
  const [name, message, stack] = [0, 1, 2].map((at) =>
    typeof error[at] === "object" ? "" : String(error[at] ?? ""),
  );
  if (message === NOT_ANSWERED) return new Halt("unanswered", `${NOT_ANSWERED}.`);
  if (/^out of memory|^string too long/.test(message)) return new Halt("memory", MEMORY_MESSAGE);
  if (/^stack overflow|^Maximum call stack/.test(message)) {
    return new Halt(
      "recursion",
      "Stopped because the calls were nested too deeply. Look for a missing base case.",
    );
  }
  const position = new RegExp(`\\b${SCRIPT_NAME}:(\\d+)(?::(\\d+))?`).exec(stack);
  const place = position && program.placeOf(Number(position[1]), Number(position[2] ?? Infinity));
  const where = place ? ` (${place})` : "";
  const undefinedName = /^'?(\w+)'? is not defined$/.exec(message)?.[1];
  if (name === "Forbidden" || (undefinedName && isKitName(undefinedName))) {
    const wanted = shortened(undefinedName ?? message, 100);
    return new Halt(
      "forbidden",
      `${wanted} is not available in this exercise${where}. From "mcip-kit" you may use ${helpers.join(", ")}.`,
    );
  }
  const text = shortened(name ? `${name}: ${message}` : `Your code threw ${message}`, 300);
  const mixed =
    name === "TypeError" && /bigint/i.test(message)
      ? " A bigint and a number do not mix: write 1n, BigInt(x) or Number(x)."
      : "";
  return new Halt(name === "SyntaxError" ? "syntax" : "exception", `${text}${where}.${mixed}`);
}
