// Inputs that the statements allow, drawn without the checks' own generators. A mutant that is right on all of
// them is taken not to have changed its behaviour. Small values make coincidences, and so edge cases, common.
import * as kit from "../../lib";

const { range } = kit;
const seed = (random) => random.integer(0, 1e9);

function planted(random, most, k = 2) {
  const sizes = range(k).map(() => random.integer(1, most));
  const parts = Math.max(...sizes) + random.integer(0, most);
  return kit.plantedPartition({ sizes, parts, maxValue: random.pick([1, 3, 9, 99]), seed: seed(random) });
}
const pair = (most) => (random) => planted(random, most).multisets;
const many = (most, k) => (random) => [planted(random, most, random.integer(2, k)).multisets];
const letters = (random, from, count) => range(count).map(() => random.pick([...from]));

function packing(random) {
  const drawn = range(random.integer(1, 8)).map(() =>
    random.shuffled(range(11)).slice(0, random.integer(3, 4)),
  );
  const sets = [...new Map(drawn.map((set) => [String(set.sort()), set])).values()];
  const apart = (a, b) => !sets[a].some((element) => sets[b].includes(element));
  const kept = random
    .shuffled(range(sets.length))
    .reduce((found, set) => (found.every((other) => apart(set, other)) ? [...found, set] : found), []);
  return [sets, kept.slice(random.pick([0, 0, 1]))];
}

function triples(random) {
  const sizes = range(3).map(() => random.integer(2, 3));
  const drawn = kit.randomTriples({
    sizes,
    count: Math.max(...sizes) + random.integer(0, 1),
    seed: seed(random),
  });
  return {
    sizes,
    drawn,
    reduction: kit.reduceTriples(drawn),
    matching: kit.maximumMatching(drawn).slice(random.integer(0, 1)),
  };
}

export const WIDE_INPUTS = {
  "assign-parts": (random) =>
    [...pair(4)(random)].map((multiset, side) =>
      side ? multiset : multiset.slice(random.pick([0, 0, multiset.length > 1 ? 1 : 0])),
    ),
  "string-partition"(random) {
    const text = letters(random, "aabc", random.integer(1, 6));
    return [text.join(""), random.shuffled(text).join("")];
  },
  "block-lengths": (random) => [
    random.shuffled([..."aa", ...letters(random, "a", random.integer(0, 12)), ..."xyz"]).join(""),
  ],
  greedy: pair(5),
  "equal-first": pair(5),
  "parts-from-links"(random) {
    const [S, T] = pair(5)(random);
    const links = kit.greedy(S, T, { rule: "random", seed: seed(random) }).parts.map(({ from }) => from);
    return [random.pick([S, random.shuffled(S)]), T, random.shuffled(links)];
  },
  "smallest-related-pair": pair(5),
  "exchange-step"(random) {
    const multisets = pair(4)(random).map((multiset) => random.shuffled([...multiset, 2n]));
    const { groups } = kit.cipToRmp(kit.greedy(multisets));
    return [...multisets, groups, ...multisets.map((multiset) => multiset.indexOf(2n))];
  },
  "set-partition": (random) => [range(random.integer(1, 6)).map(() => random.bigint(1n, 6n))],
  "map-f"(random) {
    const { sizes, drawn } = triples(random);
    return [sizes, drawn.map((triple) => triple.map((name) => Number(name.slice(1))))];
  },
  "map-g"(random) {
    const { reduction, matching } = triples(random);
    const { multisets, parts } = kit.matchingToCip(reduction, matching);
    return [{ multisets, parts }, reduction.elements.length];
  },
  "matching-to-parts"(random) {
    const { reduction, drawn, matching } = triples(random);
    return [...reduction.multisets, matching.map((triple) => drawn.map(String).indexOf(String(triple)))];
  },
  "packing-by-mcip"(random) {
    const sets = random
      .shuffled(range(15))
      .slice(0, random.integer(1, 5))
      .map((bits) => range(4).filter((at) => ((bits + 1) >> at) & 1));
    const used = [...new Set(sets.flat())];
    return [sets.map((set) => set.map((element) => used.indexOf(element))), used.length];
  },
  "basic-sets": pair(5),
  "packing-move": packing,
  "wider-swap": packing,
  "packing-floor": pair(4),
  "five-fourths": pair(6),
  "k-greedy": many(4, 5),
  "figure-four": many(4, 4),
  "aligned-joints": many(4, 4),
  "best-pairing": many(3, 5),
  "exact-solver": pair(4),
  "table-witness"(random) {
    const [S, T] = pair(3)(random);
    const values = [...S, ...T.map((value) => -value)];
    const best = [0];
    for (let subset = 1; subset < 2 ** values.length; subset++) {
      const members = range(values.length).filter((at) => (subset >> at) & 1);
      const isGroup = kit.sum(members.map((at) => values[at])) === 0n;
      best[subset] = Math.max(...members.map((at) => best[subset - 2 ** at])) + Number(isGroup);
    }
    return [S, T, best];
  },
  "settle-debts"(random) {
    const [debts, credits] = pair(3)(random);
    return [random.shuffled([...debts.map((debt) => -debt), ...credits, 0n])];
  },
};
