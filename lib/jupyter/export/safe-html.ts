import type { Attributes, Tag } from "sanitize-html";
import { type Typesetter, exportTools } from "./tools";

/** Where a notebook's references lead in the exported page. Undefined means nowhere. */
export interface References {
  link(href: string): string | undefined;
  /** A data: address. */
  image(src: string): string | undefined;
}

const EXTRA_TAGS = ["img", "details", "summary", "del", "ins", "center", "font"];
/** Colours and arithmetic are the only CSS functions allowed; others can fetch. */
const UNSAFE_STYLE = /\\|(?<!\b(rgba?|hsla?|var|calc))\(/i;

/** HTML from a notebook, left with nothing that runs or fetches, and with its formulas typeset. */
export function safeHtml(html: string, references: References, typesetter: Typesetter): string {
  const { sanitizeHtml } = exportTools();
  const clean = sanitizeHtml(html, {
    allowedTags: [
      ...sanitizeHtml.defaults.allowedTags.filter((tag) => tag !== "nav" && tag !== "main"),
      ...EXTRA_TAGS,
    ],
    allowedAttributes: {
      "*": ["id", "class", "style", "title", "align", "role", "aria-*", "lang", "dir"],
      a: ["href", "name", "rel"],
      img: ["src", "alt", "width", "height"],
      td: ["colspan", "rowspan"],
      th: ["colspan", "rowspan", "scope"],
      ol: ["start", "type"],
      details: ["open"],
      font: ["color"],
    },
    allowedSchemes: ["http", "https", "mailto"],
    allowedSchemesByTag: { img: ["data"] },
    transformTags: {
      img: (_, attributes) => embeddedPicture(attributes, references),
      "*": (tagName, attributes) => ({ tagName, attribs: safeAttributes(attributes, references) }),
    },
  });
  return withFormulas(clean, typesetter);
}

/** A picture that cannot be put in the page becomes a link to it. */
function embeddedPicture(attribs: Attributes, references: References): Tag {
  const { src = "", alt } = attribs;
  const picture = references.image(src);
  if (picture) return { tagName: "img", attribs: { ...attribs, src: picture } };
  return { tagName: "a", attribs: { href: src }, text: `[picture: ${alt || src.slice(0, 200)}]` };
}

function safeAttributes({ href, style, ...attributes }: Attributes, references: References): Attributes {
  const target = href && references.link(href);
  return {
    ...attributes,
    ...(target && { href: target, rel: "noreferrer" }),
    ...(style && !UNSAFE_STYLE.test(style) && { style }),
  };
}

const FORMULA = /\\\(([^]+?)\\\)|\\\[([^]+?)\\\]/g;
const ENTITIES: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };

/** In sanitised HTML, tags are balanced and `<` and `>` stand only at their ends, so splitting on them is exact. */
function withFormulas(html: string, typesetter: Typesetter): string {
  /** For each open element, whether its text is to be left alone. */
  const literal: boolean[] = [];
  const typeset = (_: string, inline?: string, display?: string): string => {
    const tex = (inline ?? display!).replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity);
    return typesetter.typeset(tex, inline === undefined);
  };
  return html.replace(/<[^>]*>|[^<]+/g, (piece) => {
    if (!piece.startsWith("<")) return literal.includes(true) ? piece : piece.replace(FORMULA, typeset);
    if (piece.startsWith("</")) literal.pop();
    else if (!piece.endsWith("/>")) literal.push(/^<(pre|code)\b|\b(mathjax|tex2jax)_ignore\b/.test(piece));
    return piece;
  });
}
