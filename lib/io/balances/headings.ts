// What the headings of a ledger say about who pays. A heading whose sign is not known is a question.
import { describeValue } from "../../core/errors";
import { type Row, type Table, cellError } from "../table";

/** How the user answers that question. */
export interface SignOptions {
  /** The heading of the column whose positive amounts a person must pay, or that names who must pay. */
  readonly pays?: string;
  /** The heading of the column whose positive amounts a person must get, or that names who must get them. */
  readonly receives?: string;
}

const CURRENCY = String.raw`(?:\p{Sc}|cents|euros?|dollars|usd|eur|gbp|chf|cad|aud|nzd|jpy|cny|inr|brl|mxn|sek|nok|dkk|pln|czk)`;
const UNIT = new RegExp(
  String.raw`(?:^|[ _])(?:in[ _])?${CURRENCY}$|[([](?:in )?(?:${CURRENCY}| )[)\]]$`,
  "iu",
);

/**
 * A heading without its unit, as in "Balance (EUR)" or "amount in $". Any other remark may change the sign.
 * A Markdown table has lost its dollar signs by now, and gives "Balance ( )".
 */
export function bareHeading(cell: string): string {
  const bare = cell
    .replace(UNIT, "")
    .replace(/[\s_:]+/g, " ")
    .trim()
    .toLowerCase();
  return bare === "" && cell !== "" ? "amount" : bare;
}

export const NAME_HEADER = /^(?:names?|person|people|who|member|participant|friend|user)$/;
export const BALANCE_HEADER = /^(?:(?:net|final|total) )?(?:balance|net|saldo|solde)s?$|^net amount$/;
/** These say no more than no heading does, so the amounts under them are balances. */
export const AMOUNT_HEADER = /^(?:amounts?|value|betrag|montant|importe|importo|bedrag)$/;
/** Words that give a direction to the amounts beside them. */
export const OWING =
  /\b(?:owes?|owed|owing|debts?|debtors?|borrowers?|debits?|dr|pays?|payers?|paid|spent)\b/i;
const KNOWN_PAIRS = [
  { pays: /^(?:fair )?share$/, receives: /^paid$/ },
  { pays: /^(?:debtor|borrower)$/, receives: /^(?:creditor|lender)$/ },
];

/** The columns of those who pay and of those who receive, each −1 if there is none. */
export function signedColumns(
  header: Row,
  options: SignOptions,
): { pays: number; receives: number } | undefined {
  const bare = header.cells.map(bareHeading);
  const called = (name: string | undefined): number =>
    name === undefined
      ? -1
      : header.cells.findIndex(
          (cell, at) => cell === name || (cell !== "" && bare[at] === name.toLowerCase()),
        );
  const [pays, receives] = [options.pays, options.receives].map(called);
  if (options.pays !== undefined || options.receives !== undefined) {
    const complete =
      pays < 0 === (options.pays === undefined) && receives < 0 === (options.receives === undefined);
    return complete && pays !== receives ? { pays, receives } : undefined;
  }
  if (bare.some((heading) => BALANCE_HEADER.test(heading))) return undefined;
  return KNOWN_PAIRS.map((pair) => ({
    pays: bare.findIndex((heading) => pair.pays.test(heading)),
    receives: bare.findIndex((heading) => pair.receives.test(heading)),
  })).find((columns) => columns.pays >= 0 && columns.receives >= 0);
}

export function signQuestion(table: Table, header: Row, columns: readonly number[]): Error {
  const [first, second] = columns.map((column) => describeValue(header.cells[column]));
  const cause =
    second === undefined
      ? `${first} may not be a balance. Must a person with a positive amount pay it, or get it? Say which, with --pays ${first} or --receives ${first}`
      : `which of ${first} and ${second} is for those who must pay, and which for those who must get the money? Say so, as with --pays ${first} --receives ${second}`;
  return cellError(table, header, columns[0], `${cause} (in code, { pays } and { receives }).`);
}
