import { InputError, describeValue, printable } from "../core/errors";

/** One element from each of X, Y and Z, by name. The same name on two sides means two elements. */
export type Triple = readonly [x: string, y: string, z: string];
/** What a caller may write for a set of triples: a name may also be a whole number. */
export type TriplesLike = readonly (readonly (string | number)[])[];

export const SIDE_NAMES = ["X", "Y", "Z"] as const;
/** The 3 in MAX 3DM-3. */
export const MOST_OCCURRENCES = 3;

/**
 * Checks an instance of MAX 3DM-3: no triple is repeated, and no element is in more than three triples.
 * X, Y and Z are the names that occur, so each element is in at least one. `place` names a triple in errors.
 * @param triples A list of triples, each a list of three names.
 * @param place How an error should name the triple at an index. By default "triple 1", "triple 2", ….
 * @returns The same triples, with every name as text.
 * @example
 * toTriples([[1, 1, 2]]); // → [ [ '1', '1', '2' ] ]
 */
export function toTriples(
  triples: TriplesLike,
  place: (index: number) => string = (index) => `triple ${index + 1}`,
): Triple[] {
  const checked = toUnboundedTriples(triples, place);
  const occurrences = SIDE_NAMES.map(() => new Map<string, number[]>());
  for (const [index, triple] of checked.entries()) {
    for (const [side, name] of triple.entries()) {
      const places = [...(occurrences[side].get(name) ?? []), index];
      occurrences[side].set(name, places);
      if (places.length > MOST_OCCURRENCES) {
        throw new InputError(
          `The element ${describeValue(name)} of ${SIDE_NAMES[side]} occurs a fourth time in ${place(index)} ` +
            `(after ${places
              .slice(0, -1)
              .map((at) => place(at))
              .join(", ")}), but MAX 3DM-3 allows at most three.`,
        );
      }
    }
  }
  return checked;
}

function toUnboundedTriples(triples: TriplesLike, place: (index: number) => string): Triple[] {
  if (!Array.isArray(triples)) throw new InputError(`The triples are ${describeValue(triples)}, not a list.`);
  if (triples.length === 0) throw new InputError("There are no triples, but MAX 3DM-3 needs at least one.");
  const seen = new Map<string, number>();
  return Array.from(triples, (names: unknown, index) => {
    if (!Array.isArray(names) || names.length !== 3) {
      const found = Array.isArray(names) ? `has ${names.length}` : `is ${describeValue(names)}`;
      throw new InputError(`A triple needs three names, but ${place(index)} ${found}.`);
    }
    const [x, y, z] = Array.from(names, (name, side) => {
      if ((typeof name === "string" && name.trim() !== "") || Number.isSafeInteger(name)) return String(name);
      throw new InputError(
        `Name ${side + 1} of ${place(index)} is ${describeValue(name)}, but it must be text or a whole number.`,
      );
    });
    const key = JSON.stringify([x, y, z]);
    if (seen.has(key)) {
      throw new InputError(
        `No triple may be repeated, but ${place(index)} repeats ${place(seen.get(key)!)}.`,
      );
    }
    seen.set(key, index);
    return [x, y, z];
  });
}

/** X, Y and Z, each in natural order (x2 before x10), so that x1, x2, … get the paper's indices. */
export function sidesOf(triples: readonly Triple[]): string[][] {
  // Padding the digits sorts them by value, in a way that no locale can change.
  const key = (name: string): string =>
    `${name.replace(/\d+/g, (digits) => digits.padStart(20, "0"))}\0${name}`;
  return SIDE_NAMES.map((_, side) =>
    [...new Set(triples.map((triple) => triple[side]))]
      .map((name) => ({ name, key: key(name) }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ name }) => name),
  );
}

/**
 * The first reason why these triples are not a matching, or undefined: no two may share an element.
 * @param matching A list of triples, each a list of three names.
 * @returns A sentence that names two triples that clash, or undefined.
 * @example
 * matchingFault([["a", "b", "c"], ["a", "d", "e"]]); // → (a, b, c) and (a, d, e) share a.
 */
export function matchingFault(matching: readonly Triple[]): string | undefined {
  const users = SIDE_NAMES.map(() => new Map<string, Triple>());
  for (const triple of matching) {
    for (const [side, name] of triple.entries()) {
      const other = users[side].get(name);
      if (other) return `${tripleText(other)} and ${tripleText(triple)} share ${printable(name)}.`;
      users[side].set(name, triple);
    }
  }
  return undefined;
}

export function tripleText(triple: Triple): string {
  return `(${triple.map(printable).join(", ")})`;
}
