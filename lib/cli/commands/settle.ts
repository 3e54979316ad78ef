import type { Command } from "commander";
import { type Balance, type Settlement, formatCents, settleDebts } from "../../applications/settle-debts";
import { printable } from "../../core/errors";
import { sum } from "../../core/integers";
import { type BalanceOptions, readNotedBalances } from "../../io/balances/read-balances";
import { addFileOptions, fromFileOrStdin } from "../input";
import { type LimitFlags, addLimitOptions, warnIfStopped } from "../limits";
import { printJson } from "../output";
import { runSearch } from "../progress";
import { sayRead } from "../what-was-read";

interface SettleFlags extends BalanceOptions, LimitFlags {
  readonly absorbRounding?: boolean;
  readonly json?: boolean;
}

const EXAMPLE = `
The file has a name and an amount on each line, or is Splitwise's export. Someone
with a positive amount gets money. Several rows for one person are added up.

Example:
  mcip settle trip.csv
  mcip settle trip.xlsx --pays debit --receives credit --absorb-rounding`;

export function register(program: Command): void {
  const command = program
    .command("settle")
    .description("Settle a group's debts in the fewest transfers.")
    .argument("<file>", "the balances, or - to read them from stdin")
    .option("--pays <column>", "the column of what each person must pay, or of who must pay")
    .option("--receives <column>", "the column of what each person must get, or of who must get it")
    .option("--currency <code>", "which currency to settle, if the file has several")
    .option("--absorb-rounding", "change the largest balances by a cent each, if they don't add up to zero")
    .option("--json", "print one JSON value");
  addFileOptions(addLimitOptions(command)).addHelpText("after", EXAMPLE).action(run);
}

async function run(file: string, flags: SettleFlags): Promise<void> {
  const { absorbRounding, timeLimit, memoryLimit } = flags;
  const { balances, method, notes } = await fromFileOrStdin(file, (bytes) => readNotedBalances(bytes, flags));
  sayRead([summaryOf(balances), ...method].join(" "), notes, flags);
  const settlement = runSearch((onProgress) =>
    settleDebts(balances, { absorbRounding, timeLimit, memoryLimit, onProgress }),
  );
  const { transfers, optimal, lowerBound, stopped, absorbed, solution } = settlement;
  if (flags.json) {
    printJson({
      transfers,
      optimal,
      lowerBound,
      stopped,
      absorbed,
      read: { balances, notes: [...method, ...notes] },
    });
  } else console.log(settlementText(settlement));
  if (solution) warnIfStopped(solution, flags);
}

function summaryOf(balances: readonly Balance[]): string {
  const [debts, credits] = [-1n, 1n].map((sign) =>
    balances.map(({ cents }) => cents * sign).filter((cents) => cents > 0n),
  );
  const [owing, owed] = [debts, credits].map((amounts) => formatCents(sum(amounts)));
  const count = `${balances.length} balance${balances.length === 1 ? "" : "s"}`;
  return `Read ${count}: ${debts.length} to pay ${owing}, and ${credits.length} to get ${owed}.`;
}

function settlementText({ transfers, optimal, lowerBound, absorbed, balances }: Settlement): string {
  const settled = new Map(balances.map(({ name, cents }) => [name, cents]));
  const rounding = absorbed.map(({ name, cents }) => {
    const after = settled.get(name)!;
    return `Rounding: the balance of ${printable(name)} is taken as ${formatCents(after)}, not ${formatCents(after - cents)}.`;
  });
  if (transfers.length === 0) return [...rounding, "Nobody owes anything."].join("\n");
  const count = `${transfers.length} transfer${transfers.length === 1 ? "" : "s"}`;
  const verdict = optimal
    ? `${count}, proven to be the fewest.`
    : `${count}. At least ${lowerBound} are needed.`;
  const payments = transfers.map(
    ({ from, to, cents }) => `  ${printable(from)} pays ${printable(to)} ${formatCents(cents)}`,
  );
  return [...rounding, verdict, "", ...payments].join("\n");
}
