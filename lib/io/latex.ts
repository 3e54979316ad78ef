// LaTeX as plain text. Every replacement keeps its length, so that errors point into the user's own text.
import { blank } from "./source";

const BRACKETS: Record<string, string> = {
  "\\{": "{",
  "\\}": "}",
  "\\lbrace": "{",
  "\\rbrace": "}",
  "\\langle": "⟨",
  "\\rangle": "⟩",
};
const COMMENT = /(?<!\\)%.*/g;
/** Commands whose argument is no part of the mathematics. */
const REFERENCE =
  /\\(?:label|tag|cite[a-z]*|[a-zC]*ref|caption|footnote|c(?:mid)?(?:line|rule))\*?(?:\[[^\]\n]*\])?\{[^{}\n]*\}/g;
const TABLE_START =
  /\\begin\{(?:tabular|array)\}(?:\[\w\])?\{(?:[^{}\n]|\{[^{}\n]*\})*\}|\\begin\{[pb]?matrix\}(?=[^\\]*&)/g;
const LAYOUT =
  /\\\\(?:\[\w+\])?|\\(?:begin|end)\{[a-z*]+\}(?:\[[^\]\d\n]*\])?|\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|nonumber|notag|item|centering|hline|(?:top|mid|bottom)rule|set(?=\{))(?![a-zA-Z])|\\[,;:! ()[\]]|[$&~]/g;
/** {{3, 3, 4}} with the braces drawn together is a common way to write a multiset. */
const DOUBLE_BRACE = /(\\[{}])(?:\\!)+\1/g;
const NARROW_SPACE = "\u202F";

export function withoutLatex(text: string): string {
  if (!/[\\$_]|\{,\}/.test(text)) return text;
  return withoutAsides(text)
    .replace(/(?<=\d)(?:\{,\}|\\,)(?=\d{3}(?!\d))/g, (mark) => NARROW_SPACE.repeat(mark.length))
    .replace(DOUBLE_BRACE, (found, brace) => brace.padEnd(found.length))
    .replace(TABLE_START, blank)
    .replace(LAYOUT, blank)
    .replace(/\\(?:Sigma|sum)(?![a-zA-Z_])/g, (found) => "Σ".padEnd(found.length))
    .replace(/\\coloneqq?/g, (found) => "=".padEnd(found.length))
    .replace(/_\{(\d+)\}/g, "__$1 ")
    .replace(/([_^])\{(\w+)\}/g, "$1$2  ")
    .replace(/\\(?:text|math|operatorname)[a-z]*\{([^{}\n]*)\}/g, (found, inner) =>
      `${inner} `.padStart(found.length),
    )
    .replace(/\\[{}]|\\[lr](?:brace|angle)/g, (found) => BRACKETS[found].padStart(found.length));
}

function withoutAsides(text: string): string {
  return text.includes("\\") ? text.replace(COMMENT, blank).replace(REFERENCE, blank) : text;
}

const INLINE_MATHS = /(\$[^$]+\$|\\\(.+?\\\))/;
const HOLDS_LIST = /(?:\{|\\lbrace) *(?:\\[,!;] *)?\d+ *(?:[,;]|\\[},!r])|\d *, *\d/;

const HOLDS_BRACKET = /\\[{}]|\\[lr](?:brace|angle)|= *\{|\\set\{/;

/** In a sentence whose lists are all between dollar signs, keeps only those, and a title before a colon. */
export function withoutProse(text: string): string {
  if (!/\$|\\\(/.test(text)) return text;
  return withoutAsides(text).replace(/.+/g, (line) => {
    const pieces = line.split(INLINE_MATHS);
    const isMaths = (index: number): boolean => index % 2 === 1;
    const mixed = pieces.some(
      (piece, at) => !isMaths(at) && (/[$=⟨⟩]|\\[{}]/.test(piece) || HOLDS_LIST.test(piece)),
    );
    if (mixed || !pieces.some((piece) => HOLDS_LIST.test(piece))) return line;
    const title = /^[^:{}()]+:/.exec(pieces[0])?.[0] ?? "";
    const kept = pieces.map((piece, at) =>
      isMaths(at) && (HOLDS_LIST.test(piece) || HOLDS_BRACKET.test(piece)) ? piece : blank(piece),
    );
    return title + kept.join("").slice(title.length);
  });
}

/** A tabular, an array or a matrix as tab-separated text. Undefined if there is none, or if it only lines up equations. */
export function latexTable(text: string): string | undefined {
  if (text.search(TABLE_START) < 0 || /=[\s&]*(?:\\left)?\\(?:\{|lbrace)/.test(text)) return undefined;
  const cells = withoutAsides(text)
    .replaceAll("\t", " ")
    .replace(/(?<!\\)&/g, "\t")
    .replace(/\\\\(?=.*\t)/g, " \n");
  return withoutLatex(cells);
}
