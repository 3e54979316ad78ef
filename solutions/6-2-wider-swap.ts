import { range } from "mcip-kit";

export function myWiderSwap(sets: number[][], packing: number[]): number[] | undefined {
  // BEGIN SOLUTION
  const weight = (chosen: number[]): number =>
    chosen.reduce((total, set) => total + (sets[set].length === 3 ? 2 : 1), 0);
  const apart = (one: number, other: number): boolean =>
    !sets[one].some((each) => sets[other].includes(each));
  /** The heaviest packing of these few sets: either the first is left out, or all that meet it are. */
  function heaviest([first, ...rest]: number[]): number[] {
    if (first === undefined) return [];
    const [without, taking] = [heaviest(rest), [first, ...heaviest(rest.filter((set) => apart(set, first)))]];
    return weight(taking) > weight(without) ? taking : without;
  }
  const blockers = sets.map((_, set) => packing.filter((old) => !apart(set, old)));
  const choices = [[], ...packing.flatMap((one, at) => packing.slice(at).map((other) => [one, other]))];
  for (const dropped of choices) {
    const freed = range(sets.length).filter((set) => blockers[set].every((old) => dropped.includes(old)));
    const next = [...packing.filter((old) => !dropped.includes(old)), ...heaviest(freed)];
    if (weight(next) > weight(packing)) return next;
  }
  return undefined;
  // END SOLUTION
}

// BEGIN CHECKS
import { type Objection, type Random, callCheck, defineExercise } from "mcip-kit";

type Input = [sets: number[][], packing: number[]];

function weightOf(sets: number[][], packing: number[]): number {
  return packing.reduce((total, set) => total + 5 - sets[set].length, 0);
}

function isPacking(sets: number[][], packing: number[]): boolean {
  const elements = packing.flatMap((set) => sets[set]);
  return new Set(elements).size === elements.length;
}

/** Tries every way to bring in more sets, so long as they push out no more than `most`. */
function improved([sets, packing]: Input, most: number, entering: number[] = []): number[] | undefined {
  const kept = packing.filter((old) => isPacking(sets, [old, ...entering]));
  if (kept.length < packing.length - most) return undefined;
  if (weightOf(sets, [...kept, ...entering]) > weightOf(sets, packing)) return [...kept, ...entering];
  for (let set = (entering.at(-1) ?? -1) + 1; set < sets.length; set++) {
    if (packing.includes(set) || !isPacking(sets, [...entering, set])) continue;
    const found = improved([sets, packing], most, [...entering, set]);
    if (found) return found;
  }
  return undefined;
}

/** The packing's sets have the sizes `old`, and every other set meets those of them that `meets` names. */
function gadget(old: number[], ...others: [size: number, ...meets: number[]][]): Input {
  const unused = old.map((size, set) => range(size).map((at) => 4 * set + at));
  const packed = unused.map((set) => [...set]);
  const entering = others.map(([size, ...meets], index) =>
    range(size).map((at) => (at < meets.length ? unused[meets[at]].pop()! : 20 + 4 * index + at)),
  );
  return [[...packed, ...entering], range(old.length)];
}

const ONE_OUT = [
  gadget([3], [3, 0], [4, 0]),
  gadget([4], [4, 0], [4, 0]),
  gadget([3], [4, 0], [4, 0], [4, 0]),
  gadget([3], [3]),
  gadget([], [4]),
];
const TWO_OUT = [
  gadget([3, 3], [3, 0], [3, 0, 1], [3, 1]),
  gadget([4, 4], [4, 0], [4, 0, 1], [4, 1]),
  gadget([3, 3], [4, 0], [4, 0], [4, 0, 1], [4, 1], [4, 1]),
  gadget([3, 4], [3, 0, 1], [3, 0, 1]),
  // The first of the three that enter is a decoy, which shuts out the other two.
  [
    [
      [0, 1, 2],
      [3, 4, 5, 6],
      [0, 3, 7],
      [0, 4, 8],
      [1, 3, 9],
    ],
    [0, 1],
  ] as Input,
];
/** Five fours can replace the two threes. Whichever four enters first, a decoy three fits that shuts out three others. */
const DECOYS: Input = [
  [
    [0, 1, 2],
    [3, 4, 5],
    [0, 6, 7, 8],
    [1, 9, 10, 11],
    [2, 3, 12, 13],
    [4, 14, 15, 16],
    [5, 17, 18, 19],
    [0, 1, 4],
    [1, 2, 5],
    [0, 2, 4],
  ],
  [0, 1],
];
const STUCK = [
  gadget([3, 3, 3], [3, 0], [3, 0, 1], [3, 1, 2], [3, 2]),
  gadget([3], [4, 0], [4, 0]),
  gadget([4, 4], [3, 0, 1]),
];

/** Gadgets side by side, with the sets and their elements in any order. */
function joined(...gadgets: Input[]) {
  return (random: Random): Input => {
    const all = gadgets.flatMap(([sets, packing], index) =>
      sets.map((set, at) => ({
        set: set.map((element) => 100 * index + element),
        packed: packing.includes(at),
      })),
    );
    const names = random.shuffled([...new Set(all.flatMap(({ set }) => set))]);
    const mixed = random.shuffled(all);
    return [
      mixed.map(({ set }) => set.map((element) => names.indexOf(element)).sort((a, b) => a - b)),
      random.shuffled(range(mixed.length).filter((at) => mixed[at].packed)),
    ];
  };
}

function judge(next: number[] | undefined, ...[sets, packing]: Input): Objection {
  if (!next) {
    const found = improved([sets, packing], 2);
    return found && `A swap leads to the packing [${found.join(", ")}].`;
  }
  if (next.some((set) => sets[set] === undefined)) return "These are not all positions in the list of sets.";
  if (!isPacking(sets, next)) return "Two of these sets share an element.";
  const [before, after] = [packing, next].map((each) => weightOf(sets, each));
  if (after <= before) return `The weight was ${before}, and this packing's is ${after}.`;
  const dropped = packing.filter((set) => !next.includes(set));
  if (dropped.length > 2) return `This drops ${dropped.length} sets, but a swap may drop only two.`;
}

const swapping = { call: "myWiderSwap", returns: { optional: ["number"] }, judge } as const;

export default defineExercise({
  id: "wider-swap",
  chapter: 6,
  kind: "implement",
  title: "A wider move",
  difficulty: "hard",
  statement: String.raw`
Each of \`sets\` is a list of 3 or 4 elements, worth 2 or 1. A *packing* is a list of positions in \`sets\` whose sets have no
element in common. The paper's three moves drop at most one set, and never bring in a four for it.

Write a move that looks further: drop *at most two* sets of the packing, add any number of any size, and end up heavier.
Return the new packing, or \`undefined\` if there is no such move. The first points need 10 sets. For the last, cope with 30,
which is too many to try every packing.
`,
  hints: [
    "Try each choice of none, one or two sets to drop. Which sets then fit with all that stay?",
    "Few do, so you can afford their heaviest packing: either take the first of them or leave it, and recurse.",
    "Taking the threes first is not always heaviest. Compare the result with the weight that you started from.",
  ],
  checks: [
    callCheck({
      ...swapping,
      title: "Finds the moves that drop at most one set",
      points: 1,
      generate: [...ONE_OUT.map((each) => joined(each)), joined(ONE_OUT[0], STUCK[1]), joined(STUCK[1])],
      cases: 7,
    }),
    callCheck({
      ...swapping,
      title: "Finds those that drop two, and none that drop three",
      points: 2,
      generate: [
        ...TWO_OUT.map((each) => joined(each, STUCK[2])),
        joined(DECOYS),
        joined(STUCK[0]),
        joined(TWO_OUT[4]),
      ],
      cases: 16,
    }),
    callCheck({
      ...swapping,
      title: "Copes with 30 sets",
      points: 1,
      generate: [joined(...STUCK, ...STUCK), joined(...STUCK, STUCK[0], STUCK[1], TWO_OUT[2])],
      cases: 2,
    }),
  ],
});
