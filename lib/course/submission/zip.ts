import { buffer } from "node:stream/consumers";
import type { Entry, ZipFile } from "yauzl";
import { InputError } from "../../core/errors";
import type { OpenArchive } from "./archive";
import { type SubmittedFile, archivePath, isLitter, pointsOutside, refusedFile } from "./files";

/** Room for a class in which many hand in their node_modules by mistake. */
const MOST_ENTRIES = 500_000;

export function isZip(start: Uint8Array): boolean {
  return start[0] === 0x50 && start[1] === 0x4b && (start[2] === 3 || start[2] === 5);
}

/** Lists a zip, given by its path or its bytes. Nothing is ever extracted to the disk. */
export async function openZip(source: string | Uint8Array): Promise<OpenArchive> {
  const yauzl = require("yauzl") as typeof import("yauzl");
  // Left to decode names itself, yauzl would refuse the whole class for one student's bad name.
  const options = { autoClose: false, decodeStrings: false };
  let zip: ZipFile | undefined;
  try {
    const opened = (zip =
      typeof source === "string"
        ? await yauzl.openPromise(source, options)
        : await yauzl.fromBufferPromise(Buffer.from(source), options));
    if (opened.entryCount > MOST_ENTRIES) throw new Error(`it has more than ${MOST_ENTRIES} entries`);
    const files: SubmittedFile[] = [];
    for await (const entry of opened.eachEntry()) {
      const path = archivePath(entryName(entry, yauzl));
      if (!path.endsWith("/") && !isLitter(path)) files.push(entryFile(opened, entry, path));
    }
    return { files: files.sort((a, b) => (a.path < b.path ? -1 : 1)), close: () => opened.close() };
  } catch (error) {
    zip?.close();
    throw new InputError(`The zip is damaged or incomplete (${(error as Error).message}).`);
  }
}

/** macOS writes names in UTF-8 without setting the flag that says so. */
function entryName(entry: Entry, yauzl: typeof import("yauzl")): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(entry.fileNameRaw);
  } catch {
    return yauzl.getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, true);
  }
}

function entryFile(zip: ZipFile, entry: Entry, path: string): SubmittedFile {
  if (pointsOutside(path)) return refusedFile(path, "It points outside its zip.");
  if (entry.isEncrypted()) return refusedFile(path, "It is protected by a password.");
  async function read(): Promise<Uint8Array> {
    try {
      // yauzl stops a stream that outgrows its declared size, so a limit on `size` cannot be cheated.
      return await buffer(await zip.openReadStreamPromise(entry));
    } catch (error) {
      throw new InputError(`It cannot be unpacked (${(error as Error).message}).`);
    }
  }
  return { path, size: entry.uncompressedSize, read };
}
