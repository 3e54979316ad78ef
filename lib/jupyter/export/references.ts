import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, extname, resolve, sep } from "node:path";
import type { MimeBundle } from "../../notebook/format";
import { SVG_TYPE } from "../bundle";
import type { References } from "./safe-html";

const PICTURE_TYPES: Record<string, string> = {
  ".svg": SVG_TYPE,
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".gif": "image/gif",
  ".webp": "image/webp",
};
const LARGEST_PICTURE_BYTES = 20_000_000;

export function pictureTypeOf(bundle: MimeBundle): string | undefined {
  return Object.values(PICTURE_TYPES).find((type) => bundle[type]);
}

/** The best picture in a bundle, as a data: address. An SVG that is shown this way can neither run nor fetch. */
export function pictureIn(bundle: MimeBundle = {}): string | undefined {
  const type = pictureTypeOf(bundle);
  if (!type) return undefined;
  const content = String(bundle[type]);
  const encoding = type === SVG_TYPE && content.includes("<") ? "utf8" : "base64";
  return `data:${type};base64,${Buffer.from(content, encoding).toString("base64")}`;
}

/** `pages` gives the page of each exported notebook, by the notebook's full path. */
export function referencesOf(
  notebookFile: string,
  pages: ReadonlyMap<string, string>,
  attachments: Record<string, MimeBundle> = {},
): References {
  const folder = dirname(notebookFile);
  return {
    link(href) {
      if (/^(#|https?:|mailto:)/i.test(href)) return href;
      const [, path, section = ""] = /^([^#?]*)[^#]*(#.*)?/s.exec(href)!;
      const page = pages.get(resolve(folder, decoded(path)));
      return page && encodeURIComponent(page) + section;
    },
    image(src) {
      if (src.startsWith("data:image/")) return src;
      if (src.startsWith("attachment:"))
        return pictureIn(attachments[decoded(src.slice("attachment:".length))]);
      return localPicture(folder, decoded(src));
    },
  };
}

/** Only from the notebook's folder and below, so that someone's notebook cannot pull other files into a page. */
function localPicture(folder: string, path: string): string | undefined {
  if (!resolve(folder, path).startsWith(folder + sep)) return undefined;
  try {
    const file = realpathSync(resolve(folder, path));
    const type = PICTURE_TYPES[extname(file).toLowerCase()];
    const status = statSync(file);
    const usable = type && status.isFile() && status.size <= LARGEST_PICTURE_BYTES;
    if (!usable || !file.startsWith(realpathSync(folder) + sep)) return undefined;
    return `data:${type};base64,${readFileSync(file, "base64")}`;
  } catch {
    return undefined;
  }
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
