// A paste from the console of Python, R, MATLAB, Sage, Julia or Mathematica holds what was typed and what was
// printed, often the same lists twice. The two are read apart, each with the other blanked out.
import { InputError } from "../core/errors";
import { attempt } from "./place";
import { blank } from "./source";

const PROMPT = /^ *(?:>{1,3}(?= |$)|sage:|julia>|octave:\d+>|In ?\[\d+\]:=?)/;
const CONTINUATION = /^ *(?:\.{3,4}:?|\+)(?= |$)/;
const OUTPUT_MARK = /^ *Out ?\[\d+\](?:\/\/\w+)?[=:]/;
/** A command that only shows a variable, whose name then labels the output. */
const SHOWS_VARIABLE = /^\s*(?:(?:print|disp|dput|str)\()?([\p{L}_][\w.]*)\)?\s*$/u;
/** One that prints a figure about a variable, such as its sum, and so labels the output as that figure. */
const SHOWS_FIGURE = /^\s*(sum|length|len|size|min|max|mean)\([\w.$]+\)\s*$/;
/** Lines in which Julia and MATLAB say what type follows. */
const TYPE_LINE =
  /(?<=^ {0,9}|= )(?:\d+[×x]\d+(?: \w+)? (?:cell array|Matrix\S*|matrix|(?:row|column) vector)|\d+-element \S+) *$|(?<== )\d+×\d+(?=\n +\d)/gm;

/** Reads what was typed if `isEnough` finds it so, and otherwise what was printed. Other text is read as it is. */
export function readSession<Result>(
  text: string,
  read: (text: string) => Result,
  isEnough: (typed: Result) => boolean,
): Result {
  const start = text.slice(0, 4000).split("\n");
  const marked = start.some((line) => PROMPT.test(line) || OUTPUT_MARK.test(line));
  if (!marked) return read(text.slice(0, 4000).search(TYPE_LINE) >= 0 ? withoutTypes(text) : text);

  const { typed, printed } = splitSession(text);
  if (!/[\d[({]/.test(printed)) return read(typed);
  const fromTyped = attempt(() => read(typed));
  if (!(fromTyped instanceof InputError) && isEnough(fromTyped)) return fromTyped;
  return read(withoutTypes(printed));
}

function withoutTypes(text: string): string {
  return text.replace(TYPE_LINE, blank);
}

function splitSession(text: string): { typed: string; printed: string } {
  const typed: string[] = [];
  const printed: string[] = [];
  let openBrackets = 0;
  for (const line of text.split("\n")) {
    const prompt =
      PROMPT.exec(line)?.[0] ?? (openBrackets > 0 ? (CONTINUATION.exec(line)?.[0] ?? "") : undefined);
    if (prompt === undefined) {
      typed.push(blank(line));
      printed.push(line.replace(OUTPUT_MARK, blank));
      continue;
    }
    const command = line.slice(prompt.length);
    const isData =
      openBrackets > 0 ||
      (/\d/.test(command) && !/^\s*[\w.]+[([][^[({]*$/.test(command.replace(/^\s*c\(/, "(")));
    openBrackets = PROMPT.test(line) ? 0 : openBrackets;
    openBrackets += command.split(/[[({]/).length - command.split(/[\])}]/).length;
    const variable = (SHOWS_VARIABLE.exec(command) ?? SHOWS_FIGURE.exec(command))?.[1];
    typed.push(isData && !variable ? blank(prompt) + command : blank(line));
    printed.push((variable ? `${variable}=` : "").padEnd(line.length));
  }
  // MATLAB repeats the name, and a variable may have printed nothing.
  const shown = printed.join("\n").replace(/^[\w.]+=(?=\s*(?:\n *[\w.]+ *=|(?![^])))/gm, blank);
  return { typed: typed.join("\n"), printed: shown };
}
