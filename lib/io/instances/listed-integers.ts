import { doubtfulComma, parseInteger } from "../numerals";
import { errorAt } from "../place";
import type { Integers } from "./drafts";

/** A no-break space groups thousands only where three digits follow it. */
const LISTED = /[^\s,;]+(?:(?<=\d)[\u00A0\u2009\u202F]+\d{3}(?!\d))*/g;
export const TERMS_OF_SUM = /[^\s+]+/g;

/** The integers between two offsets. Unless `words` finds them otherwise, commas, semicolons or spaces part them. */
export function listedIntegers(text: string, start: number, end: number, words = LISTED): Integers {
  const list = text.slice(start, end);
  const found: Integers = { values: [], spans: [] };
  function object(at: number, cause: string): void {
    found.fault ??= () => errorAt(text, start + at, cause);
  }

  const doubt = doubtfulComma(list);
  if (doubt) object(doubt.offset, doubt.objection);
  const hole = /^\s*[,;]|[,;]\s*[,;]/.exec(list);
  if (hole) object(hole.index + hole[0].length - 1, "an integer is missing here.");

  words.lastIndex = 0;
  for (let word; (word = words.exec(list));) {
    const value = parseInteger(word[0]);
    if (typeof value === "string") object(word.index, value);
    else found.values.push(value);
    found.spans.push(start + word.index, start + words.lastIndex);
  }
  return found;
}

/** Several stretches of integers as one, such as the lines of a long vector. */
export function joined(pieces: readonly Integers[]): Integers {
  return {
    values: pieces.flatMap(({ values }) => values),
    spans: pieces.flatMap(({ spans }) => spans),
    fault: pieces.find(({ fault }) => fault)?.fault,
  };
}

export interface Line {
  readonly content: string;
  readonly start: number;
  readonly end: number;
  /** Whether an empty line comes before it. */
  readonly afterGap: boolean;
}

/** The lines that hold anything, without the spaces around them. */
export function filledLines(text: string): Line[] {
  let previousEnd = 0;
  return Array.from(text.matchAll(/\S(?:.*\S)?/g), ({ index: start, 0: content }) => {
    const afterGap = /\n\s*\n/.test(text.slice(previousEnd, start));
    previousEnd = start + content.length;
    return { content, start, end: previousEnd, afterGap };
  });
}
