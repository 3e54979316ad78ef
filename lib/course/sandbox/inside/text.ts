// Texts as bytes: UTF-8 and base 64, which a kernel has and QuickJS lacks.

const BASE_64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

const codesOf = (text: string): number[] => [...text].map((letter) => letter.charCodeAt(0));
const textOf = (codes: number[]): string => codes.map((code) => String.fromCharCode(code)).join("");

/** Reads digits of `from` bits each as digits of `to` bits. Bits that are left over are dropped. */
function regrouped(digits: number[], from: number, to: number): number[] {
  const bits = digits.map((digit) => digit.toString(2).padStart(from, "0")).join("");
  return (bits.match(new RegExp(`.{${to}}`, "g")) ?? []).map((digit) => parseInt(digit, 2));
}

export function btoa(text: unknown): string {
  const bytes = codesOf(String(text));
  if (bytes.some((byte) => byte > 255)) throw new Error("Invalid character");
  const digits = regrouped([...bytes, 0], 8, 6).slice(0, Math.ceil((bytes.length * 4) / 3));
  const letters = digits.map((digit) => BASE_64[digit]).join("");
  return letters.padEnd(4 * Math.ceil(bytes.length / 3), "=");
}

export function atob(text: unknown): string {
  const digits = [...String(text).replace(/\s|=+\s*$/g, "")].map((letter) => BASE_64.indexOf(letter));
  if (digits.includes(-1)) throw new Error("Invalid character");
  return textOf(regrouped(digits, 6, 8));
}

// The functions for URIs know UTF-8, and `escape` and `unescape` read and write their %XX as single bytes.
export class TextEncoder {
  encode(text = ""): Uint8Array {
    return Uint8Array.from(codesOf(unescape(encodeURIComponent(text))));
  }
}

export class TextDecoder {
  constructor(encoding = "utf-8") {
    if (!/^utf-?8$/i.test(encoding)) throw new RangeError("The grader's sandbox decodes only UTF-8");
  }

  decode(bytes: Uint8Array | ArrayBuffer = new Uint8Array()): string {
    return decodeURIComponent(escape(textOf([...new Uint8Array(bytes)])));
  }
}
