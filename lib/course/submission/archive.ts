import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { InputError } from "../../core/errors";
import type { SubmittedFile } from "./files";
import { isTar, tarFiles } from "./tar";
import { isZip, openZip } from "./zip";

/** A gzip stream cannot be read in parts, so it is unpacked whole, in memory. */
const MOST_MEGABYTES = { onDisk: 2000, nested: 200 };

export interface OpenArchive {
  readonly files: readonly SubmittedFile[];
  close(): void;
}

/** Known by the first 512 bytes, since an LMS may rename `a.tar.gz` to `a.tar-1.gz`. */
export function isArchive(start: Uint8Array): boolean {
  return isZip(start) ? !isOfficeFile(start) : isGzip(start) || isTar(start);
}

/** Word's, LibreOffice's and Pages' files are zips too. Their first entry tells. */
export function isOfficeFile(start: Uint8Array): boolean {
  const first = Buffer.from(start.subarray(30, 60)).toString();
  return (
    isZip(start) &&
    /^(\[Content_Types\]\.xml|mimetype|_rels\/|docProps\/|word\/\w+\.xml|Index\/Document)/.test(first)
  );
}

/** Lists a zip, tar or gzip file, given by its bytes or by its path and its start. Nothing is put on the disk. */
export async function openArchive(bytes: Uint8Array, location?: string): Promise<OpenArchive> {
  if (isZip(bytes)) return openZip(location ?? bytes);
  const whole = location === undefined ? Buffer.from(bytes) : readFileSync(location);
  const content = isGzip(whole) ? gunzip(whole, MOST_MEGABYTES[location ? "onDisk" : "nested"]) : whole;
  const files = isTar(content)
    ? tarFiles(content)
    : [{ path: "content", size: content.length, read: async () => content }];
  return { files, close() {} };
}

function isGzip(start: Uint8Array): boolean {
  return start[0] === 0x1f && start[1] === 0x8b;
}

function gunzip(bytes: Buffer, megabytes: number): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: megabytes * 2 ** 20 });
  } catch (error) {
    throw new InputError(
      error instanceof RangeError
        ? `It unpacks to more than ${megabytes} MB.`
        : `The archive is damaged or incomplete (${(error as Error).message}).`,
    );
  }
}
