import { InputError, describeValue } from "../core/errors";
import { errorAt } from "./place";

/** Text, or the bytes of a file that holds text. */
export type TextOrBytes = string | Uint8Array;

/** What to do with bytes that are neither UTF-8 nor UTF-16. Nothing in such a file says which code page it is in. */
export interface DecodeOptions {
  /** The code page, such as windows-1251, gbk or shift_jis. Default: windows-1252. */
  readonly encoding?: string;
  /** Without `encoding`, refuse text that does not look Western. Garbling is harmless only in a comment. */
  readonly refuseOtherCodePages?: boolean;
  /** How the caller's user names a code page, such as "--encoding NAME". Messages then offer it. */
  readonly encodingFlag?: string;
  /** Gets a sentence for the user whenever Windows-1252 was assumed. */
  readonly onGuess?: (note: string) => void;
}

/** What bytes 0x80 to 0x9F mean in Windows-1252. Some Node releases decode them as Latin-1's controls. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** What Western words never hold, but other code pages do when their bytes are taken for Windows-1252. */
const NOT_WESTERN = new RegExp(
  [
    String.raw`([\x80-\xFF])(?!\1\1)[\x80-\xFF]{3}`, // four accented letters in a row: Cyrillic, Greek, CJK
    String.raw`(?:\x83[@-~]){3}`, // katakana in Shift JIS
    String.raw`[\x81\x8D\x8F\x90\x9D]`, // bytes that Windows-1252 does not use
    String.raw`[\xA3\xA5\xAF\xB3\xB9][a-z]|[a-z][\xB1\xBF][a-z]`, // £ukasz, Micha³a: Central European
  ].join("|"),
);

/** The code pages that Windows saves CSV in, to show the user what a word would be in each. */
const CODE_PAGES = [
  ...["windows-1250", "windows-1251", "windows-1253", "windows-1254", "windows-1255", "windows-1256"],
  ...["gbk", "big5", "shift_jis", "euc-kr"],
];

const SAVE_AS_CSV = "In the spreadsheet program, save the sheet as CSV and give that file.";
/** Files that people hand over by mistake, known by their first bytes. */
const NOT_TEXT: readonly [signature: string, message: string][] = [
  ["PK\x03\x04", `This is a zip archive or an Office file, not text. ${SAVE_AS_CSV}`],
  ["\xD0\xCF\x11\xE0", `This is an Office file (perhaps with a password), not text. ${SAVE_AS_CSV}`],
  ["\x1F\x8B", "This is a gzip archive, not text. Unpack it first."],
  ["%PDF-", "This is a PDF, not text."],
  ["{\\rtf", "This is rich text (RTF). Save it as plain text."],
];

/**
 * The text of a file however it was saved: UTF-8 or UTF-16, with or without a byte-order mark, or else in a
 * code page. Every line of the result ends in `\n` alone. Throws if the file is not text.
 */
export function decodeText(input: TextOrBytes, options: DecodeOptions = {}): string {
  const text = (typeof input === "string" ? input : decodeBytes(input, options)).replace(/^\uFEFF+/, "");
  return text.includes("\r") ? text.replace(/\r+\n|\r+/g, lineBreaks) : text;
}

const FENCE = /^[ \t]*(?:```|~~~).*/gm;

/**
 * Empties Markdown's fences, as around a file copied from a chat or a wiki. A sentence above or below a single
 * fenced block goes too, unless it could be data. Line numbers stay as they were.
 */
export function withoutFences(text: string): string {
  const pieces = text.split(FENCE);
  const couldBeData = (outside: string): boolean => /[\d\t;@{[]|,\S/.test(outside);
  if (pieces.length !== 3 || couldBeData(pieces[0] + pieces[2])) return pieces.join("");
  return pieces[0].replace(/.+/g, "") + pieces[1];
}

/** Each byte as the character of that number, for looking at bytes with a regular expression. */
export function byteString(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192) {
    pieces.push(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192)));
  }
  return pieces.join("");
}

/** CR CR LF is one line break, written through two layers that each added a CR. */
function lineBreaks(run: string): string {
  return run.endsWith("\n") ? "\n" : "\n".repeat(run.length);
}

function decodeBytes(bytes: Uint8Array, options: DecodeOptions): string {
  const start = byteString(bytes.subarray(0, 8));
  const known = NOT_TEXT.find(([signature]) => start.startsWith(signature));
  if (known) throw new InputError(known[1]);

  const wide = wideEncoding(bytes);
  const text = wide ? new TextDecoder(wide).decode(bytes) : decodeNarrow(bytes, options);
  if (text.includes("\0")) {
    const cause = "a NUL character shows that this is not plain text. Save it as UTF-8.";
    throw errorAt(text, text.indexOf("\0"), cause);
  }
  return text;
}

/** Without a mark, UTF-16 gives itself away: every ASCII character has a zero byte, always on one side. */
function wideEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Valid UTF-8 is read as such whatever code page was named, since one option may serve several files. */
function decodeNarrow(bytes: Uint8Array, options: DecodeOptions): string {
  const named = options.encoding === undefined ? undefined : codePage(options.encoding);
  const unicode = decodedAs("utf-8", bytes);
  if (unicode !== undefined) return unicode;
  if (named === undefined) return decodeWestern(bytes, options);
  const text = named === "windows-1252" ? western(byteString(bytes)) : decodedAs(named, bytes);
  if (text !== undefined) return text;
  const lenient = new TextDecoder(named).decode(bytes);
  throw errorAt(lenient, lenient.indexOf("\uFFFD"), `this is not ${named}. Name another encoding.`);
}

/** Windows' own numbers for code pages, which the Encoding Standard does not know. */
const NUMBERED: Record<string, string> = { 932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5" };

function codePage(name: string): string {
  const number = /^(?:cp|windows)?-?(\d+)$/i.exec(name)?.[1];
  try {
    return new TextDecoder(number ? (NUMBERED[number] ?? `windows-${number}`) : name).encoding;
  } catch {
    throw new InputError(`There is no encoding ${describeValue(name)}. Some are ${CODE_PAGES.join(", ")}.`);
  }
}

/** Undefined if the bytes are not valid in that encoding. */
function decodedAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function western(raw: string): string {
  return raw.replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

/** A file edited on two systems may mix UTF-8 with Windows-1252, so each stretch of non-ASCII bytes is judged alone. */
function decodeWestern(bytes: Uint8Array, options: DecodeOptions): string {
  const raw = byteString(bytes);
  const flag = options.encodingFlag ? `, or name its encoding with ${options.encodingFlag}` : "";
  const fix = `the file as UTF-8 (in Excel, CSV UTF-8)${flag}.`;
  let guessed: string | undefined;
  const text = raw.replace(/[\x80-\xFF]+/g, (stretch, offset: number) => {
    const end = offset + stretch.length;
    const unicode = stretch.length > 1 ? decodedAs("utf-8", bytes.subarray(offset, end)) : undefined;
    if (unicode !== undefined) return unicode;
    if (options.refuseOtherCodePages && NOT_WESTERN.test(raw.slice(Math.max(0, offset - 1), end + 5))) {
      const readings = flag && ` ${readingsOf(bytes.subarray(...wordAround(raw, offset)))}`;
      throw errorAt(raw, offset, `this text is in neither UTF-8 nor Windows-1252. Save ${fix}${readings}`);
    }
    guessed ??= western(raw.slice(...wordAround(raw, offset)));
    return western(stretch);
  });
  if (guessed !== undefined) {
    const assumed = `The file is not UTF-8, so it was read as Windows-1252, as in ${describeValue(guessed)}.`;
    options.onGuess?.(`${assumed} If that is misspelt, save ${fix}`);
  }
  return text;
}

function wordAround(raw: string, offset: number): [start: number, end: number] {
  const before = /[a-z]*$/i.exec(raw.slice(Math.max(0, offset - 20), offset))![0];
  const after = /^[@-\xFF]*/.exec(raw.slice(offset, offset + 24))![0];
  return [offset - before.length, offset + after.length];
}

/** The user knows their own language at a glance, where a program could only guess. */
function readingsOf(word: Uint8Array): string {
  const readings = CODE_PAGES.flatMap((encoding) => {
    const text = decodedAs(encoding, word);
    return text && /^[\p{L}\p{M}]+$/u.test(text) && !/[ｦ-ﾟ]/.test(text) ? `${text} in ${encoding}` : [];
  });
  return readings.length > 0 ? `The word is ${readings.join(", ")}.` : `Some are ${CODE_PAGES.join(", ")}.`;
}
