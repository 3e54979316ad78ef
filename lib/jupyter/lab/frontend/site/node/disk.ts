import { memfs } from "memfs";
import type { KitImage } from "../../../../site/config";

export type Disk = ReturnType<typeof memfs>["fs"];

/** Waits for the answer, as `require` and `readFileSync` must. A worker may; a page may not. */
function fetchNow(url: URL, asText: boolean): string | ArrayBuffer {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  request.responseType = asText ? "text" : "arraybuffer";
  try {
    request.send();
  } catch {
    // Reported below, like an answer that is not the file.
  }
  if (request.status === 200) return request.response;
  throw new Error(`A part of the kit did not load (${url}). Check your connection, and reload the page.`);
}

/**
 * A disk in memory that holds the kit. Its files are listed at once, but their contents stay where they are until
 * they are read, which keeps a kernel's start short.
 */
export function diskWith({ texts, fetched }: KitImage, kitUrl: string): Disk {
  const paths = [...Object.keys(texts), ...Object.keys(fetched)];
  const { fs } = memfs(Object.fromEntries(paths.map((path) => [path, ""])), { process });
  const readOwn = fs.readFileSync.bind(fs);
  fs.readFileSync = (file, options) => {
    const path = String(file);
    const asText = Boolean(typeof options === "string" ? options : options?.encoding);
    if (Object.hasOwn(texts, path)) return asText ? texts[path] : Buffer.from(texts[path]);
    if (!Object.hasOwn(fetched, path)) return readOwn(file, options);
    const content = fetchNow(new URL(fetched[path], kitUrl), asText);
    return typeof content === "string" ? content : Buffer.from(content);
  };
  return fs;
}
