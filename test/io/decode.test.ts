import { expect, test } from "vitest";
import { readInstance } from "../../lib/io";
import { decodeText, withoutFences } from "../../lib/io/decode";

const bytes = (text) => Buffer.from(text, "latin1");

test.each([
  ["UTF-8", Buffer.from("é€ü\n1\n")],
  ["UTF-8 with a mark and CRLF", Buffer.from("\uFEFFé€ü\r\n1\r\r\n")],
  ["UTF-16LE with a mark", Buffer.from("\uFEFFé€ü\n1\n", "utf16le")],
  ["UTF-16LE without", Buffer.from("é€ü\r\n1\r\n", "utf16le")],
  ["UTF-16BE without", Buffer.from("é€ü\r\n1\r\n", "utf16le").swap16()],
  ["Windows-1252 with CR", bytes("\xE9\x80\xFC\r1\r")],
  ["a string", "\uFEFFé€ü\r\n1\r"],
])("decodeText reads %s", (_, input) => expect(decodeText(input)).toBe("é€ü\n1\n"));

test("decodeText reads a file that mixes UTF-8 and Windows-1252", () => {
  expect(decodeText(bytes("Zo\xEB F\xC3\xBCr"))).toBe("Zoë Für");
});

test.each([
  ["PK\x03\x04", "save the sheet as CSV"],
  ["{\\rtf1", "rich text"],
  ["1 2 3 4 5 6 7 8\n9\0", "Line 2, column 2: a NUL character"],
])("decodeText(%j) says %s", (text, message) => expect(() => decodeText(bytes(text))).toThrow(message));

test("the readers refuse a Cyrillic code page rather than garble its names", () => {
  expect(() => readInstance(bytes("S,1\n\xC2\xE5\xF1\xE0,1"))).toThrow(
    /Line 2, column 1: .*Save the file as UTF-8/,
  );
});

test.each([
  ["windows-1251", "\xC8\xE2\xE0\xED\xEE\xE2", "Иванов"],
  ["windows-1250", "\xA3ukasz", "Łukasz"],
  ["gbk", "\xD5\xC5\xCE\xB0", "张伟"],
  ["shift_jis", "\x93\x63\x92\x86\x91\xBE\x98\x59", "田中太郎"],
  ["euc-kr", "\xB1\xE8\xB9\xCE\xBC\xF6", "김민수"],
])("%s is offered with the word that it gives, and read when named", (encoding, raw, word) => {
  const options = { refuseOtherCodePages: true, encodingFlag: "--encoding NAME" };
  expect(() => decodeText(bytes(`1,${raw}`), options)).toThrow(`${word} in ${encoding}`);
  expect(decodeText(bytes(`1,${raw}`), { ...options, encoding })).toBe(`1,${word}`);
});

test("a named encoding must exist and fit, and yields to valid UTF-8", () => {
  expect(() => decodeText(bytes("a"), { encoding: "klingon" })).toThrow('no encoding "klingon"');
  expect(() => decodeText(bytes("a\n\x93,"), { encoding: "cp932" })).toThrow("Line 2, column 1: this is not");
  expect(decodeText(Buffer.from("é"), { encoding: "1251" })).toBe("é");
});

test("assuming Windows-1252 is reported with a word to check it by", () => {
  const notes = [];
  decodeText(Buffer.from("Zoë"), { onGuess: (note) => notes.push(note) });
  decodeText(bytes("1,Dvo\xF8\xE1k"), { onGuess: (note) => notes.push(note) });
  expect(notes).toEqual([expect.stringContaining('Windows-1252, as in "Dvoøák"')]);
});

test.each([
  ["Here it is, as asked:\n```csv\nid,name\n```\nBye", "\n\nid,name\n"],
  ["7,Ann\n~~~\n8,Bo\n~~~", "7,Ann\n\n8,Bo\n"],
  ['{"source": "```ts"}', '{"source": "```ts"}'],
])("withoutFences(%j) is %j", (text, expected) => expect(withoutFences(text)).toBe(expected));
