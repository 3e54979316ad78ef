// The paper's notation: S = {3, 3, 4}, or ⟨{3,3,4},{2,2,6}⟩, plain or in LaTeX.
import { describeValue } from "../core/errors";
import { type Draft, type DraftMultiset, runs, splitIntoInstances, toDraft } from "./drafts";
import { withoutLatex, withoutProse } from "./latex";
import { doubtfulComma, parseInteger } from "./numerals";
import { errorAt } from "./place";
import { NOTE_ADVICE, isTitle } from "./table";

const CLOSERS: Record<string, string> = { "{": "}", "[": "]", "(": ")", "⟨": "⟩", "〈": "〉", "<": ">" };
const ANY_BRACKET = /[{}[\]()⟨⟩〈〉<>]/g;
/** Words that may come before a multiset's label, and are no part of it. */
export const LINKING_WORDS = "and|let|with|where|consider";
const LEAD_IN = new RegExp(String.raw`^[\s,;.]*(?:(?:${LINKING_WORDS})\s+)?`, "i");

export function looksLikeNotation(text: string): boolean {
  // Lists that fill the cells of a spreadsheet are left to the table reader.
  if (/"[{[] ?\d|[^\s=:}\]][;\t][{[]\d/.test(text) && !/^\s*\[/.test(text)) return false;
  const list = /(?:\{|\\lbrace)\s*[-+−.]?[\d}]|(?:^[ \t]*|[=:] *)[[(⟨<]+ *"?-?\d+"? *[,;\s\])]|=\s*\\?\{/m;
  return list.test(text);
}

interface Found extends DraftMultiset {
  readonly startsLine: boolean;
  /** The title on the lines above it, or before its label. */
  readonly title?: string;
}

export function notationDrafts(original: string): Draft[] {
  const text = withoutLatex(withoutProse(original)).replaceAll('"', " ");
  const drafts: Draft[] = [];
  let at = 0;

  function nextBracket(from: number): number {
    ANY_BRACKET.lastIndex = from;
    return ANY_BRACKET.exec(text)?.index ?? text.length;
  }

  /** Moves to the next bracket, and reads what stands before it: title lines, then a label. */
  function lead(): Omit<Found, "values"> {
    const start = at;
    let title: string | undefined;
    let afterGap = false;
    let startsLine = at === 0;
    let bracket = nextBracket(at);
    for (let end; (end = lineEnd(at, bracket)) >= 0; at = end + 1) {
      const line = text.slice(at, end).replace(/^[\s,;.]*(?:and\b)?[\s,;.]*/, "");
      if (line === "") afterGap ||= at > start && original.slice(at, end).trim() === "";
      else if (/=\s*$/.test(line)) break;
      else if (startsLine && isTitle(line)) title ??= line.trim().replace(/:$/, "");
      else throw stray(end - line.length, line);
      startsLine = true;
      if (end >= bracket) bracket = nextBracket(end);
    }
    const words = text.slice(at, bracket).replace(LEAD_IN, "");
    const [, name, label] = /^(?:([^:=]+):(?=[^:=]+=))?([^:=]*)(?::?=|:)?\s*$/.exec(words) ?? [];
    if (
      label === undefined ||
      /^\s*[-+]?\d[^:=]*$/.test(words) ||
      (words !== "" && !CLOSERS[text[bracket]])
    ) {
      throw stray(bracket - words.length, words);
    }
    at = bracket;
    const tidy = label
      .replace(/_(?=\d)/, "")
      .replace(/\s+/g, " ")
      .replace(/[ ,;]+$/, "")
      .trim();
    return { offset: at, label: tidy || undefined, title: title ?? name?.trim(), afterGap, startsLine };
  }

  /** Where the line at `from` ends, or −1 if it holds a bracket. Brackets around words, as in a title, don't count. */
  function lineEnd(from: number, bracket: number): number {
    const newline = text.slice(from, bracket).indexOf("\n");
    if (newline >= 0) return from + newline;
    const rest = /^[^\n{}[\]=]*\n/.exec(text.slice(from, from + 300))?.[0];
    return rest && /^\p{L}.*\((?:\p{L}|\d{4}\))/u.test(rest) ? from + rest.length - 1 : -1;
  }

  function stray(offset: number, words: string): Error {
    return errorAt(
      text,
      offset,
      `${describeValue(words.trim())} stands outside any multiset. ${NOTE_ADVICE}`,
    );
  }

  function close(opening: number): void {
    const wanted = CLOSERS[text[opening]];
    if (text[at++] === wanted) return;
    if (at > text.length || CLOSERS[text[at - 1]]) {
      throw errorAt(text, opening, `this "${text[opening]}" is never closed.`);
    }
    throw errorAt(text, at - 1, `expected "${wanted}", but found "${text[at - 1]}".`);
  }

  /** Multisets up to a closing bracket or the end. At the top, a bracket around multisets is an instance. */
  function sequence(top: boolean): Found[] {
    let found: Found[] = [];
    for (;;) {
      const head = lead();
      if (!CLOSERS[text[at]]) return found;
      const opening = at++;
      const bracket = nextBracket(at);
      if (top && CLOSERS[text[bracket]] && !/^\s*\d/.test(text.slice(at, bracket))) {
        addLoose(found);
        found = [];
        drafts.push({ multisets: sequence(false), offset: opening, name: head.label ?? head.title });
        close(opening);
      } else {
        at = bracket;
        close(opening);
        found.push({ ...head, values: listedIntegers(text, opening + 1, bracket) });
      }
    }
  }

  function addLoose(found: Found[]): void {
    const titled = runs(found, ({ title }) => title);
    for (const group of titled.every(({ length }) => length > 1) ? titled : [found]) {
      const lines = runs(group, ({ startsLine }) => startsLine);
      const oneEachLine = lines.length > 1 && lines.every(({ length }) => length > 1);
      const parts = splitIntoInstances(group, group[0].title);
      for (const draft of oneEachLine && parts.length === 1 ? lines.map((line) => toDraft(line)) : parts) {
        drafts.push(draft);
      }
    }
  }

  addLoose(sequence(true));
  if (at < text.length) throw errorAt(text, at, `this "${text[at]}" closes nothing.`);
  return drafts;
}

/** The integers between two offsets, parted by commas, semicolons or spaces. */
export function listedIntegers(text: string, start: number, end: number): bigint[] {
  const list = text.slice(start, end);
  const doubt = doubtfulComma(list);
  if (doubt) throw errorAt(text, start + doubt.offset, doubt.objection);
  const hole = /^\s*[,;]|[,;]\s*[,;]/.exec(list);
  if (hole) throw errorAt(text, start + hole.index + hole[0].length - 1, "an integer is missing here.");

  const values: bigint[] = [];
  // A no-break space groups thousands only where three digits follow it.
  const word = /[^\s,;]+(?:(?<=\d)[\u00A0\u2009\u202F]+\d{3}(?!\d))*/g;
  for (let found; (found = word.exec(list));) {
    const value = parseInteger(found[0]);
    if (typeof value === "string") throw errorAt(text, start + found.index, value);
    values.push(value);
  }
  return values;
}
