import { InputError, describeValue } from "../core/errors";
import { type IntegerLike, toPositiveInteger } from "../core/integers";

/** A pattern of bindings, one 0 or 1 for each probe, and the number of clones that show it. */
export interface Fingerprint {
  readonly bits: string;
  readonly weight: bigint;
}

/** One hybridization: every clone is tried against some of the probes, and only the patterns are counted. */
export interface FingerprintRun {
  readonly name: string;
  /** The probe behind each bit. Those that every run has are the linking probes. */
  readonly probes: readonly string[];
  readonly fingerprints: readonly Fingerprint[];
}

/** What a caller may write for a run. */
export interface FingerprintRunLike {
  readonly name?: string;
  readonly probes: readonly string[];
  readonly fingerprints: readonly { readonly bits: string; readonly weight: IntegerLike }[];
}

/** Checks the runs. A pattern that a run lists twice gets the sum of its weights. */
export function toRuns(given: readonly FingerprintRunLike[]): FingerprintRun[] {
  if (!Array.isArray(given) || given.length < 2) {
    const found = Array.isArray(given) ? given.length : describeValue(given);
    throw new InputError(`Assembly needs a list of at least two runs, but it was given ${found}.`);
  }
  return Array.from(given, (run: FingerprintRunLike, index) => {
    const { name = String(index + 1), probes, fingerprints } = run ?? {};
    const place = `run ${describeValue(name)}`;
    if (!Array.isArray(probes) || !Array.isArray(fingerprints) || fingerprints.length === 0) {
      throw new InputError(`There must be a list of probes and at least one fingerprint in ${place}.`);
    }
    const twice = probes.find((probe, at) => probes.indexOf(probe) < at);
    if (twice !== undefined)
      throw new InputError(`The probe ${describeValue(twice)} appears twice in ${place}.`);
    const checked = Array.from(fingerprints, (fingerprint, at) => {
      const { bits, weight } = fingerprint ?? {};
      if (typeof bits !== "string" || bits.length !== probes.length || /[^01]/.test(bits)) {
        throw new InputError(
          `Fingerprint ${at + 1} of ${place} is ${describeValue(bits)}, but it must be text with a 0 or 1 for each of the ${probes.length} probes.`,
        );
      }
      return {
        bits,
        weight: toPositiveInteger(weight, () => `The weight of fingerprint ${at + 1} of ${place}`),
      };
    });
    return { name, probes: [...probes], fingerprints: tally(checked) };
  });
}

/** Each distinct pattern once, in the order of first appearance, with its total weight. */
export function tally(fingerprints: readonly Fingerprint[]): Fingerprint[] {
  const weights = new Map<string, bigint>();
  for (const { bits, weight } of fingerprints) weights.set(bits, (weights.get(bits) ?? 0n) + weight);
  return [...weights].map(([bits, weight]) => ({ bits, weight }));
}

/** A function that takes bits for `probes`, and gives those of the `wanted` probes in their order. */
export function bitPicker(probes: readonly string[], wanted: readonly string[]): (bits: string) => string {
  const places = wanted.map((probe) => probes.indexOf(probe));
  return (bits) => places.map((place) => bits[place]).join("");
}

export function byBits(a: Fingerprint, b: Fingerprint): number {
  return a.bits < b.bits ? -1 : a.bits > b.bits ? 1 : 0;
}
