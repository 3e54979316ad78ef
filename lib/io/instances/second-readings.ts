// A text that gives no instance as it stands may give one without some of its lines. Such lines are blanked out,
// so whatever they hold is named in a note, and the reading counts only if what remains is plainly whole.
import { InputError } from "../../core/errors";
import { isName, mayNameSolution, namesSolution } from "../names";
import { attempt, errorAt } from "../place";
import { blank } from "../source";
import { isTitle } from "../table";
import { type Draft, faultyDraft, isBalanced } from "./drafts";
import type { Reading } from "./formats";
import { type Line, filledLines } from "./listed-integers";

type Read = (text: string) => Reading;

/** What `read` makes of the text, or else of the text without its answers, its footer or its broken rows. */
export function readForgivingly(text: string, read: Read): Reading {
  const first = attempt(() => read(text));
  const failed = first instanceof InputError;
  if (!failed && first.drafts.every(({ multisets }) => isBalanced(multisets))) return first;
  const second = besideAnswers(text, read) ?? (failed ? besideBrokenRows(text, read) : undefined);
  if (second) return second;
  if (failed) throw first;
  return first;
}

const INPUT_HEADING = /^ *(?:(?:sample|example) )?input(?: #?\d+)? *(?::|$)/gim;
/** "Sample Output 1" and the lines under it, or "my answer: 1 2 3 4". */
const HEADED_LINES = /^ *(?:\p{L}+ )?(\p{L}+)(?: #?\d+)?(?: *:? *(?:\n *\d.*)+| *[:=].*)/gmu;
/** A later sentence or clause of a line, such as "Then {1, 2} is a common partition." or "|MCIP(S, T)| = 4". */
const LATER_CLAUSE = /(?<=[}\]]\$?)(?:\. |[,;] (?=\|)).*/g;
/** A last line of one cell, set apart from the data: "Source: lab book". */
const FOOTER = /(?<=\n[ ,;\t]*\n)[^\s,;][^\n,;\t]*[^\s,;](?=[\s,;]*$)/;

/** A word or two, or "U: three and four", could be a multiset that has lost its integers. */
const isRemark = (line: string): boolean =>
  /\S +\S+ +\S/.test(line) && isTitle(line) && !/^\S{1,2}[ :=]/.test(line);

function besideAnswers(text: string, read: Read): Reading | undefined {
  const question = text
    .replace(HEADED_LINES, (lines, word: string) =>
      namesSolution(word) || mayNameSolution(word) ? lines.replace(/.+/g, blank) : lines,
    )
    .replace(LATER_CLAUSE, (clause) => (namesSolution(clause) ? blank(clause) : clause))
    .replace(FOOTER, (line) => (isRemark(line) ? blank(line) : line))
    .replace(INPUT_HEADING, blank);
  if (question === text || question.trim() === "") return undefined;
  const reading = attempt(() => read(question));
  if (reading instanceof InputError || reading.drafts.length === 0) return undefined;
  return reading.drafts.every(({ multisets }) => isBalanced(multisets)) ? reading : undefined;
}

/** Where each row is a whole instance, a quotation mark or a bracket that is left open spoils only its row. */
function besideBrokenRows(text: string, read: Read): Reading | undefined {
  const lines = filledLines(text);
  const broken = lines.filter((line) => unclosedMark(line) !== undefined);
  if (broken.length === 0 || 2 * broken.length > lines.length) return undefined;
  const starts = new Set(broken.map(({ start }) => start));
  const rest = text.replace(/\S.*/g, (line, start: number) => (starts.has(start) ? blank(line) : line));
  const reading = attempt(() => read(rest));
  if (reading instanceof InputError) return undefined;

  const isOneRow = ({ multisets }: Draft): boolean =>
    !text.slice(multisets[0]?.offset ?? 0, multisets.at(-1)?.spans.at(-1) ?? 0).includes("\n");
  const whole = reading.drafts.filter(({ multisets }) => isBalanced(multisets));
  if (whole.length < 2 || !reading.drafts.every(isOneRow)) return undefined;
  const named = whole.every(({ name }) => name);
  const drafts = [...reading.drafts, ...broken.map((line) => brokenDraft(text, line, named))];
  return { ...reading, drafts: drafts.sort((a, b) => a.offset - b.offset) };
}

function brokenDraft(text: string, line: Line, named: boolean): Draft {
  const at = line.start + unclosedMark(line)!;
  const mark = text[at] === '"' ? "quotation mark" : `"${text[at]}"`;
  const name = /^[^,;\t"=:{[(]+(?=[,;\t:])/.exec(line.content)?.[0];
  const title = named && name && isName(name) ? { name } : undefined;
  return faultyDraft(line.start, () => errorAt(text, at, `this ${mark} is never closed.`), title);
}

/** Where in the line a mark opens that the line does not close. */
function unclosedMark({ content }: Line): number | undefined {
  const open: number[] = [];
  for (const { index, 0: mark } of content.matchAll(/"[^"]*"(?!\w)|["{}[\]()]/g)) {
    if (mark === '"') return index;
    if ("{[(".includes(mark)) open.push(index);
    else if ("}])".includes(mark) && content[open.at(-1) ?? -1] === "{[("["}])".indexOf(mark)]) open.pop();
  }
  return open.at(-1);
}
