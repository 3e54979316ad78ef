// What a marker can be shown of a file that is not a notebook or code.
import { decodeText } from "../../io/decode";
import type { MimeBundle } from "../../notebook/format";
import type { Exhibit } from "../gradebook/gradebook";
import { digest } from "../stored-format";
import { isOfficeFile } from "./archive";

/** The pictures that every browser shows, by ending. */
export const PICTURE_TYPES: Readonly<Record<string, string>> = {
  png: "image/png",
  jpg: "image/jpeg",
  gif: "image/gif",
  webp: "image/webp",
  bmp: "image/bmp",
  avif: "image/avif",
  svg: "image/svg+xml",
};

/** The ending comes from the content, so that no student chooses what a marker's click will start. */
const SIGNATURES: readonly [ending: string, start: RegExp][] = [
  ["pdf", /^\s*%PDF-/],
  ["png", /^\x89PNG/],
  ["jpg", /^\xFF\xD8\xFF/],
  ["gif", /^GIF8[79]a/],
  ["webp", /^RIFF.{4}WEBP/s],
  ["bmp", /^BM.{4}\0{4}/s],
  ["avif", /^.{4}ftypavif/s],
  ["heic", /^.{4}ftyp(hei[cxms]|m[is]f1)/s],
  ["tif", /^(II\*\0|MM\0\*)/],
  ["rtf", /^\{\\rtf/],
  ["doc", /^\xD0\xCF.\xE0\xA1\xB1/],
  ["svg", /^(\xEF\xBB\xBF)?\s*(<[?!][^>]*>\s*)*<svg\b/],
];
/** A longer page is an exported notebook, not something typed into an LMS's text box. */
const LONGEST_TYPED_PAGE = 100_000;

export function fileExhibit(place: string, bytes: Uint8Array): Exhibit | undefined {
  const start = Buffer.from(bytes.subarray(0, 1024)).toString("latin1");
  const ending = isOfficeFile(bytes)
    ? (/\.(odt|pages|pptx|xlsx)$/i.exec(place)?.[1].toLowerCase() ?? "docx")
    : SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  if (ending) return { place, file: `${digest(bytes)}.${ending}`, bytes };
  if (!/\.html?$/i.test(place) || bytes.length > LONGEST_TYPED_PAGE || bytes.includes(0)) return undefined;
  try {
    const text = textOfPage(decodeText(bytes));
    return text ? { place, text } : undefined;
  } catch {
    return undefined;
  }
}

/** A picture that is pasted into a cell, or that a cell has drawn. */
export function bundleExhibit(place: string, bundle: MimeBundle): Exhibit | undefined {
  const type = Object.values(PICTURE_TYPES).find((each) => typeof bundle[each] === "string");
  if (type === undefined) return undefined;
  const data = bundle[type] as string;
  return fileExhibit(place, Buffer.from(data, data.includes("<") ? "utf8" : "base64"));
}

const ENTITIES: Record<string, string> = {
  lt: "<",
  gt: ">",
  amp: "&",
  quot: '"',
  nbsp: " ",
  le: "≤",
  ge: "≥",
};

/** Canvas's equation editor leaves a picture whose attribute holds the TeX. */
function textOfPage(html: string): string {
  return html
    .replace(/<(head|style|script)\b[^]*?(<\/\1>|$)/gi, "")
    .replace(/<img\b[^<>]*\bdata-equation-content="([^"]*)"[^<>]*>/gi, "$$$1$$")
    .replace(/<img\b[^<>]*>/gi, "(A picture stands here; see it in the LMS.)")
    .replace(/<a\b[^<>]*\bhref="(https?:[^"]*)"[^<>]*>/gi, "$1 ")
    .replace(/<(br|\/p|\/div|\/li|\/h\d|\/tr)\b[^<>]*>/gi, "\n\n")
    .replace(/<sub>/gi, "_")
    .replace(/<sup>/gi, "^")
    .replace(/<[^<>]*>/g, "")
    .replace(/&(?:#(\d{1,5})|(\w+));/g, (all, code, name) =>
      code ? String.fromCodePoint(Number(code)) : Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : all,
    )
    .replace(/^[ \t]+/gm, "")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
}
