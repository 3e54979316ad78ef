const BRACKETS: Record<string, string> = {
  "\\{": "{",
  "\\}": "}",
  "\\lbrace": "{",
  "\\rbrace": "}",
  "\\langle": "⟨",
  "\\rangle": "⟩",
};
const LAYOUT =
  /\\\\(?:\[\w+\])?|\\(?:begin|end)\{[a-z*]+\}|\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle)(?![a-zA-Z])|\\[,;:! ()[\]]|[$&~]/g;
const NARROW_SPACE = "\u202F";

/** LaTeX as plain notation. Every replacement keeps its length, so that errors point into the user's own text. */
export function withoutLatex(text: string): string {
  if (!/[\\$_]|\{,\}/.test(text)) return text;
  return text
    .replace(/(?<=\d)(?:\{,\}|\\,)(?=\d{3}(?!\d))/g, (mark) => NARROW_SPACE.repeat(mark.length))
    .replace(LAYOUT, (found) => " ".repeat(found.length))
    .replace(/_\{(\w+)\}/g, "_$1  ")
    .replace(/\\(?:text|math|operatorname)[a-z]*\{([^{}\n]*)\}/g, (found, inner) =>
      inner.padStart(found.length),
    )
    .replace(/\\[{}]|\\[lr](?:brace|angle)/g, (found) => BRACKETS[found].padStart(found.length));
}
