// Numbers as people and spreadsheets write them. Nothing here goes through a rounded float.
import { describeValue } from "../core/errors";
import { READ_LIMITS, pastLimit } from "./limits";

/** Why a text is not the number that was wanted, as a sentence without its place. */
export type Objection = string;
export type DecimalMark = "." | ",";

const NUMERIC = /^[-+−]?[.,]?[\d０-９][\d０-９.,'’_\u00A0\u2009\u202F]*(?:[eE][-+]?\d+|n)?$/;

/** Whether a cell is meant as a number, be it a valid one or not. Anything else may be a label. */
export function looksNumeric(text: string): boolean {
  return plainValue(text) >= 0 || NUMERIC.test(text);
}

/** A number gone wrong, such as 4O or #DIV/0!. Its row must not pass for a title and be dropped. */
export function looksMistyped(text: string): boolean {
  return /^\d[\d,.]*\p{L}[\d,.]*$|^#(?:N\/A|[A-Z/0]+[!?])$/u.test(text);
}

/** Nearly every integer is a few plain digits, which a double holds exactly. NaN for anything else. */
function plainValue(text: string): number {
  if (text.length === 0 || text.length > 15) return NaN;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** Full-width digits and the typographic minus as ASCII. Unicode's own folding would turn 3² into 32. */
export function asciiDigits(text: string): string {
  return text.replace(/[０-９．，－]/g, (wide) => wide.normalize("NFKC")).replace(/[−–]/g, "-");
}

const GROUPED = /^[1-9]\d{0,2}(?:(?:[.,'’_]|[ \u00A0\u2009\u202F]+)\d{3})+$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;
/** From here on a spreadsheet shows a rounded 1.23457E+11, and saves what it shows. */
const FIRST_ROUNDED_LENGTH = 12;
/** MATLAB prints 123456 as 1.2346e+05, and R and numpy do the like with a few digits more. */
const PRINTED_DIGITS = 5;

/** An unsigned numeral times 10^decimals, if that is whole. `mark` says which of . and , is the decimal mark. */
export function scaledValue(
  numeral: string,
  mark: DecimalMark,
  decimals: number,
): bigint | "malformed" | "fraction" | "rounded" | "long" {
  if (numeral.length > 2 * READ_LIMITS.digits) return "long";
  const [, mantissa, exponent = "0"] = /^([^eE]*)(?:[eE]([-+]?\d+))?$/.exec(numeral) ?? [];
  const [whole, fraction = "", extra] = mantissa?.split(mark) ?? [];
  if (whole === undefined || extra !== undefined || whole + fraction === "") return "malformed";
  if (!/^\d*$/.test(fraction) || !(/^\d*$/.test(whole) || GROUPED.test(whole))) return "malformed";

  const digits = (whole.replace(/\D/g, "") + fraction).replace(/^0+/, "");
  if (digits === "") return 0n;
  const padding = Number(exponent) - fraction.length;
  if (digits.length + padding > READ_LIMITS.digits) return "long";
  const precise = digits.replace(/0+$/, "").length;
  if (padding > 0 && precise >= (digits.length + padding >= FIRST_ROUNDED_LENGTH ? 2 : PRINTED_DIGITS)) {
    return "rounded";
  }
  const shift = padding + decimals;
  if (shift >= 0) return BigInt(digits + "0".repeat(shift));
  return /[1-9]/.test(digits.slice(shift)) ? "fraction" : BigInt(digits.slice(0, shift));
}

export const ROUNDED =
  "has probably been rounded. Write out all its digits (in a spreadsheet, format the cells as Text).";

/** A positive integer, or the objection. Files with semicolons come from locales that swap . and , around. */
export function parseInteger(text: string, delimiter = ","): bigint | Objection {
  const small = plainValue(text);
  if (small > 0) return BigInt(small);
  if (text.length <= READ_LIMITS.digits && /^[1-9]\d*$/.test(text)) return BigInt(text);
  const value = unusualInteger(asciiDigits(text.trim()), delimiter);
  return typeof value === "bigint" ? value : `${describeValue(text)} ${value}`;
}

function unusualInteger(text: string, delimiter: string): bigint | string {
  if (/^\d+ +\d/.test(text)) return "has a space in it. Remove the space, or put a separator there.";
  if (text.length > 2 * READ_LIMITS.digits && /^\d+$/.test(text)) return `has ${pastLimit("digits")}`;
  if (/…|\.\.|\\[lc]?dots/.test(text)) return "is not a number. Write out every integer.";
  if (/^\d+:\d*$/.test(text)) return "is not a number. Write out every integer of a range or a count.";
  if (/^(?=.*\p{N})\d*(?:(?:\^|\*\*?|[x×·])\d*|[⁰¹²³⁴-⁹]+)$/u.test(text))
    return "is not a number. Write out a power in digits, and a repeated integer each time.";
  if (!looksNumeric(text)) return "is not a number.";
  const numeral = text.replace(/^[-+]|n$/g, "");

  const [, head, mark, tail] = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(numeral) ?? [];
  const thousands = delimiter === ";" ? tail !== "000" : mark === ",";
  if (mark && !thousands) {
    const decimal = `${head}.${tail}`.replace(/\.?0*$/, "");
    return `could mean ${decimal} or ${head}${tail}. Write it without the "${mark}".`;
  }
  const marks: DecimalMark[] = mark === "." ? [","] : [".", ","];
  const value = marks.map((each) => scaledValue(numeral, each, 0)).find((each) => each !== "malformed");
  if (value === undefined) return "is not a number.";
  if (value === "fraction") return "is not a whole number.";
  if (value === "rounded") return ROUNDED;
  if (value === "long") return `has ${pastLimit("digits")}`;
  return value > 0n && !text.startsWith("-") ? value : "is not positive: every integer must be at least 1.";
}

/**
 * In `1,200, 300` or `5,1,050` a comma may part two integers or group thousands.
 * Gives the offset of such a doubtful number in a comma-separated list, with the objection.
 */
export function doubtfulComma(list: string): { offset: number; objection: Objection } | undefined {
  const spacedElsewhere = /\d(?:, +| +)\d/.test(list) && !/\d,(?!\d{3}(?!\d))\d/.test(list);
  const padded = /^\D*0|,0\d?(?!\d)/.test(list);
  if (!spacedElsewhere && padded) return undefined;
  const found = (
    spacedElsewhere ? /(?<![\w.])\d{1,3},\d{3}(?!\d)/ : /(?<![\w.])[1-9]\d{0,2},0\d\d(?!\d)/
  ).exec(list);
  if (!found) return undefined;
  const [text] = found;
  return {
    offset: found.index,
    objection: `"${text}" could be one integer or two. Write ${text.replace(",", "")} or ${text.replace(",", ", ")}.`,
  };
}
