import type { Random } from "../../core/random";

/** The candidates that a hunt may try. */
export interface Space<Candidate> {
  /** The caps on every candidate, in words. */
  readonly limits: string;
  /** The largest rank there is. The rank of an instance is its sum, and that of triples their number. */
  readonly topRank: number;
  /** All the candidates of one rank, each in one standard order. */
  ofRank(rank: number): Iterable<Candidate>;
  /** The same candidate in every other order. Missing where those cannot be listed. */
  readonly otherOrders?: (candidate: Candidate) => Iterable<Candidate>;
  /** In words: all up to `rank` in the standard order, and all up to `anyOrderRank` in every order. */
  coverage(rank: number, anyOrderRank: number): string;
  draw(random: Random): Candidate;
  /** A small random change, for climbing. */
  nearby(candidate: Candidate, random: Random): Candidate;
  /** How much there is in a candidate to go wrong. Of two with the same slack, a climb keeps the richer. */
  richness(candidate: Candidate): number;
  /** Candidates that are like this one but smaller, so that following them must come to an end. */
  smaller(candidate: Candidate): Iterable<Candidate>;
}
