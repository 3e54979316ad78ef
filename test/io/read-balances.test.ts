import { describe, expect, test } from "vitest";
import { readBalances } from "../../lib/io";
import { readNotedBalances } from "../../lib/io/balances/read-balances";
import { collectWarnings } from "./warnings";
import { workbook } from "./workbooks";

collectWarnings();

describe("readBalances reads 1234.50 and -1234.50 from", () => {
  test.each([
    "A,1234.5\nB,-1234.50",
    "A 1234.50\nB −1234.50",
    "sep=,\nname,amount,memo\nA,1234.50,taxi\nB,-1234.50,re: taxi",
    "A: 1234,50 €\nB: -1234,50 €",
    "Our trip\nA = $1,234.50\nB = -$1,234.50",
    "A $ 1234.50\nB -1234.50 $",
    'Name,Balance\nA,"$1,234.50"\nB,"($1,234.50)"\nTotal,$ -',
    "Reise 2024;\n\nName;Betrag\nA;1.234,50 EUR\nB;1.234,50- EUR",
    "A\tCHF 1'234.50\nB\tCHF -1'234.50",
    "A;1 234,50\nB;(1\u00A0234,50)",
    "Exported,2024\npaid,balance,name\n9,1234.50,A\n0,-1.2345E+03,B",
    "name,balance\n,(EUR)\nA,+1234.50\nB,-1234.500",
    '{"A": 1234.5, "B": "-1,234.50"}',
  ])("%j", (text) => {
    expect(readBalances(text)).toEqual([
      { name: "A", cents: 123450n },
      { name: "B", cents: -123450n },
    ]);
  });
});

test.each([
  ["A,0.29\nB,90071992547409.93", [29n, 9007199254740993n]],
  ["A;1.200\nB;-0,50", [120000n, -50n]],
  ['A,"1,200"\nB,-1200', [120000n, -120000n]],
  ["Café,5\nCafe\u0301,-2\nB,-3", [300n, -300n]],
  ["Student 17 3\nStudent 18 -3", [300n, -300n]],
])("readBalances(%j) is exact", (text, cents) => {
  expect(readBalances(text).map((balance) => balance.cents)).toEqual(cents);
});

test.each([
  [
    "A;1.200\nB;-1.200",
    'Line 1, column 3 (cell B1): "1.200" could have a decimal mark or a thousands separator',
  ],
  ["A;1,50\nB;-1.50", "have different decimal marks"],
  ["A,$5\nB,-5 €", "have different currencies"],
  ["A,3.33\nB,-3.333", '"-3.333" is not a whole number of cents'],
  ["A,12,50\nB,-12,50", "there is more here than a name and an amount"],
  ["name,balance\nA,12,50", "(cell C2): there is more here"],
  ["A 12,50\nB -12,50", "Put a colon after each name"],
  ["A,5\nB,5 DR", '"5 DR" is not an amount'],
  ["A,5\nB,(-5)", '"(-5)" is not an amount'],
  ["name,balance\nA,n/a\nB,0", '(cell B2): "n/a" is not an amount'],
  ["name,balance\nA,\nB,0", '"A" has no balance'],
  ["name,balance\n,5", "this balance has no name"],
  ["name,owes\nA,5\nB,-5", '"owes" may not be a balance'],
  ["name,balance", "there are no balances"],
])("readBalances(%j) says %s", (text, message) => expect(() => readBalances(text)).toThrow(message));

const SPLITWISE = `Date,Description,Category,Cost,Currency,Ann,Bo,Cy

2024-03-01,"Dinner, day 1",Dining out,30.00,USD,20.00,-10.00,-10.00
2024-03-02,Taxi,Taxi,8.00,USD,-4.00,4.00,0.00
2024-03-03,Cy paid Ann,Payment,5.00,USD,-5.00,0.00,5.00

2024-03-04,Total balance, , ,USD,11.00,-6.00,-5.00
`;
const TWO_CURRENCIES = `${SPLITWISE}2024-03-03,Tea,Other,2.00,EUR,1.00,-1.00,0.00\n`;

// prettier-ignore
test.each([
  [SPLITWISE, {}],
  [SPLITWISE.replace("Date,Description,Category,Cost,Currency", "Datum,Beschreibung,Kategorie,Kosten,Währung"), {}],
  [SPLITWISE.replace(/.*Total.*/, ""), {}],
  [TWO_CURRENCIES, { currency: "usd" }],
  ["Ann: 20\nBo: -10\nCy: -5\nAnn: -9\nBo: 4", {}],
  ["date,description,person,amount\n2024-03-01,Dinner,Ann,20\n2024-03-01,Dinner,Bo,-6\n2024-03-02,Taxi,Cy,-5\n2024-03-02,Taxi,Ann,-9", {}],
  ["name,to pay\nAnn,-11\nBo,6\nCy,5", { pays: "to pay" }],
  ["name,Gets back (EUR)\nAnn,11\nBo,-6\nCy,-5", { receives: "gets back" }],
  ["name,debit,credit\nAnn,9,20\nBo,6,\nCy,5,\nTotal,20,20", { pays: "debit", receives: "credit" }],
  ["name,paid,share\nAnn,20,9\nBo,0,6\nCy,1,6", {}],
  ["from,to,amount\nAnn,Bo,1\nBo,Ann,7\nCy,Ann,5", { pays: "from", receives: "to" }],
  ["debtor,creditor,amount\nAnn,Bo,1\nBo,Ann,7\nCy,Ann,5", {}],
  ["description,Wer,amount\nDinner,Ann,11\nDinner,Bo,-6\nTaxi,Cy,-5", {}],
  ["name,cents\nAnn,1100\nBo,-600\nCy,-500", {}],
  ['[{"name":"Ann","cents":"1100"},{"name":"Bo","cents":-600},{"name":"Cy","balance":"-5.00"}]', {}],
  ["| name | balance |\n|---|--:|\n| Ann | $11.00 |\n| Bo | -$6.00 |\n| Cy | -$5.00 |", {}],
  ["  name  balance\n0  Ann     11.0\n1   Bo     -6.0\n2   Cy     -5.0", {}],
  ['"","name","balance"\n"1","Ann",11\n"2","Bo",-6\n"3","Cy",-5', {}],
  [workbook({ Notes: [["Our trip"]], Debts: [["name", "balance"], ["Ann", 0.1 * 110], ["Bo", -6], ["Cy", -5]] }), {}],
])("Ann gets 11, Bo pays 6 and Cy pays 5 in ledger %#", (input, options) => {
  expect(readBalances(input, options).map(({ name, cents }) => `${name} ${cents}`).join()).toBe("Ann 1100,Bo -600,Cy -500");
});

test.each([
  ...[
    "to pay",
    "debit",
    "credit",
    "balance due",
    "net debt",
    "amount owed",
    "balance (owes)",
    "Schulden",
    "x",
  ].map((heading) => [`name,${heading}\nA,5\nB,-5`, `--pays "${heading}" or --receives "${heading}"`]),
  ["Ann owes 5\nBo owes -5", "Write a debt as A: -5"],
  ["Wer;zahlt\nA;5\nB;-5", '--pays "zahlt"'],
  ["name to pay\nA 5\nB -5", '--pays "to pay"'],
  ["To pay:\nA: 5\nB: -5", "--pays"],
  ["name,debit,credit\nA,5,\nB,,5", '--pays "debit" --receives "credit"'],
  ["from,to,amount\nA,B,5", '--pays "from" --receives "to"'],
  ["payer,payee,amount\nA,B,5\nB,C,-5", '--pays "payer" --receives "payee"'],
  ["name,amount,balance\nA,5,5\nA,1,6\nB,-6,-6", '--receives "amount"'],
  ["name,type,amount\nA,debit,5\nB,credit,5", "the sign must be in the amount"],
  [TWO_CURRENCIES, "in USD and EUR. Settle one at a time"],
  [SPLITWISE.replace("-4.00,4.00", "-3.00,3.00"), 'the rows add up to 12.00 for "Ann"'],
])("readBalances(%j) asks: %s", (text, message) => expect(() => readBalances(text)).toThrow(message));

test("an answer that names no column is refused", () => {
  expect(() => readBalances("name,owes\nA,5\nB,-5", { pays: "debt" })).toThrow(
    'The columns are "name", "owes"',
  );
});

describe("the words beside a neutral column of amounts", () => {
  const cents = (text, options) => readBalances(text, options).map(({ name, cents }) => `${name} ${cents}`);

  test.each([
    "debtor,amount\nA,1\nB,-1",
    "who owes,amount\nA,1\nB,-1",
    "name,amount,type\nA,1,debit\nB,-1,credit",
  ])("raise the question of the sign in %j", (text) => {
    expect(() => readBalances(text)).toThrow('--pays "amount"');
    expect(cents(text, { pays: "amount" })).toEqual(["A -100", "B 100"]);
  });

  test("raise none where they agree with the sign", () => {
    expect(cents("name,amount,type\nA,-1,debit\nB,1,credit")).toEqual(["A -100", "B 100"]);
    expect(cents("| Name | Balance ($) |\n|--|--|\n| A | -1 |\n| B | 1 |")).toEqual(["A -100", "B 100"]);
  });

  test("may be in any language, so the sense that was taken is said", () => {
    expect(readNotedBalances("Schulden\nA: 1\nB: -1").method).toEqual([expect.stringContaining("positive")]);
  });

  test("keep currencies apart", () => {
    const text = "name,amount,currency\nA,1,USD\nB,-1,USD\nA,-2,EUR\nB,2,EUR";
    expect(() => readBalances(text)).toThrow("USD and EUR");
    expect(() => readBalances("amount,currency\n1,USD\n-1,USD")).toThrow("has no name");
    expect(cents(text, { currency: "eur" })).toEqual(["A -200", "B 200"]);
  });

  test("may say who owes whom", () => {
    expect(cents("A owes B 10\nB owes C 4")).toEqual(["A -1000", "B 600", "C 400"]);
  });
});
