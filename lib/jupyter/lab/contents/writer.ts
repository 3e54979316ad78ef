import * as fs from "node:fs";
import { dirname, join, posix } from "node:path";
import { writeFileAtomically } from "../../../io/atomic-write";
import { type Notebook, serializeNotebook, toNotebook } from "../../../notebook/format";
import { HttpError } from "../http-error";
import { type JsonObject, apiPath, requiredText } from "../request";
import { type ServedFolder, isFolder, isTaken, unlessRefused } from "../served-folder";
import { withValidIds } from "./cell-ids";
import type { Checkpoints } from "./checkpoints";
import type { NotebookTrust } from "./trust";
import type { Uploads } from "./uploads";

const EMPTY_NOTEBOOK: Notebook = { nbformat: 4, nbformat_minor: 5, metadata: {}, cells: [] };

function bytesOf(model: JsonObject): Buffer {
  const content = requiredText(model, "content");
  if (model.format === "text") return Buffer.from(content);
  if (model.format !== "base64") throw new HttpError(400, 'A file\'s format must be "text" or "base64".');
  // Node would skip what is not base64, and store the rest.
  if (/[^A-Za-z0-9+/=\s]/.test(content)) throw new HttpError(400, "The file's content is not base64.");
  return Buffer.from(content, "base64");
}

/** Every change that Lab makes to the folder. New names follow jupyter_server's. */
export class ContentsWriter {
  constructor(
    private readonly folder: ServedFolder,
    private readonly trust: NotebookTrust,
    private readonly checkpoints: Checkpoints,
    private readonly uploads: Uploads,
  ) {}

  /** Writes a model, and gives the file that now holds it: a draft, until the last chunk of an upload. */
  save(path: string, model: JsonObject): string {
    const file = this.folder.locate(path, "write");
    const type = model.type || (path.endsWith(".ipynb") ? "notebook" : "file");
    if (!isFolder(dirname(file))) throw new HttpError(404, `No such folder: ${posix.dirname(path)}`);
    if (isTaken(file) && !fs.statSync(file)[type === "directory" ? "isDirectory" : "isFile"]()) {
      throw new HttpError(400, `${path} is not a ${type}.`);
    }
    if (type === "directory") {
      fs.mkdirSync(file, { recursive: true });
    } else if (model.content === undefined) {
      if (isTaken(file)) throw new HttpError(400, `No content was given for ${path}.`);
      writeFileAtomically(file, type === "notebook" ? serializeNotebook(EMPTY_NOTEBOOK) : "");
    } else if (model.chunk !== undefined && model.chunk !== null) {
      return this.uploads.addChunk(file, model.chunk, bytesOf(model));
    } else if (type === "notebook") {
      const notebook = withValidIds(toNotebook(model.content));
      writeFileAtomically(file, serializeNotebook(notebook));
      this.trust.signIfOwn(notebook);
      // The notebook is saved by now, so a checkpoint that cannot be written is no reason to say otherwise.
      if (this.checkpoints.list(path).length === 0) unlessRefused(() => [this.checkpoints.create(path)]);
    } else {
      writeFileAtomically(file, bytesOf(model));
    }
    return file;
  }

  /** Makes an untitled notebook, file or folder, and gives its path. */
  createUntitled(parent: string, type = "", extension = ""): string {
    if (/[/\\]/.test(extension)) throw new HttpError(400, `"${extension}" is not a file's extension.`);
    const kind = type || (extension === ".ipynb" ? "notebook" : "file");
    const path =
      kind === "directory"
        ? this.freePath(parent, "Untitled Folder", " ")
        : this.freePath(parent, kind === "notebook" ? "Untitled.ipynb" : `untitled${extension}`, "");
    this.save(path, { type: kind });
    return path;
  }

  /** Copies a file or a folder into a folder, or to a new path, and gives the copy's path. */
  copy(source: string, destination: string): string {
    const name = posix.basename(source).replace(/-Copy\d*\./, ".");
    const intoFolder = isFolder(this.folder.locate(destination, "write"));
    const path = intoFolder ? this.freePath(destination, name, "-Copy") : destination;
    if (source === "" || path.startsWith(`${source}/`))
      throw new HttpError(400, "A folder cannot be copied into itself.");
    const original = fs.realpathSync(this.folder.locate(source));
    const file = this.folder.locate(path, "write");
    if (!isFolder(dirname(file))) throw new HttpError(404, `No such folder: ${posix.dirname(path)}`);
    // Links within a folder are copied as links, so nothing comes in from outside.
    fs.cpSync(original, file, { recursive: true, verbatimSymlinks: true });
    // A read-only file is duplicated in order to be edited.
    fs.chmodSync(file, fs.statSync(file).mode | 0o200);
    return path;
  }

  rename(path: string, newPath: string): void {
    if (path === "" || newPath === "")
      throw new HttpError(400, "The served folder itself cannot be renamed.");
    const [file, newFile] = [this.folder.locate(path, "write"), this.folder.locate(newPath, "write")];
    // Where the disk ignores case, a.ts and A.ts are one file, and that renaming is no clash.
    const onlyCase = path.toLowerCase() === newPath.toLowerCase();
    if (isTaken(newFile) && !(onlyCase && fs.lstatSync(file).ino === fs.lstatSync(newFile).ino)) {
      throw new HttpError(409, `File already exists: ${newPath}`);
    }
    fs.renameSync(file, newFile);
    this.checkpoints.follow(path, newPath);
  }

  /** Deletes for good, as Lab has warned the reader. Of a link, only the link goes. */
  delete(path: string): void {
    if (path === "") throw new HttpError(400, "The served folder itself cannot be deleted.");
    fs.rmSync(this.folder.locate(path, "write"), { recursive: true });
    this.checkpoints.follow(path);
  }

  /** The name itself if it is free, or else with the infix and the least free number before its extension. */
  private freePath(parent: string, name: string, infix: string): string {
    const folder = this.folder.locate(parent, "write");
    const dot = name.endsWith(".ipynb") ? name.lastIndexOf(".") : name.indexOf(".");
    const [stem, extension] = dot < 0 ? [name, ""] : [name.slice(0, dot), name.slice(dot)];
    let free = name;
    for (let number = 1; isTaken(join(folder, free)); number++) free = `${stem}${infix}${number}${extension}`;
    return apiPath(parent, free);
  }
}
