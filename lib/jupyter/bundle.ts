import type { View } from "../figures/view";
import type { MimeBundle } from "../notebook/format";
import { viewText } from "./show";

export const PLOTLY_TYPE = "application/vnd.plotly.v1+json";
export const SVG_TYPE = "image/svg+xml";

/** A view in each form that a notebook viewer may want. A figure's SVG takes time, and is added later. */
export function bundleOf(view: View): MimeBundle {
  const plain = { "text/plain": viewText(view) };
  if (view.kind === "panel") return { "text/html": view.html, ...plain };
  if (view.kind === "prose") return { "text/markdown": view.markdown, ...plain };
  const config = { displaylogo: false, showSendToCloud: false };
  return { [PLOTLY_TYPE]: { data: view.data, layout: view.layout, config }, ...plain };
}
