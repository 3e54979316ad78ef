import { escapeHtml } from "./html";
import type { Panel } from "./view";

/** These classes keep MathJax (2 and 3) from reading a user's dollar signs as LaTeX. */
const NO_MATHS = 'class="tex2jax_ignore mathjax_ignore"';

export function plainBlock(html: string): string {
  return `<div ${NO_MATHS}>${html}</div>`;
}

export function plainSpan(text: string): string {
  return /[$\\]/.test(text) ? `<span ${NO_MATHS}>${escapeHtml(text)}</span>` : escapeHtml(text);
}

export function textPanel(text: string): Panel {
  return { kind: "panel", html: plainBlock(`<pre>${escapeHtml(text)}</pre>`), text };
}
