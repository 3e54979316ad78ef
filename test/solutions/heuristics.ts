// What a clever student tries in place of the method. Each is often right, and must still lose marks.

const COMMON = `
const shuffled = (list) => list.map((item) => [Math.random(), item]).sort((a, b) => a[0] - b[0]).map(([, item]) => item);
const subsets = (list) => list.reduce((found, item) => found.concat(found.map((each) => [...each, item])), [[]]);
const least = (list, cost) => list.reduce((best, item) => (cost(item) < cost(best) ? item : best));
const total = (values, positions) => sum(positions.map((at) => values[at]));
const positions = (list) => range(list.length);
const largest = (left) => left.indexOf(left.reduce((a, b) => (a > b ? a : b)));
function cut(S, T, pick) {
  const [s, t, parts] = [[...S], [...T], []];
  while (s.some((value) => value > 0n)) {
    const [i, j] = pick(s, t), value = s[i] < t[j] ? s[i] : t[j];
    parts.push({ value, from: [i, j] }); s[i] -= value; t[j] -= value;
  }
  return parts;
}
const inOrders = (p, q) => (s, t) => [p.find((i) => s[i] > 0n), q.find((j) => t[j] > 0n)];
const inOrder = (S, T) => cut(S, T, inOrders(positions(S), positions(T)));
const largestFirst = (s, t) => [largest(s), largest(t)];
function equalFirst(s, t) {
  const i = s.findIndex((value) => value > 0n && t.includes(value));
  return i < 0 ? largestFirst(s, t) : [i, t.indexOf(s[i])];
}
const restarts = (S, T, tries) =>
  least(range(tries).map(() => cut(S, T, inOrders(shuffled(positions(S)), shuffled(positions(T))))), (parts) => parts.length);
const related = (S, T) => {
  const ofT = new Map();
  for (const t of subsets(positions(T)).slice(1)) ofT.set(total(T, t), [...(ofT.get(total(T, t)) ?? []), t]);
  return subsets(positions(S)).flatMap((s) => (ofT.get(total(S, s)) ?? []).map((t) => [s, t]));
};
const apart = (a, b) => a.every((side, at) => !side.some((each) => b[at].includes(each)));
const packed = (sets) => sets.reduce((kept, set) => (kept.every((other) => apart(set, other)) ? [...kept, set] : kept), []);
const smallestFirst = (S, T) => packed(related(S, T).sort((a, b) => a.flat().length - b.flat().length));
const joined = (S, T, links) => links.reduce((groups, [i, j]) => {
  const met = groups.filter(([s, t]) => s.includes(i) || t.includes(j));
  return [...groups.filter((group) => !met.includes(group)), [0, 1].map((side) => met.flatMap((group) => group[side]))];
}, [...positions(S).map((i) => [[i], []]), ...positions(T).map((j) => [[], [j]])]);
const disjoint = (sets, chosen) => new Set(chosen.flatMap((set) => sets[set])).size === chosen.flatMap((set) => sets[set]).length;
const weight = (sets, chosen) => chosen.reduce((all, set) => all + 5 - sets[set].length, 0);
`;

/** An answer that may use the helpers above. */
export const withHelpers = (source: string) => COMMON + source;

const fitting = (order: string, choose: string) => `function fit(parts, multiset, order) {
    const room = [...multiset], owners = [];
    for (const part of order) {
      const open = positions(room).filter((at) => room[at] >= parts[part]);
      if (open.length === 0) return;
      room[(owners[part] = ${choose})] -= parts[part];
    }
    if (room.every((free) => free === 0n)) return owners;
  }
  const myAssignment = (parts, multiset) => ${order}.map((order) => fit(parts, multiset, order)).find(Boolean);`;
const FALLING = "[positions(parts).sort((a, b) => ascending(parts[b], parts[a]))]";

const longestPiece = (starts: string) => `function myCommonPieces(a, b) {
    for (let length = a.length; length > 0; length--) for (const at of ${starts}) {
      const piece = a.slice(at, at + length);
      if (piece.length === length && !piece.includes("|") && b.includes(piece))
        return [piece, ...myCommonPieces(a.slice(0, at) + "|" + a.slice(at + length), b.replace(piece, "|"))];
    }
    return [];
  }`;

const settling = (method: string) => `function myTransfers(balances) {
    const [debtors, creditors] = [-1n, 1n].map((sign) => positions(balances).filter((at) => sign * balances[at] > 0n));
    const [S, T] = [debtors.map((at) => -balances[at]), creditors.map((at) => balances[at])];
    return ${method}.map(({ value, from: [i, j] }) => ({ payer: debtors[i], payee: creditors[j], cents: value }));
  }`;

const OWN_HALF = "subsets(positions(x)).find((half) => 2n * total(x, half) === sum(x))";
const OWN_PACKING =
  "least(subsets(positions(sets)).filter((each) => disjoint(sets, each)), (each) => -each.length)";

const flooring = (packing: string) => `function myPackingFloor(S, T) {
    const { common, rest } = removeCommonIntegers(S, T), count = rest.flat().length;
    const sets = count ? packingCollection(selectedValues([S, T], rest)) : [];
    const weight = ${packing}.reduce((all, set) => all + 5 - set.flat().length, 0);
    return { weight, floor: common.length + Math.ceil((4 * count - weight) / 5) };
  }`;

const PAIR_COSTS = `const costs = (rows) => rows.map((A, i) => rows.map((B, j) => (i < j ? fiveFourths(A, B).parts.length - A.length - B.length : 0)));
  const cheapestFirst = (cost, open) => {
    if (open.length < 2) return [];
    const pair = least(open.flatMap((i) => open.filter((j) => i < j).map((j) => [i, j])), ([i, j]) => cost[i][j]);
    return [pair, ...cheapestFirst(cost, open.filter((at) => !pair.includes(at)))];
  };`;

// prettier-ignore
export const HEURISTICS: Record<string, Record<string, string>> = {
  "count-partitions": {
    "rounds Hardy and Ramanujan's formula": "const myPartitionCount = (n) => BigInt(Math.round(Math.exp(Math.PI * Math.sqrt((2 * n) / 3)) / (4 * n * Math.sqrt(3))));",
    "has a table that ends too soon": "const ways = [1n, ...Array(319).fill(0n)]; for (let p = 1; p < 320; p++) for (let n = p; n < 320; n++) ways[n] += ways[n - p]; const myPartitionCount = (n) => ways[n];",
  },
  "assign-parts": {
    "takes the first fit, largest part first": fitting(FALLING, "open[0]"),
    "takes the tightest fit": fitting(FALLING, "least(open, (at) => room[at])"),
    "takes the loosest fit": fitting(FALLING, "least(open, (at) => -room[at])"),
    "tries random orders": fitting("range(200).map(() => shuffled(positions(parts)))", "open[0]"),
  },
  verifier: {
    "counts positions from the end too": "const myVerifier = (rows, parts) => parts.every(({ value, from }) => value > 0n && from.every((at, side) => rows[side].at(at))) && rows.every((row, side) => row.every((value, at) => value === sum(parts.filter(({ from }) => (from[side] + row.length) % row.length === at).map((part) => part.value))));",
    "adds up in floating point": "const myVerifier = (rows, parts) => parts.every(({ value, from }) => value > 0n && from.every((at, side) => rows[side][at])) && rows.every((row, side) => row.every((value, at) => Number(value) === Number(sum(parts.filter(({ from }) => from[side] === at).map((part) => part.value)))));",
  },
  "string-partition": {
    "takes the longest common piece": longestPiece("positions(a)"),
    "takes the longest common piece, from the right": longestPiece("positions(a).reverse()"),
  },
  "strings-for-multisets": {
    "uses the same separators in both": 'const myStrings = (...rows) => rows.map((row) => [..."bcdefg"].map((gap, at) => "a".repeat(Number(row[at] ?? 0n)) + gap).join(""));',
    "parks the separators with no guard": 'const spell = (row, own, other) => [...own].map((gap, at) => "a".repeat(Number(row[at] ?? 0n)) + gap).join("") + other; const myStrings = (S, T) => [spell(S, "bcdefg", "uvwxyz"), spell(T, "uvwxyz", "bcdefg")];',
  },
  "equal-first": {
    "is the notebook's greedy": "const myEqualFirst = inOrder;",
    "sorts once": "const falling = (row) => positions(row).sort((a, b) => ascending(row[b], row[a])); const myEqualFirst = (S, T) => cut(S, T, inOrders(falling(S), falling(T)));",
    "looks for equal integers only at the start": "const myEqualFirst = (S, T) => cut(S, T, (s, t) => { const [i, j] = equalFirst(s, t); return s[i] === S[i] && t[j] === T[j] ? [i, j] : largestFirst(s, t); });",
  },
  "parts-from-links": {
    "cuts along the links in order": "function myPartValues(S, T, links) { const values = links.map(([i, j]) => { const value = S[i] < T[j] ? S[i] : T[j]; S[i] -= value; T[j] -= value; return value; }); if (sum(S) === 0n && !values.includes(0n)) return values; }",
    "starts with the smallest end": "function myPartValues(S, T, links) { const values = []; const end = (at) => (S[links[at][0]] < T[links[at][1]] ? S[links[at][0]] : T[links[at][1]]); for (const _ of links) { const at = least(positions(links).filter((each) => !(each in values)), end); values[at] = end(at); S[links[at][0]] -= values[at]; T[links[at][1]] -= values[at]; } if (sum(S) === 0n && !values.includes(0n)) return values; }",
  },
  "smallest-related-pair": {
    "keeps one subset of T for each sum": "function mySmallestRelated(S, T) { const ofT = new Map(subsets(positions(T)).slice(1).map((t) => [total(T, t), t])); return least(subsets(positions(S)).map((s) => [s, ofT.get(total(S, s))]).filter(([, t]) => t), (pair) => pair.flat().length); }",
    "takes the smallest sum": "const mySmallestRelated = (S, T) => least(related(S, T), ([s]) => total(S, s));",
    "takes the fewest of S": "const mySmallestRelated = (S, T) => least(related(S, T), ([s, t]) => 20 * s.length + t.length);",
    "gives up beyond eight integers": "const mySmallestRelated = (S, T) => least([[positions(S), positions(T)], ...related(S, T).filter((pair) => pair.flat().length <= 8)], (pair) => pair.flat().length);",
  },
  "exchange-step": {
    "puts all the rest in one group": "const mySetAside = (S, T, groups, i, j) => [[[i], [j]], [positions(S).toSpliced(i, 1), positions(T).toSpliced(j, 1)]].filter(([s]) => s.length);",
    "groups the rest by greedy": "function mySetAside(S, T, groups, i, j) { const parts = cut(S, T, (s, t) => (s[i] ? [i, j] : equalFirst(s, t))); return joined(S, T, parts.map(({ from }) => from)); }",
  },
  "set-partition": {
    "fills a half greedily, both ways": "function myEqualHalf(x) { for (const sign of [1, -1]) { let room = sum(x); const half = positions(x).sort((a, b) => sign * ascending(x[b], x[a])).filter((at) => 2n * x[at] <= room && (room -= 2n * x[at], true)); if (room === 0n) return half; } }",
    "searches by itself": `const myEqualHalf = (x) => ${OWN_HALF};`,
    "calls the solver for show": `function myEqualHalf(x) { referenceMcip([1n], [1n]); return ${OWN_HALF}; }`,
    "asks the solver whether, and searches for which": `function myEqualHalf(x) { referenceMcip(x.map((value) => 2n * value), [sum(x), sum(x)]); return ${OWN_HALF}; }`,
  },
  "matching-to-parts": {
    "may take e for an element": "function myMatchingParts(S, T, matched) { const groups = matched.map((i) => [[i], positions(T).filter((j) => (S[i] & T[j]) === T[j])]), rest = [S, T].map((row, side) => positions(row).filter((at) => !groups.some((group) => group[side].includes(at)))); return rmpToCip({ multisets: [S, T], groups: rest[0].length ? [...groups, rest] : groups }).parts; }",
    "ignores the matching": "const myMatchingParts = (S, T) => cut(S, T, equalFirst);",
    "cuts the matched triples first, largest with largest": "const myMatchingParts = (S, T, matched) => cut(S, T, (s, t) => [matched.find((i) => s[i]) ?? largest(s), largest(t)]);",
  },
  "packing-by-mcip": {
    "takes the smallest sets first": "const myLargestPacking = (sets) => positions(sets).sort((a, b) => sets[a].length - sets[b].length).reduce((kept, set) => (disjoint(sets, [...kept, set]) ? [...kept, set] : kept), []);",
    "searches by itself": `const myLargestPacking = (sets) => ${OWN_PACKING};`,
    "calls the solver for show": `function myLargestPacking(sets, count) { const T = range(count).map((at) => 9n ** BigInt(at)), S = sets.map((set) => total(T, set)); solve(S, [...T, sum(S) - sum(T)].filter(Boolean)); return ${OWN_PACKING}; }`,
    "is f and g as they are": "function myLargestPacking(sets, count) { const T = range(count).map((at) => 4n ** BigInt(at + 1)), S = sets.map((set) => total(T, set)); return components(solve(S, [...T, sum(S) - sum(T)].filter(Boolean))).filter((each) => !each.positions[1].includes(count)).flatMap((each) => each.positions[0]); }",
  },
  "basic-sets": {
    "keeps every small group": "const myBasicSets = (S, T) => related(S, T).filter((set) => [3, 4].includes(set.flat().length));",
    "takes equal values for one set": "const myBasicSets = (S, T) => [...new Map(related(S, T).filter(([s, t]) => [3, 4].includes(s.length + t.length) && !s.some((i) => t.some((j) => S[i] === T[j]))).map(([s, t]) => [s.map((i) => S[i]) + '|' + t.map((j) => T[j]), [s, t]])).values()];",
  },
  "wider-swap": {
    "jumps to the best packing": "function myWiderSwap(sets, packing) { const best = least(subsets(positions(sets).slice(0, 10)).filter((each) => disjoint(sets, each)), (each) => -weight(sets, each)); if (weight(sets, best) > weight(sets, packing)) return best; }",
    "refills greedily, threes first": "const myWiderSwap = (sets, packing) => [[], ...packing.flatMap((a) => packing.map((b) => [a, b]))].map((out) => positions(sets).filter((set) => !packing.includes(set)).sort((a, b) => sets[a].length - sets[b].length).reduce((kept, set) => (disjoint(sets, [...kept, set]) ? [...kept, set] : kept), packing.filter((set) => !out.includes(set)))).find((next) => weight(sets, next) > weight(sets, packing));",
    "tries each first set, and then refills greedily": "const myWiderSwap = (sets, packing) => packing.flatMap((a) => packing.map((b) => packing.filter((set) => set !== a && set !== b))).concat([packing]).flatMap((kept) => positions(sets).map((first) => [first, ...positions(sets).sort((a, b) => sets[a].length - sets[b].length)].reduce((next, set) => (disjoint(sets, [...next, set]) ? [...next, set] : next), kept))).find((next) => weight(sets, next) > weight(sets, packing));",
    "adds at most three sets": "const myWiderSwap = (sets, packing) => positions(sets).flatMap((a) => range(a + 1).flatMap((b) => range(b + 1).map((c) => [...new Set([a, b, c])]))).map((added) => [...added, ...packing.filter((old) => added.every((set) => disjoint(sets, [set, old])))]).find((next) => disjoint(sets, next) && packing.filter((set) => !next.includes(set)).length <= 2 && weight(sets, next) > weight(sets, packing));",
  },
  "packing-floor": {
    "packs greedily, threes first": flooring("packed(sets)"),
    "packs greedily, fours first": flooring("packed(sets.toReversed())"),
    "counts every set": flooring("sets"),
  },
  "aligned-joints": {
    "trusts a sum that the first two share": "function myAlignedOrders(rows) { const [first] = related(rows[0], rows[1]), joint = total(rows[0], first[0]), starts = rows.map((row) => subsets(positions(row)).find((each) => total(row, each) === joint)); if (joint < sum(rows[0]) && starts.every(Boolean)) return rows.map((row, side) => [...new Set([...starts[side], ...positions(row)])]); }",
    "shuffles until they line up": "const myAlignedOrders = (rows) => range(300).map(() => rows.map((row) => shuffled(positions(row)))).find((orders) => orders.map((order, side) => range(order.length - 1).map((at) => total(rows[side], order.slice(0, at + 1)))).reduce((a, b) => a.filter((joint) => b.includes(joint))).length);",
  },
  "best-pairing": {
    "pairs them in order": "const myBestPairs = (rows) => range(rows.length >> 1).map((at) => [2 * at, 2 * at + 1]);",
    "takes the best pair first": `${PAIR_COSTS} const myBestPairs = (rows) => cheapestFirst(costs(rows), positions(rows));`,
    "then exchanges partners while that helps": `${PAIR_COSTS} function myBestPairs(rows) { const cost = costs(rows), of = (i, j) => cost[i][j] + cost[j][i], pairs = cheapestFirst(cost, positions(rows)); for (const _ of range(9)) for (const p of pairs) for (const q of pairs) for (const at of [0, 1]) if (p !== q && of(p[0], q[at]) + of(p[1], q[1 - at]) < of(...p) + of(...q)) [p[1], q[at]] = [q[at], p[1]]; return pairs; }`,
  },
  "table-witness": {
    "takes a smallest group first": "const myGroupsFromTable = smallestFirst;",
    "takes any subset whose entry is 1": "const myGroupsFromTable = (S, T, best) => packed(related(S, T).filter(([s, t]) => best[s.reduce((all, i) => all | (1 << i), 0) | t.reduce((all, j) => all | (1 << (j + S.length)), 0)] === 1));",
    "restarts greedy": "const myGroupsFromTable = (S, T) => joined(S, T, restarts(S, T, 500).map(({ from }) => from));",
  },
  "settle-debts": {
    "pays the largest debt to the largest credit": settling("cut(S, T, largestFirst)"),
    "settles equal amounts first": settling("cut(S, T, equalFirst)"),
    "takes the better of those and the order given": settling("least([inOrder(S, T), cut(S, T, equalFirst)], (parts) => parts.length)"),
  },

  "block-lengths": {
    "takes the longest streak's letter": 'const myStreakLengths = (text) => text.match(new RegExp(least(text.match(/(.)\\1*/g), (run) => -run.length)[0] + "+", "g")).map((run) => run.length);',
    "keeps the runs longer than 1": "const myStreakLengths = (text) => (text.match(/(.)\\1+/g) ?? []).map((run) => run.length);",
  },
  greedy: {
    "splits a part of 2": "const myGreedy = (S, T) => inOrder(S, T).flatMap((part) => (part.value === 2n ? [1n, 1n].map((value) => ({ ...part, value })) : part));",
    "gives positions in sorted copies": "const myGreedy = (S, T) => inOrder(S.toSorted(ascending), T.toSorted(ascending));",
  },
  components: {
    "splits wherever the sums agree": "const myComponents = (S, T) => joined(S, T, inOrder(S, T).map(({ from }) => from));",
    "passes labels along three times": "function myComponents(S, T, parts) { const n = S.length, labels = range(n + T.length); for (const _ of range(3)) for (const { from: [i, j] } of parts) labels[i] = labels[n + j] = Math.min(labels[i], labels[n + j]); return [...new Set(labels)].map((label) => [positions(S).filter((i) => labels[i] === label), positions(T).filter((j) => labels[n + j] === label)]); }",
    "never merges two components": "function myComponents(S, T, parts) { const found = []; for (const { from: [i, j] } of parts) { const group = found.find(([s, t]) => s.has(i) || t.has(j)) ?? found[found.push([new Set(), new Set()]) - 1]; group[0].add(i); group[1].add(j); } return found.map((group) => group.map((side) => [...side])); }",
  },
  "cip-and-rmp": {
    "regroups by greedy": "const myGroupsFromParts = ({ multisets }) => components(greedy(multisets)).map((each) => each.positions); const myPartsFromGroups = ({ multisets }) => cut(...multisets, equalFirst);",
    "makes one group": "const myGroupsFromParts = ({ multisets }) => [multisets.map(positions)]; const myPartsFromGroups = ({ multisets }) => restarts(...multisets, 200);",
  },
  "map-f": {
    "starts from 4^0": "function myMapF([x, y, z], triples) { const T = range(x + y + z).map((at) => 4n ** BigInt(at)), S = triples.map(([i, j, k]) => T[i - 1] + T[x + j - 1] + T[x + y + k - 1]); return { S, T: [...T, sum(S) - sum(T)].filter(Boolean) }; }",
    "shifts 32-bit numbers": "function myMapF([x, y, z], triples) { const T = range(x + y + z).map((at) => BigInt(4 << (2 * at))), S = triples.map(([i, j, k]) => T[i - 1] + T[x + j - 1] + T[x + y + k - 1]); return { S, T: [...T, sum(S) - sum(T)].filter(Boolean) }; }",
  },
  "map-g": {
    "finds a matching of its own": "const myMapG = ({ multisets: [S] }) => positions(S).reduce((kept, at) => (total(S, kept) & S[at] ? kept : [...kept, at]), []);",
    "keeps the triples that are cut in three": "const myMapG = ({ multisets: [S], parts }) => positions(S).filter((at) => parts.filter(({ from }) => from[0] === at).length === 3);",
  },
  "packing-move": {
    "jumps to the best packing": "function myPackingMove(sets, packing) { const best = least(subsets(positions(sets)).filter((each) => disjoint(sets, each)), (each) => -weight(sets, each)); if (weight(sets, best) > weight(sets, packing)) return best; }",
    "only adds": "const myPackingMove = (sets, packing) => positions(sets).map((set) => [...packing, set]).find((next) => disjoint(sets, next));",
  },
  "five-fourths": {
    "restarts greedy": "const myFiveFourths = (S, T) => restarts(S, T, 200);",
    "takes equal amounts first": "const myFiveFourths = (S, T) => cut(S, T, equalFirst);",
    "looks one cut ahead, and so finds the threes": "const myFiveFourths = (S, T) => cut(S, T, (s, t) => { const pairs = positions(s).flatMap((i) => positions(t).map((j) => [i, j])).filter(([i, j]) => s[i] && t[j]); return pairs.find(([i, j]) => s[i] === t[j]) ?? pairs.find(([i, j]) => t.includes(s[i] - t[j]) || s.includes(t[j] - s[i])) ?? pairs[0]; });",
  },
  "k-greedy": {
    "cuts only the first two": "const myKGreedy = (rows) => greedy(rows[0], rows[1]).parts.map(({ value, from }) => ({ value, from: rows.map((_, side) => from[side] ?? 0) }));",
    "cuts into ones": "const myKGreedy = (rows) => { const owners = rows.map((row) => row.flatMap((value, at) => range(Number(value)).map(() => at))); return owners[0].map((_, unit) => ({ value: 1n, from: owners.map((each) => each[unit]) })); };",
  },
  "figure-four": {
    "sorts, and hopes that common integers meet": "function myFigureFour(rows) { const orders = rows.map((row) => positions(row).sort((a, b) => ascending(row[b], row[a]))); return kGreedy(selectedValues(rows, orders)).parts.map(({ value, from }) => ({ value, from: from.map((at, side) => orders[side][at]) })); }",
    "moves common values to the front": "function myFigureFour(rows) { const key = (value) => (rows.every((row) => row.includes(value)) ? value : 999n), orders = rows.map((row) => positions(row).sort((a, b) => ascending(key(row[a]), key(row[b])))); return kGreedy(selectedValues(rows, orders)).parts.map(({ value, from }) => ({ value, from: from.map((at, side) => orders[side][at]) })); }",
  },
  "exact-solver": {
    "restarts greedy": "const myExactSolver = (S, T) => restarts(S, T, 3000);",
    "restarts with equal amounts first, and a generator of its own": "let state = 1; const any = (left) => { const open = positions(left).filter((at) => left[at]); return open[(state = (state * 48271) % 2147483647) % open.length]; }; const myExactSolver = (S, T) => least(range(200).map(() => cut(S, T, (s, t) => (s.some((value) => value && t.includes(value)) ? equalFirst(s, t) : [any(s), any(t)]))), (parts) => parts.length);",
    "takes equal amounts first": "const myExactSolver = (S, T) => cut(S, T, equalFirst);",
    "takes a smallest group first": "const myExactSolver = (S, T) => rmpToCip({ multisets: [S, T], groups: smallestFirst(S, T) }).parts;",
  },
};
