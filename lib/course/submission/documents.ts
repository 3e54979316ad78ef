import { decodeText } from "../../io/decode";
import { type Notebook, parseNotebook } from "../../notebook/format";
import { isArchive, openArchive } from "./archive";
import type { SubmittedFile } from "./files";

const MEGABYTE = 2 ** 20;
/** Limits for one submission. A chapter's notebook with all its figures takes a few megabytes. */
export const LIMITS = { fileBytes: 50 * MEGABYTE, totalBytes: 200 * MEGABYTE, files: 2000, zipDepth: 3 };
/** No answer comes near this, and a longer text would keep the TypeScript parser busy for seconds. */
const MOST_SOURCE_CHARACTERS = 1_000_000;
const MOST_CELLS = 5000;

export type SubmittedDocument = { path: string; notebook: Notebook } | { path: string; text: string };

export interface Contents {
  readonly documents: SubmittedDocument[];
  /** The files that are neither notebooks nor plain text: PDFs, pictures, web pages. */
  readonly others: { path: string; bytes: Uint8Array }[];
  /** Files that should have been readable and were not, each with the reason. */
  readonly problems: string[];
}

/** Opens one student's files, and the archives among them. What a file is depends on its content, not on its name. */
export async function readDocuments(files: readonly SubmittedFile[], encoding?: string): Promise<Contents> {
  const contents: Contents = { documents: [], others: [], problems: [] };
  const left = { bytes: LIMITS.totalBytes, files: LIMITS.files };

  async function visit(file: SubmittedFile, path: string, depth: number): Promise<void> {
    if (file.size > LIMITS.fileBytes) {
      throw new Error(`It takes ${megabytes(file.size)}; the limit is ${megabytes(LIMITS.fileBytes)}.`);
    }
    if (file.size > left.bytes) throw new Error(`The submission is over ${megabytes(LIMITS.totalBytes)}.`);
    left.bytes -= file.size;
    const bytes = await file.read();
    if (!isArchive(bytes)) {
      const document = toDocument(path, bytes, encoding);
      if (document) contents.documents.push(document);
      else contents.others.push({ path, bytes });
    } else if (depth === LIMITS.zipDepth) {
      throw new Error(`It is a zip inside ${depth} other zips.`);
    } else {
      await visitAll((await openArchive(bytes)).files, `${path}/`, depth + 1);
    }
  }

  async function visitAll(list: readonly SubmittedFile[], prefix: string, depth: number): Promise<void> {
    for (const file of list) {
      if (left.files-- === 0) contents.problems.push(`Only the first ${LIMITS.files} files were read.`);
      if (left.files < 0) return;
      await visit(file, prefix + file.path, depth).catch((error: Error) =>
        contents.problems.push(`${prefix}${file.path} was not read. ${error.message}`),
      );
    }
  }

  await visitAll(files, "", 0);
  return contents;
}

function toDocument(path: string, bytes: Uint8Array, encoding?: string): SubmittedDocument | undefined {
  const namedNotebook = /\.ipynb$/i.test(path);
  const namedAsWork = namedNotebook || /\.([cm]?[tj]s|md|zip|tar|t?gz)$/i.test(path);
  let text: string;
  try {
    text = decodeText(bytes, { encoding });
  } catch {
    if (namedAsWork) throw new Error("It is not a notebook, a text file or a zip.");
    return undefined;
  }
  if (/^\s*\{/.test(text) && /"cells"\s*:/.test(text))
    return { path, notebook: smallEnough(parseNotebook(text)) };
  // Code saved under a notebook's name is read as code. For anything else the parser names the fault.
  if (namedNotebook && !/^(export|import|function|const) /m.test(text)) parseNotebook(text);
  // An exported page shows the code of a notebook, but is not code. A written answer's file opens with a comment.
  if ((/^\s*<(?!!--)/.test(text) || /\.(html?|svg)$/i.test(path)) && !namedAsWork) return undefined;
  if (text.length <= MOST_SOURCE_CHARACTERS) return { path, text };
  if (namedAsWork) throw new Error(`It is longer than ${MOST_SOURCE_CHARACTERS} characters.`);
  return undefined;
}

function smallEnough(notebook: Notebook): Notebook {
  const characters = notebook.cells.reduce((sum, { source }) => sum + source.length, 0);
  if (notebook.cells.length <= MOST_CELLS && characters <= MOST_SOURCE_CHARACTERS) return notebook;
  throw new Error(`It has over ${MOST_CELLS} cells, or over ${MOST_SOURCE_CHARACTERS} characters in them.`);
}

function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}
