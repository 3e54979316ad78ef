import { Notification } from "@jupyterlab/apputils";
import { PathExt } from "@jupyterlab/coreutils";
import { type Contents, ServerConnection } from "@jupyterlab/services";
import { BrowserStorageDrive } from "@jupyterlite/services";
import { Signal } from "@lumino/signaling";
import { decodeText } from "../../../../io/decode";
import { SHELVES, shelf } from "./shelf";
import {
  type StoredFile,
  bytesOf,
  exportedBytes,
  fingerprintOf,
  notebookOf,
  storedFile,
  toBase64,
} from "./stored-file";

/** Where a file goes before anything but the reader's own typing replaces it. */
export const COPIES_FOLDER = "earlier-versions";

/** Lab compares hashes to ask "overwrite or revert?", and either answer loses work. `save` loses none. */
const SAME_HASH = { hash: "settled by the drive", hash_algorithm: "none" };
const LAST_CHUNK = -1;
const EMPTY_NOTEBOOK = '{ "nbformat": 4, "nbformat_minor": 5, "metadata": {}, "cells": [] }';

/** The reader's files. To JupyterLite's drive it adds one rule: nothing that was written is replaced unseen. */
export class WorkDrive extends BrowserStorageDrive {
  readonly files = shelf("files");
  /** The path of a file that was changed by something other than its document in this tab. */
  readonly replaced = new Signal<this, string>(this);
  /** The fingerprint that each document in this tab last read or wrote. */
  private readonly seen = new Map<string, string>();
  private readonly uploads = new Map<string, Uint8Array[]>();

  constructor(serverSettings: ServerConnection.ISettings) {
    super({ localforage: SHELVES, serverSettings });
    this.files.changed.connect((_, { key, here }) => here || this.announce(key));
  }

  read(path: string): Promise<StoredFile | null> {
    return this.files.getItem<StoredFile>(path);
  }

  /** Stores a file or a folder, and the folders above it. */
  async put(file: StoredFile): Promise<void> {
    const parent = PathExt.dirname(file.path);
    if (parent && !(await this.read(parent))) await this.put(storedFile(parent));
    await this.files.setItem(file.path, file);
    this.announce(file.path);
  }

  /** Returns the copy's path. */
  async keepCopy(file: StoredFile): Promise<string> {
    const now = new Date();
    const local = new Date(+now - now.getTimezoneOffset() * 60_000).toISOString();
    const { stem, extension } = nameParts(file.name);
    const path = await this.freePath(
      COPIES_FOLDER,
      `${stem} ${local.slice(0, 10)} ${local.slice(11, 16).replace(":", "h")}`,
      extension,
      " ",
    );
    await this.put({ ...file, path, name: PathExt.basename(path), origin: undefined });
    return path;
  }

  /** Whether the stored file has writing in it that this tab's document has not read. */
  async isAhead(path: string): Promise<boolean> {
    const file = await this.read(path);
    return file !== null && this.seen.has(path) && this.seen.get(path) !== fingerprintOf(file);
  }

  /** Runs work that reads and then writes, while no other tab does. Only pages on https have locks. */
  alone<Result>(work: () => Promise<Result>): Promise<Result> {
    const usable = navigator.locks && this.files.trouble !== "refused";
    return usable ? navigator.locks.request(`mcip-kit ${this.serverSettings.baseUrl}`, work) : work();
  }

  override async get(path: string, options: Contents.IFetchOptions = {}): Promise<Contents.IModel> {
    const file = { ...(await super.get(path, { content: options.content })), ...SAME_HASH };
    if (!options.content || file.type === "directory") return file;
    // Only a document asks for the hash.
    if (options.hash) this.seen.set(file.path, fingerprintOf(file));
    if (options.type === "notebook") return { ...file, format: "json", content: notebookOf(file) };
    if (!options.format || options.format === file.format) return file;
    if (options.format === "base64") return { ...file, format: "base64", content: toBase64(bytesOf(file)) };
    return { ...file, format: "text", content: decodeText(bytesOf(file)) };
  }

  override save(path: string, options: Partial<Contents.IModel> = {}): Promise<Contents.IModel> {
    return this.alone(async () => {
      if (options.type === "directory") await this.put(storedFile(path));
      else if (options.format === "base64") await this.saveUpload(path, options);
      else await this.saveDocument(path, options);
      return this.get(path);
    });
  }

  override async rename(path: string, newPath: string): Promise<Contents.IModel> {
    if (await this.read(newPath)) {
      throw new ServerConnection.ResponseError(new Response(null, { status: 409 }), `${newPath} exists.`);
    }
    const renamed = await super.rename(path, newPath);
    if (this.seen.has(path)) this.seen.set(newPath, this.seen.get(path)!);
    this.seen.delete(path);
    return renamed;
  }

  override async restoreCheckpoint(path: string, id: string): Promise<void> {
    const stored = await this.read(path);
    if (stored) await this.keepCopy(stored);
    await super.restoreCheckpoint(path, id);
  }

  /** JupyterLite numbers new files by a counter, and would replace one that came from a zip. */
  override async newUntitled({
    path = "",
    type,
    ext = "",
  }: Contents.ICreateOptions = {}): Promise<Contents.IModel> {
    const [stem, extension, text] =
      type === "directory"
        ? ["Untitled Folder", ""]
        : type === "notebook"
          ? ["Untitled", ".ipynb", EMPTY_NOTEBOOK]
          : ["untitled", ext.replace(/^(?=[^.])/, "."), ""];
    const free = await this.freePath(PathExt.removeSlash(path), stem, extension, "");
    await this.put(storedFile(free, text === undefined ? undefined : Buffer.from(text)));
    return this.get(free);
  }

  override async getDownloadUrl(path: string): Promise<string> {
    const file = await this.read(PathExt.removeSlash(path));
    if (!file || file.type === "directory") return "data:,";
    // Lab adds a query to a picture's address, which a blob's does not survive.
    if (file.mimetype.startsWith("image/")) return `data:${file.mimetype};base64,${toBase64(bytesOf(file))}`;
    return URL.createObjectURL(new Blob([exportedBytes(file).slice()], { type: file.mimetype }));
  }

  private async saveDocument(path: string, { format, content }: Partial<Contents.IModel>): Promise<void> {
    const text = format === "json" ? JSON.stringify(content) : content;
    const mine = fingerprintOf({ path, format: "text", content: text });
    const stored = await this.read(path);
    const theirs = stored && fingerprintOf(stored);
    if (stored && this.seen.has(path) && theirs !== this.seen.get(path) && theirs !== mine) {
      // With no writing of its own to save, this document has only to catch up.
      if (mine === this.seen.get(path)) return this.replaced.emit(path);
      const copy = await this.keepCopy(stored);
      Notification.warning(`${stored.name} was also changed elsewhere. That version is kept as ${copy}.`, {
        autoClose: false,
      });
    }
    this.seen.set(path, mine);
    const blank = storedFile(path, new Uint8Array(), stored?.origin);
    await this.put({ ...blank, format: "text", content: text, size: new Blob([text]).size });
  }

  /** An upload that breaks off replaces nothing, because its chunks are gathered aside. */
  private async saveUpload(path: string, { content, chunk }: Partial<Contents.IModel>): Promise<void> {
    const earlier = chunk && chunk !== 1 ? (this.uploads.get(path) ?? []) : [];
    const pieces = [...earlier, Buffer.from(content, "base64")];
    const stored = await this.read(path);
    if (chunk && chunk !== LAST_CHUNK) {
      this.uploads.set(path, pieces);
      if (!stored) await this.put(storedFile(path, new Uint8Array()));
      return;
    }
    this.uploads.delete(path);
    if (stored?.size) await this.keepCopy(stored);
    await this.put(storedFile(path, Buffer.concat(pieces), stored?.origin));
  }

  private async freePath(folder: string, stem: string, extension: string, gap: string): Promise<string> {
    for (let number = 0; ; number++) {
      const path = PathExt.join(folder, `${stem}${number ? gap + number : ""}${extension}`);
      if (!(await this.read(path))) return path;
    }
  }

  private announce(path: string): void {
    const fileChanged = this.fileChanged as Signal<Contents.IDrive, Contents.IChangedArgs>;
    fileChanged.emit({ type: "save", oldValue: null, newValue: { path } });
    this.replaced.emit(path);
  }
}

function nameParts(name: string): { stem: string; extension: string } {
  const extension = PathExt.extname(name);
  return { stem: name.slice(0, name.length - extension.length), extension };
}
