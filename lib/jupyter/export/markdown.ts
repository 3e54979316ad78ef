import MarkdownIt from "markdown-it";
import { escapeHtml } from "../../figures/html";
import { liftFormulas } from "../../notebook/formulas";
import { exportTools } from "./tools";

/** Jupyter's Markdown as HTML that is not yet safe. Formulas stand in it between `\(…\)` or `\[…\]`. */
export function markdownToHtml(source: string): string {
  const { text, putBack } = liftFormulas(source);
  const asWritten = (part: string): string => putBack(part, ({ written }) => written);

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
  return putBack(markdown.renderer.render(tokens, markdown.options, {}), ({ tex, display }) =>
    escapeHtml(display ? `\\[${tex}\\]` : `\\(${tex}\\)`),
  );
}

export function highlighted(code: string, language: string): string {
  return exportTools().highlight(code, language) ?? escapeHtml(code);
}
