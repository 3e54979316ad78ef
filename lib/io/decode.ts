import { InputError } from "../core/errors";

/** Text, or the bytes of a file that holds text. */
export type TextOrBytes = string | Uint8Array;

/** What bytes 0x80 to 0x9F mean in Windows-1252. Some Node releases decode them as Latin-1's controls. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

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
 */
export function decodeText(input: TextOrBytes): string {
  const text = (typeof input === "string" ? input : decodeBytes(input)).replace(/^\uFEFF+/, "");
  return text.includes("\r") ? text.replace(/\r+\n|\r+/g, lineBreaks) : text;
}

/** CR CR LF is one line break, written through two layers that each added a CR. */
function lineBreaks(run: string): string {
  return run.endsWith("\n") ? "\n" : "\n".repeat(run.length);
}

function decodeBytes(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = buffer.toString("latin1", 0, 8);
  const known = NOT_TEXT.find(([signature]) => start.startsWith(signature));
  if (known) throw new InputError(known[1]);

  const encoding = wideEncoding(buffer);
  const text = encoding ? new TextDecoder(encoding).decode(buffer) : decodeNarrow(buffer);
  if (text.includes("\0")) {
    throw new InputError("This is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.");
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

function decodeNarrow(bytes: Buffer): string {
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder("utf-8", { fatal: !marked }).decode(bytes);
  } catch {
    return bytes
      .toString("latin1")
      .replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
  }
}
