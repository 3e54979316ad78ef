import { range } from "mcip-kit";

export function myPackingMove(sets: number[][], packing: number[]): number[] | undefined {
  // BEGIN SOLUTION
  const fits = (set: number, others: number[]): boolean =>
    others.every((other) => !sets[other].some((element) => sets[set].includes(element)));
  const free = range(sets.length).find((set) => fits(set, packing));
  if (free !== undefined) return [...packing, free];

  for (const old of packing) {
    const others = packing.filter((set) => set !== old);
    const threes = range(sets.length).filter((set) => sets[set].length === 3 && fits(set, others));
    for (const first of threes) {
      if (sets[old].length === 4) return [...others, first];
      const second = threes.find((set) => fits(set, [first]));
      if (second !== undefined) return [...others, first, second];
    }
  }
  return undefined;
  // END SOLUTION
}

// BEGIN CHECKS
import { type Objection, type Random, callCheck, defineExercise } from "mcip-kit";

/** A move is known by the sizes of the sets that leave and of those that enter. */
const [ADD_THREE, ADD_FOUR, FOUR_TO_THREE, THREE_TO_TWO] = ["→3", "→4", "4→3", "3→33"];

function isPacking(sets: number[][], packing: number[]): boolean {
  const elements = packing.flatMap((set) => sets[set]);
  return new Set(elements).size === elements.length;
}

function moveBetween(sets: number[][], before: number[], after: number[]): string {
  const sizes = (from: number[], not: number[]): string =>
    from.flatMap((set) => (not.includes(set) ? [] : [sets[set].length])).join("");
  return `${sizes(before, after)}→${sizes(after, before)}`;
}

/** Every packing that is one move away. */
function neighbours(sets: number[][], packing: number[]): number[][] {
  const unused = range(sets.length).filter((set) => !packing.includes(set));
  const threes = unused.filter((set) => sets[set].length === 3);
  const pairs = threes.flatMap((a) => threes.filter((b) => a < b).map((b) => [a, b]));
  const swaps = packing.flatMap((old) =>
    (sets[old].length === 4 ? threes.map((set) => [set]) : pairs).map((added) => [
      ...packing.filter((set) => set !== old),
      ...added,
    ]),
  );
  return [...unused.map((set) => [...packing, set]), ...swaps].filter((next) => isPacking(sets, next));
}

/** Draws a packing that only these moves can improve or, one time in three, one that is stuck. */
function needing(...moves: string[]) {
  return (random: Random, size: number): [number[][], number[]] => {
    const stuck = random.fraction() < 1 / 3;
    for (;;) {
      const elements = range(size + 5);
      const drawn = range(size).map(() =>
        random
          .shuffled(elements)
          .slice(0, random.pick([3, 3, 4]))
          .sort((a, b) => a - b),
      );
      const sets = [...new Map(drawn.map((set) => [String(set), set])).values()];
      const packing: number[] = [];
      for (const set of random.shuffled(range(sets.length)))
        if (isPacking(sets, [...packing, set])) packing.push(set);
      if (!stuck && moves.includes(ADD_THREE)) packing.pop();
      const possible = neighbours(sets, packing).map((next) => moveBetween(sets, packing, next));
      const wanted = possible.length > 0 && possible.every((move) => moves.includes(move));
      if (stuck ? possible.length === 0 : wanted) return [sets, packing];
    }
  };
}

function judge(next: number[] | undefined, sets: number[][], packing: number[]): Objection {
  const possible = neighbours(sets, packing);
  if (!next) return possible[0] && `A move leads to the packing [${possible[0].join(", ")}].`;
  if (next.some((set) => sets[set] === undefined)) return "These are not all positions in the list of sets.";
  if (!isPacking(sets, next)) return "Two of these sets share an element.";
  if (possible.length === 0) return "None of the three moves applies here, so the answer is undefined.";
  if (![ADD_THREE, ADD_FOUR, FOUR_TO_THREE, THREE_TO_TWO].includes(moveBetween(sets, packing, next))) {
    return "This is a packing, but it is not exactly one of the three moves away.";
  }
}

const moving = {
  call: "myPackingMove",
  returns: { optional: ["number"] },
  sizes: [3, 7],
  cases: 10,
  judge,
} as const;

export default defineExercise({
  id: "packing-move",
  replacedBy: "wider-swap",
  chapter: 6,
  kind: "implement",
  title: "One step of the local search",
  difficulty: "hard",
  statement: String.raw`
Each of \`sets\` is a list of 3 or 4 elements. A *packing* is a list of positions in \`sets\` whose sets have no
element in common. A set of size 3 is worth 2 and one of size 4 is worth 1, so each of these moves gains:

- add a set;
- replace one set of size 4 by one of size 3;
- replace one set of size 3 by two of size 3.

Make any one move whose result is still a packing, and return that packing. If there is no such move, return
\`undefined\`.
`,
  hints: [
    "Write `fits(set, others)` first: whether a set shares no element with any of the others.",
    "For the two replacements, take each set out in turn, and list the sets of size 3 that then fit.",
    "The two new sets must also fit with each other. And position 0 is a position: compare with undefined.",
  ],
  checks: [
    callCheck({ ...moving, title: "Adds a set", points: 1, generate: needing(ADD_THREE, ADD_FOUR) }),
    callCheck({
      ...moving,
      title: "Replaces a four by a three",
      points: 1,
      generate: needing(FOUR_TO_THREE),
    }),
    callCheck({
      ...moving,
      title: "Replaces a three by two threes",
      points: 2,
      generate: needing(THREE_TO_TWO),
    }),
  ],
});
