import { ATTACHMENTS } from "../gradebook/attachments";
import type { Exhibit } from "../gradebook/gradebook";
import { PICTURE_TYPES } from "../submission/exhibits";
import { type Content, markup } from "./markup";
import { typeset } from "./typeset";

/** The content of a file in the results, unless it is larger than that. */
export type AttachmentReader = (file: string, mostBytes: number) => Buffer | undefined;

/** A student has their own photographs, and the LMS has a limit on uploads. */
const MOST_EMBEDDED_BYTES = 500_000;

const endingOf = (file: string): string => file.slice(file.lastIndexOf(".") + 1);

function figure(caption: Content, content: Content): Content {
  return markup`<figure><figcaption>${caption}</figcaption>${content}</figure>`;
}

/** For a page in a folder beside the attachments. They load as they are scrolled to. */
export function linkedExhibit({ place, text, file }: Exhibit): Content {
  if (file === undefined) return figure(place, typeset(text ?? ""));
  const [address, ending] = [`../${ATTACHMENTS}/${file}`, endingOf(file)];
  // Opened on its own, an SVG picture could run a script.
  const caption = ending === "svg" ? place : markup`<a href="${address}" target="_blank">${place}</a>`;
  if (ending in PICTURE_TYPES)
    return figure(caption, markup`<img loading="lazy" alt="${place}" src="${address}" />`);
  if (ending === "pdf")
    return figure(
      caption,
      markup`<iframe loading="lazy" title="${place}" src="${address}#navpanes=0&view=FitH"></iframe>`,
    );
  return figure([caption, " (a browser cannot show this kind of file, so open it)"], false);
}

/** For a page that travels alone. It shows pictures while they fit, and names the rest. */
export function exhibitEmbedder(read: AttachmentReader): (exhibit: Exhibit) => Content {
  let room = MOST_EMBEDDED_BYTES;
  return ({ place, text, file }) => {
    if (file === undefined) return figure(place, typeset(text ?? ""));
    const type = PICTURE_TYPES[endingOf(file)];
    const bytes = type && read(file, room);
    if (!bytes) return markup`<p class="quiet">Your file ${place} went to the marker.</p>`;
    room -= bytes.length;
    return figure(
      place,
      markup`<img alt="${place}" src="data:${type};base64,${bytes.toString("base64")}" />`,
    );
  };
}
