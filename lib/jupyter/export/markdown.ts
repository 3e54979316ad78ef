import MarkdownIt from "markdown-it";
import { escapeHtml } from "../../figures/html";
import { exportTools } from "./tools";

/** Code and escaped dollars are matched only so that no formula is seen in them. Each group is a formula. */
const CODE_OR_FORMULA = new RegExp(
  [
    /^[ >]*(?<fence>`{3,}|~{3,})[^`\n]*\n[^]*?(?:^[ >]*\k<fence>|(?![^]))/,
    /(?<!`)(?<ticks>`+)(?!`)(?:(?!\n\n)[^])+?(?<!`)\k<ticks>(?!`)/,
    /\$\$(?<display>(?:(?!\n\n)[^])+?)\$\$/,
    /\\\\\[(?<bracketed>(?:(?!\n\n)[^])+?)\\\\\]/,
    /(?<environment>\\begin\{(?<name>[a-z]+\*?)\}[^]*?\\end\{\k<name>\})/,
    /\$(?<inline>(?:\\[^]|(?!\n\n)[^$\\`])+)\$/,
    /\\\\\((?<parenthesised>(?:(?!\n\n)[^])+?)\\\\\)/,
    /\\[$`\\]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

/** Private-use characters, which Markdown leaves alone. */
const STAND_IN = /\uE000(\d+)\uE001/g;

/**
 * Jupyter's Markdown as HTML that is not yet safe. As in Jupyter, formulas are lifted out first, so that
 * their `_` and `*` are not read as emphasis. They come back between `\(…\)` or `\[…\]`.
 */
export function markdownToHtml(source: string): string {
  const lifted: { written: string; delimited: string }[] = [];
  const text = source.replace(/\r\n?/g, "\n").replace(CODE_OR_FORMULA, (written: string, ...rest) => {
    const { display, bracketed, environment, inline, parenthesised } = rest.at(-1);
    const block = display ?? bracketed ?? environment;
    const tex = (block ?? inline ?? parenthesised)?.replace(/\n *(> ?)+/g, "\n");
    if (tex === undefined) return written;
    return `\uE000${lifted.push({ written, delimited: block ? `\\[${tex}\\]` : `\\(${tex}\\)` }) - 1}\uE001`;
  });
  const asWritten = (part: string): string => part.replace(STAND_IN, (all, at) => lifted[at]?.written ?? all);

  const markdown = new MarkdownIt({ html: true, linkify: true, highlight: highlighted });
  markdown.linkify.set({ fuzzyLink: false });
  const tokens = markdown.parse(text, {});
  tokens.forEach((token, at) => {
    if (token.type === "code_block" || token.type === "fence") token.content = asWritten(token.content);
    if (token.type !== "heading_open") return;
    // Jupyter's own anchors, so that a link to a section works in both places.
    const words = (tokens[at + 1].children ?? []).filter(({ type }) => type !== "html_inline");
    token.attrSet("id", asWritten(words.map(({ content }) => content).join("")).replaceAll(" ", "-"));
  });
  return markdown.renderer
    .render(tokens, markdown.options, {})
    .replace(STAND_IN, (all, at) => escapeHtml(lifted[at]?.delimited ?? all));
}

export function highlighted(code: string, language: string): string {
  return exportTools().highlight(code, language) ?? escapeHtml(code);
}
