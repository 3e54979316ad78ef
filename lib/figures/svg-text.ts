import { escapeHtml } from "./html";

/** The width of a still picture, in pixels. */
export const STILL_WIDTH = 720;
const LONGEST_TITLE = 200;

/** XML forbids control characters and halves of surrogate pairs, even escaped. */
export function forXml(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
}

/** Gives a picture its text alternative. */
export function describedSvg(svg: string, description: string): string {
  const text = forXml(description);
  const title = [...text.split(/(?<=[.?!]) /)[0]].slice(0, LONGEST_TITLE).join("");
  const labels = `<title>${escapeHtml(title)}</title><desc>${escapeHtml(text)}</desc>`;
  return forXml(svg).replace(">", () => ` role="img">${labels}`);
}
