/**
 * Why a packing is not a local optimum of the three moves of §4, or undefined. It works from the
 * definitions, by trying every three or four integers, and shares no code with the lib.
 */
export function localOptimumFault([S, T], sets) {
  const signed = [...S, ...T.map((value) => -value)];
  const total = (set) => set.reduce((sum, element) => sum + signed[element], 0n);
  const basic = (set) => total(set) === 0n && set.every((a) => set.every((b) => total([a, b]) !== 0n));
  function basicSets(elements, size, chosen = []) {
    if (chosen.length === size) return basic(chosen) ? [chosen] : [];
    return elements.flatMap((element, at) => basicSets(elements.slice(at + 1), size, [...chosen, element]));
  }

  const packing = sets.map(([inS, inT]) => [...inS, ...inT.map((position) => S.length + position)]);
  const used = new Set(packing.flat());
  if (used.size < packing.flat().length) return "two sets overlap";
  if (!packing.every((set) => [3, 4].includes(set.length) && basic(set))) return "a set is not basic";
  const free = [...signed.keys()].filter((element) => !used.has(element));
  if (basicSets(free, 3).length + basicSets(free, 4).length > 0) return "a set can be added";
  for (const set of packing) {
    const threes = basicSets([...free, ...set], 3);
    if (set.length === 4 && threes.length > 0) return "a four can become a three";
    const apart = (a, b) => a.every((element) => !b.includes(element));
    if (threes.some((a) => threes.some((b) => apart(a, b)))) return "a three can become two";
  }
  return undefined;
}
