// Tells triples from an instance by the start of the text: their elements are names, not numbers.
import { SIDE_NAMES } from "../../reductions/triples";
import { withoutCode } from "../code";
import { looksLikeNotation } from "../instances/notation";
import { looksLikeJson } from "../json-tree";
import { withoutLatex } from "../latex";
import { isMadeUpHeader } from "../names";
import { looksNumeric } from "../numerals";
import { attempt } from "../place";
import { printedTable } from "../printed-tables";
import { readSession } from "../session";
import { isTitle } from "../table";

const NAME = String.raw`\s*["']?\p{L}[\p{L}\d_ -]*["']?\s*`;
const NAMED_TRIPLE = new RegExp(
  String.raw`[(⟨[{]${NAME},${NAME},${NAME}[)⟩\]};]|\[(?: ?'\p{L}[^'\n]*'){3}\]`,
  "u",
);
const NAMED_RECORD = /^\s*\[\s*\{\s*"x"\s*:\s*"\p{L}/iu;
const TUPLE = /(?<![\p{L}\d])[(⟨]([^()⟨⟩{}\n]*,[^()⟨⟩{}\n]*)[)⟩]/gu;
/** Numbered triples look like multisets, so the text must say what they are. */
const CALLED_TRIPLES = /^\W*triples\W*(?:=|<-|:)|^\W*D\W*=\W*\( *\d+ *, *\d+ *, *\d+ *\)/im;
const THREE_WORDS = /^(?:[^,;\t\n]+[,;\t]){2}[^,;\t\n]+[,;\t]*$|^ *\S+ +\S+ +\S+ *$/m;

export function holdsTriples(text: string): boolean {
  const sample = text.slice(0, 4000);
  if (looksLikeJson(text)) {
    if (/\btriples["']?\s*:/.test(text)) return !text.includes("multisets");
    return NAMED_RECORD.test(sample) || sample.replace(/^\s*\[\s*/, "").search(NAMED_TRIPLE) === 0;
  }
  return (
    CALLED_TRIPLES.test(sample) || attempt(() => readSession(sample, looksLikeTriples, Boolean)) === true
  );
}

function looksLikeTriples(sample: string): boolean {
  const text = withoutCode(withoutLatex(sample));
  if (NAMED_TRIPLE.test(text) && !/(?<![\p{L}\d_])\d/u.test(text)) return true;
  const withoutNamed = text.replace(TUPLE, (tuple) => (/\p{L}/u.test(tuple) ? "t" : tuple));
  const printed = printedTable(sample)?.rows.map(({ cells }) => cells);
  if (!printed && looksLikeNotation(withoutNamed.replace(/=\s*\{\s*t/, ""))) return false;

  const lines = printed ?? text.split("\n").map((line) => line.split(/[\s,;"(){}[\]]+/));
  const rows = withoutNumbering(
    lines.map((words) => words.filter(Boolean)).filter(({ length }) => length > 0),
  );
  const sides = SIDE_NAMES.map((side) => rows[0]?.indexOf(side));
  const fillsSides =
    rows[0]?.length === rows[1]?.length && sides.every((at) => /^\p{L}/u.test(rows[1]?.[at] ?? ""));
  if (fillsSides) return true;
  if (rows.some((words) => words.some(looksNumeric) && !isTitle(words.join(" ")))) return false;
  // 3kg and 3x2 are integers gone wrong, and [3, 3, 4] is a multiset in a cell.
  if (
    rows
      .slice(-2)
      .some(
        (words) =>
          words.some((word) => !/^\[,\d+\]$/.test(word) && /^\P{L}*\d/u.test(word)) &&
          !isNumberedName(words[0]),
      )
  )
    return false;

  const headsSides = (words: string[]): boolean => SIDE_NAMES.every((side) => words.includes(side));
  // A lone "S, T, U" is a header that lost its table.
  const enough = /\d|\S\s*\n\s*\S/.test(text);
  const hasThree = THREE_WORDS.test(text) || rows[1]?.length === 3 || rows.some(headsSides);
  return text.search(TUPLE) >= 0 || (enough && hasThree);
}

const isNumberedName = (word: string): boolean => /^\p{L}+_*\d+$/u.test(word);

/** Neither a count, a header nor the number of a row makes the elements numbers. */
function withoutNumbering(lines: readonly string[][]): string[][] {
  const rows = lines.map((words) =>
    words.length === 4 && /^\d+$/.test(words[0]) && !words.slice(1).some(looksNumeric)
      ? words.slice(1)
      : words,
  );
  const [first, second] = rows;
  const isPreamble =
    second?.length === 3 && (isMadeUpHeader(first) || first.every((word) => /^\d+$/.test(word)));
  return isPreamble && second.every((word) => /^\p{L}/u.test(word)) ? rows.slice(1) : rows;
}
