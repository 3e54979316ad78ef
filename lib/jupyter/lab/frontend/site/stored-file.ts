// A file as the browser keeps it: JupyterLite's model, with its content as text or as base64.
import { PathExt } from "@jupyterlab/coreutils";
import type { Contents } from "@jupyterlab/services";
import { FILE } from "@jupyterlite/services";
import { sha256 } from "@noble/hashes/sha2.js";
import { type Notebook, parseNotebook, serializeNotebook } from "../../../../notebook/format";

/** Which version of a course's file this one started as. */
export interface Origin {
  readonly path: string;
  readonly digest: string;
  readonly published: number;
  /** From before the reader changed anything. */
  readonly fingerprint: string;
}

export type StoredFile = Contents.IModel & { readonly origin?: Origin };

/** Newer browsers have these built in, and are many times faster with them. */
export function toBase64(bytes: Uint8Array & { toBase64?(): string }): string {
  return bytes.toBase64?.() ?? Buffer.from(bytes).toString("base64");
}

function fromBase64(text: string): Uint8Array {
  return (
    (Uint8Array as { fromBase64?(text: string): Uint8Array }).fromBase64?.(text) ??
    Buffer.from(text, "base64")
  );
}

function isNotebook(path: string): boolean {
  return /\.ipynb$/i.test(path);
}

/** A folder, if it has no bytes. */
export function storedFile(path: string, bytes?: Uint8Array, origin?: Origin): StoredFile {
  const now = new Date().toISOString();
  const common = { name: PathExt.basename(path), path, created: now, last_modified: now, writable: true };
  if (!bytes) return { ...common, type: "directory", format: "json", mimetype: "", content: null };
  return {
    ...common,
    type: isNotebook(path) ? "notebook" : "file",
    format: "base64",
    mimetype: FILE.getType(PathExt.extname(path)),
    content: toBase64(bytes),
    size: bytes.length,
    origin,
  };
}

type Content = Pick<StoredFile, "path" | "format" | "content">;

export function bytesOf({ format, content }: Content): Uint8Array {
  return format === "base64" ? fromBase64(content) : new TextEncoder().encode(content);
}

/** Lab saves text. Bytes come from outside, so what they say about being trusted counts for nothing. */
export function notebookOf(file: Content): Notebook {
  if (file.format !== "base64") return parseNotebook(file.content);
  const notebook = parseNotebook(bytesOf(file));
  for (const { metadata } of notebook.cells) delete metadata.trusted;
  return notebook;
}

/** Undefined for another kind of file, and for a damaged notebook, which is then treated as one. */
export function soundNotebook(file: Content): Notebook | undefined {
  try {
    return isNotebook(file.path) ? notebookOf(file) : undefined;
  } catch {
    return undefined;
  }
}

/** The file as it would be on a disk. */
export function exportedBytes(file: Content): Uint8Array {
  const notebook = file.format === "text" && soundNotebook(file);
  return notebook ? new TextEncoder().encode(serializeNotebook(notebook)) : bytesOf(file);
}

function digestOf(content: string | Uint8Array): string {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return Buffer.from(sha256(bytes)).toString("hex", 0, 8);
}

/** Changes with what a reader writes. Running a notebook does not change it, since outputs can be made again. */
export function fingerprintOf(file: Content): string {
  const cells = soundNotebook(file)?.cells;
  return digestOf(
    cells ? JSON.stringify(cells.map(({ cell_type, source }) => [cell_type, source])) : bytesOf(file),
  );
}

export function isUnedited(file: StoredFile): boolean {
  return file.origin?.fingerprint === fingerprintOf(file);
}
