import { describe, expect, test } from "vitest";
import { readBalances } from "../../lib/io";

describe("readBalances reads 1234.50 and -1234.50 from", () => {
  test.each([
    "A,1234.5\nB,-1234.50",
    "A 1234.50\nB −1234.50",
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
  ["Café,5\nCafe\u0301,-5", "already has a balance"],
  ["name,owes\nA,5\nB,-5", '"owes" may not be a balance'],
  ["name,balance", "there are no balances"],
])("readBalances(%j) says %s", (text, message) => expect(() => readBalances(text)).toThrow(message));
