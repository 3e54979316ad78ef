// POSIX ustar, with the two ways of giving a long name: pax headers (macOS) and GNU's.
import { InputError } from "../../core/errors";
import { type SubmittedFile, archivePath, isLitter, pointsOutside, refusedFile } from "./files";

const BLOCK = 512;

export function isTar(start: Uint8Array): boolean {
  return Buffer.from(start.subarray(257, 262)).toString() === "ustar";
}

export function tarFiles(tar: Buffer): SubmittedFile[] {
  const files: SubmittedFile[] = [];
  let longName: string | undefined;
  for (let at = 0; at < tar.length && tar[at] !== 0;) {
    const header = tar.subarray(at, (at += BLOCK));
    const size = /^[0-7]+$/.test(field(header, 124, 12).trim()) ? parseInt(field(header, 124, 12), 8) : NaN;
    if (!isTar(header) || !(at + size <= tar.length)) {
      throw new InputError("The tar archive is damaged or incomplete.");
    }
    const content = tar.subarray(at, at + size);
    at += Math.ceil(size / BLOCK) * BLOCK;
    const type = field(header, 156, 1) || "0";
    if (type === "L") longName = field(content, 0, size);
    else if (type === "x") longName = /^\d+ path=(.*)$/m.exec(content.toString())?.[1];
    if ("LKxg".includes(type)) continue;

    const path = archivePath(longName ?? shortName(header));
    longName = undefined;
    if (type === "5" || isLitter(path)) continue;
    if (pointsOutside(path)) files.push(refusedFile(path, "It points outside its archive."));
    else if (type !== "0")
      files.push(refusedFile(path, "It is a link or a device, and only ordinary files are read."));
    else files.push({ path, size, read: async () => content });
  }
  return files.sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** GNU's header keeps times where POSIX keeps the folder. */
function shortName(header: Buffer): string {
  const folder = header[262] === 0 ? field(header, 345, 155) : "";
  return (folder && `${folder}/`) + field(header, 0, 100);
}

function field(bytes: Buffer, start: number, length: number): string {
  return bytes.toString("utf8", start, start + length).split("\0")[0];
}
