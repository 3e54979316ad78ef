import { expect, test } from "vitest";
import { readInstance } from "../../lib/io";
import { decodeText } from "../../lib/io/decode";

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
