import { describeValue } from "../../core/errors";
import { withoutFormulaGuard } from "../csv";
import { pastLimit } from "../limits";
import { type DecimalMark, type Objection, ROUNDED, asciiDigits, scaledValue } from "../numerals";

/** An amount of money taken apart. What its . and , mean is decided for the whole file. */
export interface Amount {
  readonly text: string;
  readonly negative: boolean;
  readonly numeral: string;
  readonly currency?: string;
}

const CURRENCY = /[A-Z]{0,2}\p{Sc}|(?<!\p{L})(?:[A-Z]{3}|kr\.?|zł|Kč|Ft|Fr\.?|Rs\.?)(?!\p{L})/u;
const NUMERAL = /^[.,]?\d(?:[\d.,'’ \u00A0\u2009\u202F]*\d)?(?:[eE][-+]?\d+)?$/;

/** Reads -12.50, $12.50, 12,50 €, (12.50) and 12.50-. Gives undefined for anything that is not an amount. */
export function splitAmount(text: string): Amount | undefined {
  const plain = asciiDigits(withoutFormulaGuard(text));
  const currency = CURRENCY.exec(plain)?.[0];
  const signed = plain.replace(CURRENCY, " ").trim();
  // The accounting format shows zero as a dash after the currency sign.
  if (currency && signed === "-") return { text, negative: false, numeral: "0", currency };
  const [, bracketed, leading, trailing] = /^\((.*)\)$|^-(.*)$|^(.*)-$/.exec(signed) ?? [];
  const minus = bracketed ?? leading ?? trailing;
  const numeral = (minus ?? signed.replace(/^\+/, "")).trim();
  return NUMERAL.test(numeral) ? { text, negative: minus !== undefined, numeral, currency } : undefined;
}

/** The decimal mark that a numeral gives away. 12,50 and 1.200.000 do; 12 and 1.200 do not. */
export function decimalMarkOf({ numeral }: Amount): DecimalMark | undefined {
  const marks = numeral.match(/[.,]/g) as DecimalMark[] | null;
  if (!marks || /^[1-9]\d{0,2}[.,]\d{3}$/.test(numeral)) return undefined;
  const last = marks[marks.length - 1];
  if (marks.length > 1 && marks[0] === last) return last === "." ? "," : ".";
  return last;
}

export function toCents(amount: Amount, mark: DecimalMark | undefined, decimals: number): bigint | Objection {
  const { text, negative, numeral } = amount;
  const shown = describeValue(text);
  if (!mark && /[.,]/.test(numeral)) {
    return `${shown} could have a decimal mark or a thousands separator. Write it with two decimals.`;
  }
  const cents = scaledValue(numeral, mark ?? ".", decimals);
  if (cents === "malformed") return `${shown} is not an amount.`;
  if (cents === "fraction") return `${shown} is not a whole number of cents. Round it to two decimals.`;
  if (cents === "rounded") return `${shown} ${ROUNDED}`;
  if (cents === "long") return `${shown} has ${pastLimit("digits")}`;
  return negative ? -cents : cents;
}
