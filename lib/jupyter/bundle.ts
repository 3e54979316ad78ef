import { escapeHtml } from "../figures/html";
import { sceneSvg } from "../figures/scene-svg";
import type { View } from "../figures/view";
import type { MimeBundle } from "../notebook/format";
import { viewText } from "./show";

export const PLOTLY_TYPE = "application/vnd.plotly.v1+json";
export const EXPLORABLE_TYPE = "application/vnd.mcip.explorable+json";
export const SVG_TYPE = "image/svg+xml";

/** A view in each form that a notebook viewer may want. A chart's SVG takes plotly and time, and is added later. */
export function bundleOf(view: View): MimeBundle {
  const text = viewText(view);
  const plain = { "text/plain": text };
  if (view.kind === "panel") return { "text/html": view.html, ...plain };
  if (view.kind === "prose") return { "text/markdown": view.markdown, ...plain };
  const figure = view.kind === "figure" ? view : view.still;
  const config = { displaylogo: false, showSendToCloud: false };
  const live =
    view.kind === "figure"
      ? { [PLOTLY_TYPE]: { data: view.data, layout: view.layout, config } }
      : { [EXPLORABLE_TYPE]: view.data };
  const svg = sceneSvg(figure);
  return { ...live, ...(svg && stillForms(svg, text)), ...plain };
}

/** Jupyter hides an untrusted notebook's SVG, but not an <img> of it, in which nothing can run. */
export function stillForms(svg: string, description: string): MimeBundle {
  // Only what a URL or the attribute cannot hold is escaped, which is shorter than base 64.
  const address = svg.replace(/[%#&'<>]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
  const alt = escapeHtml(description.split("\n")[0]);
  return {
    [SVG_TYPE]: svg,
    "text/html": `<img src='data:${SVG_TYPE};charset=utf-8,${address}' alt="${alt}">`,
  };
}
