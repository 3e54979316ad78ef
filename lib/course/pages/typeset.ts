// Markdown with formulas, as markup that needs no script. Formulas become MathML, which browsers typeset themselves:
// the export's drawings take 25 times as long to make, and a class writes tens of thousands of formulas.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type MarkdownIt from "markdown-it";
import { escapeHtml } from "../../figures/html";
import { type Formula, type LiftedFormulas, liftFormulas } from "../../notebook/formulas";
import { Html, markup } from "./markup";

type Temml = Pick<typeof import("temml"), "renderToString" | "definePreamble">;

interface Context {
  readonly formulas: LiftedFormulas;
  /** What the text's own `\newcommand`s have defined so far. */
  macros?: Record<string, unknown>;
}

/** A longer text is shown as it was typed. */
const LONGEST_TEXT = 50_000;
/** LaTeX's wrappers for prose, which would be taken for one large formula. */
const PROSE_ENVIRONMENT = /\\(begin|end)\{(document|proof|lemma|theorem|enumerate|itemize)\}/g;
const LATEX_DELIMITERS = /(?<!\\)\\([([])((?:(?!\n\n)[^]){1,2000}?)(?<!\\)\\([)\]])/g;

let markdown: MarkdownIt | undefined;
const typesetAlready = new Map<string, string>();

/** HTML in the text stays text, so that nothing which a student wrote is hidden, and `a<b` loses nothing. */
export function typeset(source: string): Html {
  if (source.length > LONGEST_TEXT) return markup`<pre class="prose">${source}</pre>`;
  const prose = source.replace(PROSE_ENVIRONMENT, "");
  const formulas = liftFormulas(
    /`|~~~/.test(prose) ? prose : prose.replace(LATEX_DELIMITERS, "\\\\$1$2\\\\$3"),
  );
  const context: Context = { formulas };
  return new Html(
    `<div class="typeset">${(markdown ??= newMarkdown()).render(formulas.text, context)}</div>`,
  );
}

function newMarkdown(): MarkdownIt {
  const Markdown = require("markdown-it") as typeof MarkdownIt;
  const made = new Markdown().disable("reference");
  const { rules } = made.renderer;
  rules.text = (tokens, at, _, context: Context) =>
    context.formulas.putBack(withSimpleTags(escapeHtml(tokens[at].content)), (formula) =>
      mathml(formula, context),
    );
  rules.code_block = rules.fence = (tokens, at, _, { formulas }: Context) =>
    `<pre>${escapeHtml(formulas.putBack(tokens[at].content, ({ written }) => written))}</pre>`;
  // A picture that the text refers to is shown below it, under its name.
  rules.image = (tokens, at) => {
    const address = tokens[at].attrGet("src") ?? "";
    const name = made.normalizeLinkText(address).replace(/^attachment:/, "");
    return address.startsWith("data:")
      ? markup`<img alt="" src="${address}" />`.text
      : markup`<i>[picture: ${name}]</i>`.text;
  };
  return made;
}

function withSimpleTags(escaped: string): string {
  return escaped
    .replace(/&lt;br ?\/?&gt;/g, "<br>")
    .replace(/&lt;(su[bp]|[biu])&gt;([^<]{0,200}?)&lt;\/\1&gt;/g, "<$1>$2</$1>");
}

function mathml({ written, tex, display }: Formula, context: Context): string {
  const isShared =
    context.macros === undefined && !/\\(\w*command|g?def|let|DeclareMathOperator)\b/.test(tex);
  const known = isShared && typesetAlready.get(written);
  if (known) return known;
  const temml = require("temml") as Temml;
  let made: string;
  try {
    const options = { displayMode: display, throwOnError: true, maxSize: [20, 300] as [number, number] };
    made = temml.renderToString(tex, { ...options, macros: { ...context.macros } });
    if (/\\(\w*command|g?def)\b/.test(tex))
      context.macros = { ...context.macros, ...temml.definePreamble(tex, { macros: { ...context.macros } }) };
  } catch {
    made = markup`<code title="This formula could not be typeset.">${written}</code>`.text;
  }
  if (isShared) typesetAlready.set(written, made);
  return made;
}

let styles: { rules: string; font: string } | undefined;

/** What a page's formulas need: Temml's rules, which even out browsers' MathML, and its font for primes and script. */
export function formulaStyle(content: string): string {
  if (!content.includes("<math")) return "";
  const read = (name: string): Buffer => readFileSync(join(dirname(require.resolve("temml")), name));
  styles ??= {
    rules: String(read("Temml-Local.css"))
      .replace(/\/\*[^]*?\*\/|@font-face\s*\{[^}]*\}/g, "")
      .replace(/\s+/g, " "),
    font: `@font-face { font-family: Temml; src: url(data:font/woff2;base64,${read("Temml.woff2").toString("base64")}); }`,
  };
  return styles.rules + (/tml-prime|mathscr/.test(content) ? styles.font : "");
}
