import { isUtf8 } from "node:buffer";
import { InputError } from "../core/errors";
import { errorAt } from "./place";

/** Text, or the bytes of a file that holds text. */
export type TextOrBytes = string | Uint8Array;

/** What bytes 0x80 to 0x9F mean in Windows-1252. Some Node releases decode them as Latin-1's controls. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** Western words don't hold four accented letters in a row. Cyrillic, Greek and CJK code pages do. */
const OTHER_SCRIPT = /([\x80-\xFF])(?!\1\1)[\x80-\xFF]{3}|(?:\x83[@-~]){3}/;

const SAVE_AS_CSV = "In the spreadsheet program, save the sheet as CSV and give that file.";
/** Files that people hand over by mistake, known by their first bytes. */
const NOT_TEXT: readonly [signature: string, message: string][] = [
  ["PK\x03\x04", `This is a zip archive or a workbook (.xlsx, .ods, .numbers), not text. ${SAVE_AS_CSV}`],
  ["\xD0\xCF\x11\xE0", `This is an Office file (.xls, .doc), not text. ${SAVE_AS_CSV}`],
  ["\x1F\x8B", "This is a gzip archive, not text. Unpack it first."],
  ["%PDF-", "This is a PDF, not text."],
  ["{\\rtf", "This is rich text (RTF). Save it as plain text."],
];

/**
 * The text of a file however it was saved: UTF-8 or UTF-16, with or without a byte-order mark, or else
 * Windows-1252. Every line of the result ends in `\n` alone. Throws if the file is not text.
 * Other code pages come out garbled, which is harmless in a comment; where names matter, refuse them.
 */
export function decodeText(input: TextOrBytes, { refuseOtherCodePages = false } = {}): string {
  const text = (typeof input === "string" ? input : decodeBytes(input, refuseOtherCodePages)).replace(
    /^\uFEFF+/,
    "",
  );
  return text.includes("\r") ? text.replace(/\r+\n|\r+/g, lineBreaks) : text;
}

/** CR CR LF is one line break, written through two layers that each added a CR. */
function lineBreaks(run: string): string {
  return run.endsWith("\n") ? "\n" : "\n".repeat(run.length);
}

function decodeBytes(bytes: Uint8Array, refuseOtherCodePages: boolean): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = buffer.toString("latin1", 0, 8);
  const known = NOT_TEXT.find(([signature]) => start.startsWith(signature));
  if (known) throw new InputError(known[1]);

  const encoding = wideEncoding(buffer);
  const text = encoding
    ? new TextDecoder(encoding).decode(buffer)
    : decodeNarrow(buffer, refuseOtherCodePages);
  if (text.includes("\0")) {
    throw errorAt(
      text,
      text.indexOf("\0"),
      "a NUL character shows that this is not plain text. Save it as UTF-8.",
    );
  }
  return text;
}

/** Without a mark, UTF-16 gives itself away: every ASCII character has a zero byte, always on one side. */
function wideEncoding(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** A file edited on two systems may mix both encodings, so each stretch of non-ASCII bytes is judged alone. */
function decodeNarrow(bytes: Buffer, refuseOtherCodePages: boolean): string {
  if (isUtf8(bytes)) return bytes.toString("utf8");
  const raw = bytes.toString("latin1");
  return raw.replace(/[\x80-\xFF]+/g, (stretch, offset: number) => {
    const stretchBytes = Buffer.from(stretch, "latin1");
    if (isUtf8(stretchBytes)) return stretchBytes.toString("utf8");
    if (refuseOtherCodePages && OTHER_SCRIPT.test(raw.slice(offset, offset + stretch.length + 5))) {
      const cause =
        "this text is in neither UTF-8 nor Windows-1252. Save the file as UTF-8 (in Excel, CSV UTF-8).";
      throw errorAt(raw, offset, cause);
    }
    return stretch.replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
  });
}
