// Right answers by other methods than the solutions', among them the slowest that each statement allows, with the
// points that it promises them. They may use the helpers of heuristics.ts.
type HonestAnswer = [method: string, points: number | "all", source: string];

const ORDERS =
  "const orders = (list) => (list.length ? list.flatMap((first, at) => orders(list.toSpliced(at, 1)).map((rest) => [first, ...rest])) : [[]]);";
const EVERY_PICK = `function everyPick(S, T) {
  let best;
  const parts = [];
  (function go() {
    if (S.every((value) => value === 0n) && (!best || parts.length < best.length)) best = [...parts];
    for (let i = 0; i < S.length; i++) for (let j = 0; j < T.length; j++) {
      if (!S[i] || !T[j]) continue;
      const value = S[i] < T[j] ? S[i] : T[j];
      S[i] -= value; T[j] -= value; parts.push({ value, from: [i, j] });
      go();
      S[i] += value; T[j] += value; parts.pop();
    }
  })();
  return best;
}`;
const SLOW_G = "joined(S, T, parts.map(({ from }) => from))";

// prettier-ignore
export const HONEST_ANSWERS: Record<string, HonestAnswer[]> = {
  "count-partitions": [
    ["remembers its recursion", "all", `const known = new Map();
    function myPartitionCount(n, most = n) {
      if (n <= 0 || most === 0) return n === 0 ? 1n : 0n;
      const key = n + "," + most;
      if (!known.has(key)) known.set(key, myPartitionCount(n - most, most) + myPartitionCount(n, most - 1));
      return known.get(key);
    }`],
    ["sums over the largest part", "all", `const known = [];
    function myPartitionCount(n, most = n) {
      if (n === 0) return 1n;
      if (known[400 * n + most] !== undefined) return known[400 * n + most];
      let count = 0n;
      for (let part = Math.min(n, most); part > 0; part--) count += myPartitionCount(n - part, part);
      return (known[400 * n + most] = count);
    }`],
    ["goes through them one by one", 1, "function myPartitionCount(n, most = n) { let count = n ? 0 : 1; for (let part = Math.min(n, most); part > 0; part--) count += myPartitionCount(n - part, part); return count; }"],
  ],
  "assign-parts": [
    ["tries every assignment", "all", `function myAssignment(parts, multiset, owners = []) {
      if (owners.length === parts.length)
        return multiset.every((value, at) => sum(parts.filter((_, part) => owners[part] === at)) === value) ? owners : undefined;
      for (const at of multiset.keys()) {
        const found = myAssignment(parts, multiset, [...owners, at]);
        if (found) return found;
      }
    }`],
  ],
  verifier: [
    ["adds up each integer's parts by itself", "all", "const myVerifier = (rows, parts) => parts.every(({ value, from }) => value > 0n && from.every((at, side) => rows[side][at])) && rows.every((row, side) => row.every((value, at) => value === sum(parts.filter(({ from }) => from[side] === at).map((part) => part.value))));"],
  ],
  "string-partition": [
    ["tries every cut of both", "all", `const cuts = (text) => text === "" ? [[]] : range(text.length).flatMap((at) => cuts(text.slice(at + 1)).map((rest) => [text.slice(0, at + 1), ...rest]));
    const key = (pieces) => [...pieces].sort().join();
    const myCommonPieces = (a, b) => cuts(a).sort((x, y) => x.length - y.length).find((x) => cuts(b).some((y) => key(x) === key(y)));`],
  ],
  "strings-for-multisets": [
    ["uses Greek letters, and parks them in front", "all", 'const spell = (row, own, other, guards) => guards[0] + other + guards[1] + row.map((value) => "a".repeat(Number(value))).reduce((text, streak, at) => text + own[at - 1] + streak); const myStrings = (S, T) => { const [x, y] = ["αβγδε".slice(0, S.length - 1), "12345".slice(0, T.length - 1)]; return [spell(S, x, y, "()"), spell(T, y, x, ")(")]; };'],
  ],
  "equal-first": [
    ["ranks every pair", "all", "const myEqualFirst = (S, T) => cut(S, T, (s, t) => least(positions(s).flatMap((i) => positions(t).map((j) => [i, j])).filter(([i, j]) => s[i] && t[j]).reverse(), ([i, j]) => (s[i] === t[j] ? -(10n ** 30n) : -s[i] - t[j])));"],
  ],
  "parts-from-links": [
    ["weighs what hangs from each link", "all", `function myPartValues(S, T, links) {
      const surplus = ([s, t]) => total(S, s) - total(T, t);
      const values = links.map(([i], at) => surplus(joined(S, T, links.toSpliced(at, 1)).find(([s]) => s.includes(i))));
      return joined(S, T, links).some(surplus) || values.some((value) => value <= 0n) ? null : values;
    }`],
  ],
  "smallest-related-pair": [
    ["matches subsets, largest first", "all", `const falling = (side) => range(2 ** side.length).slice(1).map((bits) => range(side.length).filter((at) => bits >> at & 1)).sort((a, b) => b.length - a.length);
    function mySmallestRelated(S, T) {
      const ofT = new Map(falling(T).map((t) => [sum(t.map((at) => T[at])), t]));
      return falling(S).map((s) => [s, ofT.get(sum(s.map((at) => S[at])))]).filter(([, t]) => t).sort((a, b) => a.flat().length - b.flat().length)[0];
    }`],
    ["tries every pair of selections", 2, "function mySmallestRelated(S, T) { let best; for (const s of subsets(positions(S)).slice(1)) for (const t of subsets(positions(T))) if (total(S, s) === total(T, t) && (!best || s.length + t.length < best.flat().length)) best = [s, t]; return best; }"],
  ],
  "exchange-step": [
    ["takes the complement", "all", "function mySetAside(S, T, groups, i, j) { const kept = [...groups.filter(([s, t]) => !s.includes(i) && !t.includes(j)), [[i], [j]]]; return [...kept, [S, T].map((row, side) => positions(row).filter((at) => !kept.some((group) => group[side].includes(at))))].filter(([s]) => s.length); }"],
  ],
  "set-partition": [
    ["doubles everything, with the halves first", "all", "function myEqualHalf(x) { const { parts } = referenceMcip([[sum(x), sum(x)], x.map((value) => 2n * value)]); if (parts.length === x.length) return parts.filter(({ from }) => from[0]).map(({ from }) => from[1]); }"],
    ["sorts, and skips the obvious", "all", "function myEqualHalf(x) { const half = sum(x) / 2n, order = positions(x).sort((a, b) => ascending(x[b], x[a])); if (sum(x) % 2n || x[order[0]] > half) return; if (x[order[0]] === half) return [order[0]]; const { parts } = referenceMcip(order.map((at) => Number(x[at])), [half, half], { timeLimit: 5 }); if (parts.length === x.length) return parts.filter(({ from }) => !from[1]).map(({ from }) => order[from[0]]); }"],
  ],
  "matching-to-parts": [
    ["steers greedy", "all", "const myMatchingParts = (S, T, matched) => cut(S, T, (s, t) => { const i = matched.find((at) => s[at]); return i === undefined ? largestFirst(s, t) : [i, t.findIndex((value) => value & s[i])]; });"],
  ],
  "packing-by-mcip": [
    ["uses base 1000, and finds components by itself", "all", `function myLargestPacking(sets, count) { const powers = range(count).map((at) => 1000n ** BigInt(count - at)), S = sets.map((set) => total(powers, set)), T = [...powers, sum(S) - sum(powers)]; if (!T[count]) return positions(sets); const { parts } = solve([S, T]); return ${SLOW_G}.filter(([, t]) => !t.includes(count)).flatMap(([s]) => s); }`],
  ],
  "basic-sets": [
    ["goes by the definition", "all", "const myBasicSets = (S, T) => related(S, T).filter(([s, t]) => [3, 4].includes(s.length + t.length) && related(s.map((i) => S[i]), t.map((j) => T[j])).length === 1);"],
  ],
  "wider-swap": [
    ["tries every packing", 3, "function myWiderSwap(sets, packing) { for (let bits = 0; bits < 2 ** sets.length; bits++) { const next = positions(sets).filter((set) => (bits >> set) & 1); if (disjoint(sets, next) && weight(sets, next) > weight(sets, packing) && packing.filter((set) => !next.includes(set)).length <= 2) return next; } }"],
    ["tries every subset of the sets that are freed", "all", "function myWiderSwap(sets, packing) { for (const out of [[], ...packing.flatMap((a) => packing.filter((b) => a <= b).map((b) => [a, b]))]) { const kept = packing.filter((set) => !out.includes(set)); const used = new Set(kept.flatMap((set) => sets[set])); for (const added of subsets(positions(sets).filter((set) => !sets[set].some((each) => used.has(each))))) if (weight(sets, [...kept, ...added]) > weight(sets, packing) && disjoint(sets, added)) return [...kept, ...added]; } }"],
  ],
  "packing-floor": [
    ["tries every choice of sets", "all", "function myPackingFloor(S, T) { const { common, rest } = removeCommonIntegers(S, T), count = rest.flat().length, sets = count ? packingCollection(selectedValues([S, T], rest)) : []; const weight = Math.max(...subsets(sets).map((chosen) => packed(chosen).reduce((all, set) => all + 5 - set.flat().length, 0))); return { weight, floor: Math.ceil(common.length + (4 * count - weight) / 5) }; }"],
  ],
  "aligned-joints": [
    ["tries every order of every row", 2, `${ORDERS} function myAlignedOrders(rows) { const [A, B, C] = rows.map((row) => orders(positions(row)).map((order) => [order, range(row.length - 1).map((at) => total(row, order.slice(0, at + 1)))])); for (const a of A) for (const b of B) for (const c of C) if (a[1].some((joint) => b[1].includes(joint) && c[1].includes(joint))) return [a[0], b[0], c[0]]; }`],
    ["looks each sum up in lists", "all", "function myAlignedOrders(rows) { const all = rows.map((row) => subsets(positions(row)).slice(1, -1)), sums = all.map((each, side) => each.map((subset) => total(rows[side], subset))), joint = sums[0].find((value) => sums.every((each) => each.includes(value))); return joint && rows.map((row, side) => [...new Set([...all[side][sums[side].indexOf(joint)], ...positions(row)])]); }"],
  ],
  "best-pairing": [
    ["cuts every pair of every pairing afresh", "all", `const pairings = ([first, ...rest]) => (rest.length ? rest.flatMap((other, at) => pairings(rest.toSpliced(at, 1)).map((pairs) => [[first, other], ...pairs])) : [[]]);
      function myBestPairs(rows) {
        const cost = (pairs) => pairs.reduce((all, [i, j]) => all + (rows[j] ? fiveFourths([rows[i], rows[j]]).parts : rows[i]).length, 0);
        return least(pairings(range(rows.length + (rows.length % 2))).map((pairs) => [pairs, cost(pairs)]), ([, each]) => each)[0].filter(([, j]) => rows[j]);
      }`],
  ],
  "table-witness": [
    ["ignores the table, and tries every sequence of picks", 2, `${EVERY_PICK} function myGroupsFromTable(S, T) { const parts = everyPick(S, T); return ${SLOW_G}; }`],
    ["walks down to the largest entry", "all", "function myGroupsFromTable(S, T, best) { const values = [...S, ...T.map((value) => -value)], groups = []; let left = positions(values), group = []; while (left.length) { const bits = left.reduce((all, at) => all + 2 ** at, 0), last = least(left, (at) => -best[bits - 2 ** at]); group.push(last); left = left.filter((at) => at !== last); if (total(values, group) === 0n) groups.push(group), (group = []); } return groups.map((each) => [each.filter((at) => at < S.length), each.filter((at) => at >= S.length).map((at) => at - S.length)]); }"],
  ],
  "settle-debts": [
    ["tries every sequence of payments", "all", `${EVERY_PICK} const myTransfers = (balances) => everyPick(...[-1n, 1n].map((sign) => balances.map((cents) => (sign * cents > 0n ? sign * cents : 0n)))).map(({ value, from: [payer, payee] }) => ({ payer, payee, cents: value }));`],
  ],

  "block-lengths": [
    ["splits at the other letters", "all", 'const myStreakLengths = (text) => text.split(new RegExp("[^" + least([...text], (letter) => -text.split(letter).length) + "]")).map((run) => run.length).filter(Boolean).sort();'],
  ],
  greedy: [
    ["recurses from the end", "all", `function myGreedy(S, T) {
      const [i, j] = [S, T].map((side) => side.findLastIndex((value) => value > 0n));
      if (i < 0) return [];
      const value = S[i] < T[j] ? S[i] : T[j];
      S[i] -= value; T[j] -= value;
      return [...myGreedy(S, T), { value, from: [i, j] }];
    }`],
  ],
  components: [["merges lists", "all", `const myComponents = (S, T, parts) => ${SLOW_G};`]],
  "cip-and-rmp": [
    ["uses no helper", "all", `const myGroupsFromParts = ({ multisets: [S, T], parts }) => ${SLOW_G}; const myPartsFromGroups = ({ multisets: [S, T], groups }) => cut(S, T, inOrders(groups.flatMap(([s]) => s), groups.flatMap(([, t]) => t)));`],
  ],
  "map-f": [
    ["puts e first", "all", "function myMapF([x, y, z], triples) { const T = range(x + y + z).map((at) => 4n << BigInt(2 * at)), S = triples.map(([i, j, k]) => T[i - 1] + T[x + j - 1] + T[x + y + k - 1]); return { S, T: [sum(S) - sum(T), ...T].filter(Boolean) }; }"],
  ],
  "map-g": [["merges lists", "all", `const myMapG = ({ multisets: [S, T], parts }, count) => ${SLOW_G}.filter(([, t]) => !t.includes(count)).flatMap(([s]) => s);`]],
  "packing-move": [
    ["tries every packing", "all", 'function myPackingMove(sets, packing) { const sizes = (a, b) => a.filter((set) => !b.includes(set)).map((set) => sets[set].length).join(""); return subsets(positions(sets)).find((next) => disjoint(sets, next) && [">3", ">4", "4>3", "3>33"].includes(sizes(packing, next) + ">" + sizes(next, packing))); }'],
  ],
  "five-fourths": [
    ["orders the integers for one greedy", "all", "function myFiveFourths(S, T) { const { common, rest } = removeCommonIntegers(S, T), packing = rest[0].length && approximateSetPacking(selectedValues([S, T], rest)); const order = (side) => [...common.map(({ from }) => from[side]), ...(packing ? [...packing.sets, packing.rest] : []).flatMap((set) => set[side].map((at) => rest[side][at]))]; return cut(S, T, inOrders(order(0), order(1))); }"],
  ],
  "k-greedy": [
    ["cuts all the rows at once", "all", "function myKGreedy(rows) { if (sum(rows[0]) === 0n) return []; const from = rows.map(largest), value = least(from.map((at, side) => rows[side][at]), (each) => each); from.forEach((at, side) => (rows[side][at] -= value)); return [{ value, from }, ...myKGreedy(rows)]; }"],
  ],
  "figure-four": [
    ["cuts all the rows at once", "all", "function myFigureFour(rows) { if (sum(rows[0]) === 0n) return []; const common = rows[0].find((value) => value && rows.every((row) => row.includes(value))), from = rows.map((row) => (common ? row.lastIndexOf(common) : largest(row))), value = least(from.map((at, side) => rows[side][at]), (each) => each); from.forEach((at, side) => (rows[side][at] -= value)); return [{ value, from }, ...myFigureFour(rows)]; }"],
  ],
  "exact-solver": [
    ["recurses on groups", "all", `function best(values) {
      let groups = values.length ? [values] : [];
      for (let bits = 1; bits < 2 ** values.length - 1; bits += 2) {
        const group = values.filter((_, at) => bits >> at & 1);
        if (sum(group.map((item) => item.value)) !== 0n) continue;
        const rest = best(values.filter((item) => !group.includes(item)));
        if (rest.length >= groups.length) groups = [group, ...rest];
      }
      return groups;
    }
    function myExactSolver(S, T) {
      const values = [S, T].flatMap((multiset, side) => multiset.map((value, at) => ({ value: side ? -value : value, side, at })));
      const groups = best(values).map((group) => [0, 1].map((side) => group.filter((item) => item.side === side).map(({ at }) => at)));
      return rmpToCip({ multisets: [S, T], groups }).parts;
    }`],
    ["tries every sequence of picks", 3, `${EVERY_PICK} const myExactSolver = everyPick;`],
    ["tries every subset of every subset", "all", `function myExactSolver(S, T) {
      const totals = [...S, ...T.map((value) => -value)].reduce((found, value) => found.concat(found.map((each) => each + value)), [0n]), best = [[]];
      for (let all = 1; all < totals.length; all++)
        for (let group = all; group; group = (group - 1) & all)
          if (totals[group] === 0n && best[all ^ group] && best[all ^ group].length >= (best[all]?.length ?? 0)) best[all] = [...best[all ^ group], group];
      const groups = best.at(-1).map((bits) => [positions(S).filter((i) => (bits >> i) & 1), positions(T).filter((j) => (bits >> (j + S.length)) & 1)]);
      return rmpToCip({ multisets: [S, T], groups }).parts;
    }`],
  ],
};
