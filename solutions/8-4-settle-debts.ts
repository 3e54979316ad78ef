import { range, referenceMcip } from "mcip-kit";

export function myTransfers(balances: bigint[]): { payer: number; payee: number; cents: bigint }[] {
  // BEGIN SOLUTION
  const debtors = range(balances.length).filter((person) => balances[person] < 0n);
  const creditors = range(balances.length).filter((person) => balances[person] > 0n);
  if (debtors.length === 0) return [];
  const debts = debtors.map((person) => -balances[person]);
  const credits = creditors.map((person) => balances[person]);
  return referenceMcip(debts, credits).parts.map(({ value, from: [i, j] }) => ({
    payer: debtors[i],
    payee: creditors[j],
    cents: value,
  }));
  // END SOLUTION
}

// BEGIN CHECKS
import {
  type Objection,
  type Random,
  callCheck,
  defineExercise,
  greedy,
  sampleGroups,
  sampleInstance,
  solve,
} from "mcip-kit";

type Transfer = { payer: number; payee: number; cents: bigint };

function balancesWith(zeros: bigint[]) {
  return (random: Random, size: number): [bigint[]] => {
    const [debts, credits] = sampleInstance(random, size, { maxValue: 900n });
    return [random.shuffled([...debts.map((debt) => -debt), ...credits, ...zeros])];
  };
}

/** Two sets of people who can settle among themselves, whom no pick of the largest or the smallest brings together. */
function twoCircles(random: Random): [bigint[]] {
  for (;;) {
    const pair = random.shuffled(
      sampleGroups(
        random,
        [
          [1, 2],
          [2, 2],
        ],
        9999,
      ),
    );
    const rules = ["in-order", "largest", "smallest", "largest-smallest", "closest"] as const;
    if (rules.some((rule) => greedy(pair, { rule }).parts.length < 6)) continue;
    return [random.shuffled([...pair[0].map((debt) => -debt), ...pair[1]])];
  }
}

function unsettled(transfers: Transfer[], balances: bigint[]): Objection {
  const left = [...balances];
  for (const { payer, payee, cents } of transfers) {
    if (left[payer] === undefined || left[payee] === undefined)
      return `There is a transfer from ${payer} to ${payee}, but the people are 0 to ${left.length - 1}.`;
    if (cents <= 0n) return `A transfer must be of at least one cent, and one is of ${cents}.`;
    left[payer] += cents;
    left[payee] -= cents;
  }
  const person = left.findIndex((balance) => balance !== 0n);
  if (person >= 0) return `Person ${person} ends with a balance of ${left[person]}.`;
}

function tooMany(transfers: Transfer[], balances: bigint[]): Objection {
  const [debts, credits] = [-1n, 1n].map((sign) =>
    balances.map((cents) => sign * cents).filter((cents) => cents > 0n),
  );
  const fewest = solve(debts, credits).parts.length;
  if (transfers.length > fewest) return `That is ${transfers.length} transfers, but ${fewest} are enough.`;
}

const settling = {
  call: "myTransfers",
  returns: [{ payer: "number", payee: "number", cents: "bigint" }],
  sizes: [1, 3],
  cases: 6,
  steps: 3_000_000,
} as const;

export default defineExercise({
  id: "settle-debts",
  chapter: 8,
  kind: "implement",
  title: "Settle up in the fewest transfers",
  difficulty: "medium",
  statement: String.raw`
After a trip, person $i$ has a balance of \`balances[i]\` cents: positive if they are owed money, negative if they owe it,
and possibly 0. The balances add up to 0. Return transfers that bring every balance to 0, and as few as possible.

This is MCIP in disguise, so you need no search of your own: \`referenceMcip(S, T)\` returns a minimum common partition
\`{ parts }\`. There are at most 7 people.
`,
  hints: [
    "Let S be the debts and T the credits, both as positive integers. What is a part?",
    "A part's `from` holds positions in S and T, so remember which person each position stands for.",
    "0 cannot be in a multiset, and a multiset cannot be empty.",
  ],
  checks: [
    callCheck({
      ...settling,
      title: "Settles every balance",
      points: 1,
      generate: balancesWith([]),
      judge: unsettled,
    }),
    callCheck({
      ...settling,
      title: "Uses the fewest transfers",
      points: 1,
      examples: [[[-700n, 500n, 400n, -300n, 300n, -200n]], [[-3n, 6n, -4n, 2n, -3n, 2n]]],
      generate: [balancesWith([]), twoCircles],
      judge: (transfers, balances) => unsettled(transfers, balances) ?? tooMany(transfers, balances),
    }),
    callCheck({
      ...settling,
      title: "Handles people who are square already",
      points: 1,
      examples: [[[0n, 0n]], [[1n, 0n, -1n]]],
      generate: balancesWith([0n]),
      judge: unsettled,
    }),
  ],
});
