import { gzipSync } from "node:zlib";
import { type FileSet, toBytes } from "./file-set";

/** A fixed date makes the same content give the same archive. */
const FILE_DATE = new Date(2020, 0, 1);
const UNIX = 3;
const BLOCK = 512;

/** A zip in which the files that begin with `#!` are executable. */
export function zipArchive(files: FileSet): Uint8Array {
  const { zipSync } = require("fflate") as typeof import("fflate");
  const entries = [...files].map(([path, content]) => {
    const bytes = toBytes(content);
    const level = /\.(tgz|zip)$/.test(path) ? 0 : 3;
    return [path, [bytes, { level, os: UNIX, attrs: (0o100000 | modeOf(bytes)) << 16, mtime: FILE_DATE }]];
  });
  return zipSync(Object.fromEntries(entries));
}

/** A gzipped ustar archive, which is the form in which npm installs a package from a file. */
export function tarball(files: FileSet): Uint8Array {
  const blocks = [...files].flatMap(([path, content]) => {
    const bytes = toBytes(content);
    return [tarHeader(path, bytes), bytes, Buffer.alloc(-bytes.length & (BLOCK - 1))];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]));
}

function tarHeader(path: string, bytes: Uint8Array): Buffer {
  const header = Buffer.alloc(BLOCK);
  const slash = path.lastIndexOf("/");
  const [folder, name] = [path.slice(0, Math.max(0, slash)), path.slice(slash + 1)];
  if (Buffer.byteLength(name) > 100 || Buffer.byteLength(folder) > 155)
    throw new Error(`${path} is too long for tar.`);
  const octal = (value: number, offset: number, digits: number): number =>
    header.write(value.toString(8).padStart(digits, "0"), offset);
  header.write(name, 0);
  octal(modeOf(bytes), 100, 7);
  octal(0, 108, 7); // user
  octal(0, 116, 7); // group
  octal(bytes.length, 124, 11);
  octal(Date.UTC(2020, 0, 1) / 1000, 136, 11);
  header.write("        0", 148); // the checksum's place counts as spaces, and type 0 is an ordinary file
  header.write("ustar\x0000", 257);
  header.write(folder, 345);
  octal(
    header.reduce((sum, byte) => sum + byte),
    148,
    7,
  );
  return header;
}

function modeOf(bytes: Uint8Array): number {
  return bytes[0] === 0x23 && bytes[1] === 0x21 ? 0o755 : 0o644;
}
