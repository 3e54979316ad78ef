import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { accessSync, constants, readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import { InputError } from "../../../core/errors";
import { decodeText } from "../../../io/decode";
import { parseNotebook } from "../../../notebook/format";
import { HttpError } from "../http-error";
import { apiPath } from "../request";
import { type ServedFolder, unlessRefused } from "../served-folder";
import { withValidIds } from "./cell-ids";
import { mediaTypeOf } from "./media-types";
import type { NotebookTrust } from "./trust";

/** The most that is opened or saved in one piece. Uploads come in chunks, and have no limit. */
export const MOST_MEGABYTES = 256;

/** jupyter_server's description of a file, a notebook or a folder. */
export interface ContentsModel {
  name: string;
  path: string;
  type: "directory" | "file" | "notebook";
  writable: boolean;
  created: Date;
  last_modified: Date;
  size: number | null;
  mimetype: string | null;
  content: unknown;
  format: "json" | "text" | "base64" | null;
  hash: string | null;
  hash_algorithm: "sha256" | null;
}

export interface ReadOptions {
  readonly type?: string;
  readonly format?: string;
  readonly content?: boolean;
  readonly hash?: boolean;
}

function isWritable(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function fileContent(path: string, bytes: Buffer, format?: string): Partial<ContentsModel> {
  const utf8 = isUtf8(bytes);
  if (format === "base64" || (format === undefined && !utf8)) {
    const mimetype = mediaTypeOf(path) ?? "application/octet-stream";
    return { format: "base64", content: bytes.toString("base64"), mimetype };
  }
  // Spreadsheets save text in other encodings, which jupyter_server would refuse.
  const content = utf8 ? bytes.toString() : decodeText(bytes);
  return { format: "text", content, mimetype: mediaTypeOf(path) ?? "text/plain" };
}

export class ContentsReader {
  constructor(
    private readonly folder: ServedFolder,
    private readonly trust: NotebookTrust,
  ) {}

  get(path: string, { type, format, content, hash }: ReadOptions = {}): ContentsModel {
    const model = this.describe(path, this.folder.locate(path), type);
    if (model.type === "directory")
      return content ? { ...model, format: "json", content: this.list(path) } : model;
    if (!content && !hash) return model;

    if (Number(model.size) > MOST_MEGABYTES * 2 ** 20) {
      throw new HttpError(400, `${path} is larger than the ${MOST_MEGABYTES} MB that Lab opens.`);
    }
    const bytes = readFileSync(this.folder.locate(path));
    if (hash) {
      model.hash = createHash("sha256").update(bytes).digest("hex");
      model.hash_algorithm = "sha256";
    }
    if (!content) return model;
    try {
      if (model.type === "file") return { ...model, ...fileContent(path, bytes, format) };
      return { ...model, format: "json", content: this.trust.mark(withValidIds(parseNotebook(bytes))) };
    } catch (error) {
      throw error instanceof InputError
        ? new HttpError(400, `${path}: ${error.message}`, "bad format")
        : error;
    }
  }

  /** The model, without content, of the file that stands for this path. */
  describe(path: string, file: string, wanted?: string): ContentsModel {
    const stats = statSync(file, { throwIfNoEntry: false });
    // Reading a pipe or a device could block for ever.
    if (!stats?.isFile() && !stats?.isDirectory())
      throw new HttpError(404, `No such file or folder: ${path}`);
    if (wanted !== undefined && stats.isDirectory() !== (wanted === "directory")) {
      throw new HttpError(400, `${path} is ${stats.isDirectory() ? "a" : "not a"} folder.`, "bad type");
    }
    const isNotebook = wanted === undefined ? path.endsWith(".ipynb") : wanted === "notebook";
    const type = stats.isDirectory() ? "directory" : isNotebook ? "notebook" : "file";
    return {
      name: posix.basename(path),
      path,
      type,
      writable: isWritable(file),
      created: stats.birthtimeMs > 0 ? stats.birthtime : stats.ctime,
      last_modified: stats.mtime,
      size: type === "directory" ? null : stats.size,
      mimetype: type === "file" ? mediaTypeOf(path) : null,
      content: null,
      format: null,
      hash: null,
      hash_algorithm: null,
    };
  }

  private list(path: string): ContentsModel[] {
    return this.folder.namesIn(path).flatMap((name) => unlessRefused(() => [this.get(apiPath(path, name))]));
  }
}
