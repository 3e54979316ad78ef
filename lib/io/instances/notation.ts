// Lists in brackets: the paper's S = {3, 3, 4} and ⟨{3,3,4},{2,2,6}⟩, plain, in LaTeX or in a program.
import { describeValue } from "../../core/errors";
import { wordSpans } from "../account";
import { withoutCode } from "../code";
import { withoutLatex, withoutProse } from "../latex";
import { isName, namesSolution } from "../names";
import { errorAt } from "../place";
import { NOTE_ADVICE, isTitle } from "../table";
import {
  type Draft,
  type DraftMultiset,
  type Title,
  isBalanced,
  runs,
  splitIntoInstances,
  toDraft,
} from "./drafts";
import { listedIntegers } from "./listed-integers";
import { withoutRemarks } from "./remarks";

const CLOSERS: Record<string, string> = { "{": "}", "[": "]", "(": ")", "⟨": "⟩", "〈": "〉", "<": ">" };
const ANY_BRACKET = /[{}[\]()⟨⟩〈〉<>]/g;
/** A number can stand for a list without brackets: T = 10, or the 10 of list(c(3, 7), 10). */
const LONE_NUMBER = String.raw`\d(?<=[:=] {0,9}\d)\d*(?=\.? *(?:[)}\]\n]|$|[,;] *[^\d ]|; *$))`;
const NEXT_ITEM = new RegExp(`${ANY_BRACKET.source}|${LONE_NUMBER}`, "g");
const NEXT_ARGUMENT = new RegExp(String.raw`${NEXT_ITEM.source}|\d(?<=[(,] {0,9}\d)\d*(?= *[,)])`, "g");
/** Words that may come before a multiset's label, and are no part of it. */
export const LINKING_WORDS = "and|let|with|where|consider";
const LEAD_IN = new RegExp(String.raw`^[\s,;.]*(?:(?:${LINKING_WORDS})\s+)?`, "i");
const DEEPEST = 64;

const LIST_SIGNS = [
  /(?:\{|\\lbrace)\s*[-+−.]?[\d}]|=\s*\\?\{/,
  // A list of numbers at the start of a line, or after a label
  /(?:^[ \t]*|[=:] *)[[(⟨<][[(⟨<{\s]{0,99}"?-?\d[\d.e+]*"? *[,;\s\])]/m,
  // (S = (…), T = (…)), which is what remains of list(S = c(…), T = c(…))
  /(?:^|[:=]) {0,99}[[(] *\w+ *[:=] *[[(]/m,
  // A call such as rep(3, 2), which is then refused by name
  /(?:^|[=(]) {0,99}[a-z][a-z_.]+\([ (]*\d+ *,/m,
];

export function looksLikeNotation(text: string): boolean {
  // Lists that fill the cells of a spreadsheet are left to the table reader.
  if (/(?:^|[,;\t])"c?[{[(] ?\d|[^\s=:}\]][;\t][{[]\d/m.test(text) && !/^\s*\[/.test(text)) return false;
  if (!/[{[(⟨<]|\\lbrace/.test(text)) return false;
  const plain = withoutCode(text.slice(0, 100_000));
  return LIST_SIGNS.some((sign) => sign.test(text) || sign.test(plain));
}

/** What stands before a bracket. */
interface Head extends Pick<DraftMultiset, "offset" | "label" | "labelSpans" | "afterGap"> {
  readonly startsLine: boolean;
  /** From the lines above it, or from before its label. */
  readonly title?: Title;
}

interface List extends Head, DraftMultiset {
  /** Its rows, if it could be a matrix as MATLAB writes one. */
  readonly rows?: readonly DraftMultiset[];
}

interface Group extends Head {
  readonly items: readonly (List | Group)[];
}

export function notationDrafts(original: string): Draft[] {
  const text = withoutCode(withoutLatex(withoutProse(original))).replaceAll('"', " ");
  const items = parseBrackets(text, original);
  return draftsOf(items, items.length === 1);
}

/** Lists side by side are multisets, and a bracket around several is an instance. */
function draftsOf(items: readonly (List | Group)[], alone = false): Draft[] {
  const isLoose = (item: List | Group): item is List =>
    !("items" in item) && !(item.rows && (alone || isBalanced(item.rows)));
  const drafts = runs(items, (item, at) => !isLoose(item) || (at > 0 && !isLoose(items[at - 1]))).map(
    (run) => {
      if (run.every(isLoose)) return looseDrafts(run);
      const [item] = run;
      const inner = "items" in item ? item.items : item.rows!;
      if (inner.some((each) => "items" in each)) return draftsOf(inner as Group["items"]);
      const title = item.label ? { name: item.label, nameSpans: item.labelSpans } : item.title;
      return [{ ...toDraft(inner as DraftMultiset[], title), offset: item.offset }];
    },
  );
  // An answer may stand beside a bracketed instance, as well as inside it.
  const isAnswer = ({ name, multisets }: Draft): boolean =>
    namesSolution(name) && name !== "MCIP" ? true : multisets.every(({ label }) => namesSolution(label));
  const instances = drafts.flat().filter((draft) => draft.multisets.length === 0 || !isAnswer(draft));
  return instances.length > 0 ? instances : drafts.flat();
}

function looseDrafts(lists: readonly List[]): Draft[] {
  const titled = runs(lists, ({ title }) => title);
  return (titled.every(({ length }) => length > 1) ? titled : [lists]).flatMap((group) => {
    const lines = runs(withoutRemarks(group) as List[], ({ startsLine }) => startsLine);
    const oneEachLine = lines.length > 1 && lines.every(({ length }) => length > 1);
    const parts = splitIntoInstances(group, group[0].title);
    return oneEachLine && parts.length === 1 ? lines.map((line) => toDraft(line)) : parts;
  });
}

function parseBrackets(text: string, original: string): (List | Group)[] {
  let at = 0;

  function next(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? text.length;
  }

  /** Moves to the next item, and reads what stands before it: title lines, then a label. */
  function lead(items: RegExp): Head {
    const start = at;
    let title: Title | undefined;
    let afterGap = false;
    let startsLine = at === 0;
    let item = next(items, at);
    for (let end; (end = lineEnd(at, item)) >= 0; at = end + 1) {
      const line = text.slice(at, end).replace(/^[\s,;.]*(?:and\b)?[\s,;.]*/, "");
      if (line === "") afterGap ||= at > start && original.slice(at, end).trim() === "";
      else if (/=\s*$/.test(line)) break;
      else if (startsLine && isTitle(line)) {
        title ??= { name: line.trim().replace(/:$/, ""), nameSpans: wordSpans(text, at, end) };
      } else throw stray(end - line.length, line);
      startsLine = true;
      if (end >= item) item = next(items, end);
    }
    const words = text.slice(at, item).replace(LEAD_IN, "");
    const first = item - words.length;
    const [, name = "", label] = /^(?:([^:=]+):(?=[^:=]+=))?([^:=]*)(?::?=|:)?\s*$/.exec(words) ?? [];
    const tidy = label
      ?.replace(/_+(?=\d)/, "")
      .replace(/\s+/g, " ")
      .replace(/[ ,;]+$/, "")
      .trim();
    const [, call] = /(?:^|= *)(?!mcip$)([a-z][a-z_.]+)$/.exec(words) ?? [];
    if (call && text[item] === "(") {
      throw errorAt(
        text,
        item - call.length,
        `${call}(…) is not worked out. Paste the integers that it gives.`,
      );
    }
    const isOperator = /^[^\p{L}]*[+*×∪⊎][^\p{L}]*$/u.test(tidy ?? "");
    const opensItem = CLOSERS[text[item]] || /\d/.test(text[item] ?? "");
    if (tidy === undefined || !isName(tidy) || !isName(name) || isOperator) throw stray(first, words);
    if (/^\s*[-+]?\d[^:=]*$/.test(words) || (words !== "" && !opensItem)) throw stray(first, words);
    at = item;
    if (name) title ??= { name: name.trim(), nameSpans: wordSpans(text, first, first + name.length) };
    const labelSpans = wordSpans(text, first + name.length, item);
    return {
      offset: at,
      label: tidy === "ans" ? undefined : tidy || undefined,
      labelSpans,
      title,
      afterGap,
      startsLine,
    };
  }

  /** Where the line at `from` ends, or −1 if it holds an item. Brackets around words, as in a title, don't count. */
  function lineEnd(from: number, item: number): number {
    const newline = text.slice(from, item).indexOf("\n");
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

  /** Items up to a closing bracket or the end. */
  function sequence(depth: number, enclosing = ""): (List | Group)[] {
    if (depth > DEEPEST) throw errorAt(text, at, `the brackets are nested more than ${DEEPEST} deep.`);
    const items: (List | Group)[] = [];
    for (;;) {
      const equated = items.length > 0 && /^ *=/.test(text.slice(at, at + 10));
      const head = lead(enclosing === "(" ? NEXT_ARGUMENT : NEXT_ITEM);
      const isNumber = /\d/.test(text[at] ?? "");
      if (!isNumber && !CLOSERS[text[at]]) return items;
      const item = isNumber ? loneNumber(head) : bracketed(head, depth);
      // What follows "MCIP(…) =" or "{3, 3, 4} =" is a result, and goes unused.
      const before = items.at(-1);
      const isResult = equated && (isNumber || "items" in before! || namesSolution(before!.label));
      if (!isResult) items.push(item);
    }
  }

  function loneNumber(head: Head): List {
    const start = at;
    at = next(/\D/g, at);
    return { ...head, ...listedIntegers(text, start, at) };
  }

  function bracketed(head: Head, depth: number): List | Group {
    const opening = at++;
    const bracket = next(ANY_BRACKET, at);
    const startsWithInteger = /^\s*\d/.test(text.slice(at, bracket));
    const amongArguments = text[opening] === "(" && /^\s*\d+ *,\s*$/.test(text.slice(at, bracket));
    if (!CLOSERS[text[bracket]] || (startsWithInteger && !amongArguments)) {
      at = bracket;
      close(opening);
      const rows = text[opening] === "[" ? matrixRows(text, opening + 1, bracket) : undefined;
      return { ...head, ...listedIntegers(text, opening + 1, bracket), rows };
    }
    const items = sequence(depth + 1, text[opening]);
    close(opening);
    // array([3, 3, 4]) and {[3 3 4]} have a pair of brackets to spare.
    if (items.length > 1) return { ...head, items };
    const { label, labelSpans } = head.label ? head : items[0];
    return { ...items[0], ...head, label, labelSpans };
  }

  const items = sequence(0);
  if (at < text.length) throw errorAt(text, at, `this "${text[at]}" closes nothing.`);
  return items;
}

/** The rows of [3 3 4; 2 2 6]. A line break parts them too, but only where it could not be a wrapped list. */
function matrixRows(text: string, start: number, end: number): DraftMultiset[] | undefined {
  const inside = text.slice(start, end);
  const bySemicolon = inside.includes(";");
  if (!bySemicolon && (!inside.includes("\n") || /, *\n/.test(inside))) return undefined;
  const rows = [...inside.matchAll(/[^;\n\s][^;\n]*/g)].map(({ index, 0: row }) => ({
    ...listedIntegers(text, start + index, start + index + row.length),
    offset: start + index,
  }));
  const isMatrix = rows.length > 1 && rows.some(({ spans }) => spans.length > 2);
  const isRectangle = rows.every(({ spans }) => spans.length === rows[0].spans.length);
  return isMatrix &&
    (bySemicolon || (isRectangle && /= *\[$|^\s*\[$/.test(text.slice(Math.max(0, start - 9), start))))
    ? rows
    : undefined;
}
