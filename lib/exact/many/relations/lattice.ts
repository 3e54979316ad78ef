// LLL reduction (Lenstra, Lenstra and Lovász, 1982), in de Weger's form, which needs only integers.
import { range } from "../../../core/integers";
import type { Effort } from "../../effort";
import { type Vector, addMultiple } from "../vectors";

/**
 * A reduced basis of a lattice, with its Gram–Schmidt data. The first `fixed` vectors stay in front, and the
 * others are reduced as they look from the side: with the span of the fixed ones projected away.
 */
export class Lattice {
  readonly basis: Vector[];
  /** `gram[i]` is the Gram determinant of the first i vectors: the square of the volume that they span. */
  private readonly gram: bigint[] = [1n];
  /** `lambda[i][j]` is the Gram–Schmidt coefficient of vector i along vector j, times `gram[j + 1]`. */
  private readonly lambda: bigint[][] = [];

  constructor(
    basis: readonly Vector[],
    readonly fixed: number,
    private readonly effort: Effort,
  ) {
    this.basis = [...basis];
    for (const i of range(basis.length)) this.orthogonalize(i);
    for (let i = fixed; i < basis.length;) {
      for (let j = i - 1; j >= 0; j--) this.sizeReduce(i, j);
      if (i > fixed && this.outOfOrder(i)) this.swap(i--);
      else i++;
    }
  }

  /** The square of the volume that the fixed vectors span. */
  get squaredFixedVolume(): number {
    return Number(this.gram[this.fixed]);
  }

  /** The squared length of the part of vector i that is orthogonal to those before it. */
  squaredHeight(i: number): number {
    return quotient(this.gram[i + 1], this.gram[i]);
  }

  /** How far vector i leans along the orthogonal part of an earlier vector j: from −1/2 to 1/2. */
  lean(i: number, j: number): number {
    return quotient(this.lambda[i][j], this.gram[j + 1]);
  }

  /** The same lattice with one more fixed vector: this combination of the free ones, with coprime coefficients. */
  fixing(coefficients: readonly number[]): Lattice {
    const basis = [...this.basis];
    const x = [...coefficients];
    // Euclid's algorithm on the coefficients, mirrored on the vectors, keeps the combination the same.
    for (let at = x.length - 1; at > 0; at--) {
      const i = this.fixed + at;
      while (x[at] !== 0) {
        const times = Math.trunc(x[at - 1] / x[at]);
        [x[at - 1], x[at]] = [x[at], x[at - 1] - times * x[at]];
        [basis[i - 1], basis[i]] = [addMultiple(basis[i], BigInt(times), basis[i - 1]), basis[i - 1]];
      }
    }
    return new Lattice(basis, this.fixed + 1, this.effort);
  }

  private orthogonalize(i: number): void {
    const { basis, gram, lambda } = this;
    this.effort.spend(10 * (i + 1) * (i + basis[i].length));
    lambda[i] = [];
    for (let j = 0; j <= i; j++) {
      let product = basis[i].reduce((total, value, at) => total + value * basis[j][at], 0n);
      for (let h = 0; h < j; h++) product = (gram[h + 1] * product - lambda[i][h] * lambda[j][h]) / gram[h];
      if (j < i) lambda[i][j] = product;
      else gram[i + 1] = product;
    }
  }

  /** Subtracts the multiple of vector j that makes vector i lean along it the least. */
  private sizeReduce(i: number, j: number): void {
    const { basis, lambda } = this;
    const scale = this.gram[j + 1];
    const times = (2n * lambda[i][j] + (lambda[i][j] < 0n ? -scale : scale)) / (2n * scale);
    this.effort.spend(times === 0n ? 10 : 10 * (j + basis[i].length));
    if (times === 0n) return;
    basis[i] = addMultiple(basis[i], -times, basis[j]);
    lambda[i][j] -= times * scale;
    for (let h = 0; h < j; h++) lambda[i][h] -= times * lambda[j][h];
  }

  /** Lovász's condition: whether swapping vector i with the one before would shrink the earlier volume by 1%. */
  private outOfOrder(i: number): boolean {
    const { gram, lambda } = this;
    return 100n * (gram[i + 1] * gram[i - 1] + lambda[i][i - 1] ** 2n) < 99n * gram[i] ** 2n;
  }

  private swap(i: number): void {
    const { basis, gram, lambda } = this;
    this.effort.spend(50 * basis.length);
    const between = lambda[i][i - 1];
    [basis[i - 1], basis[i]] = [basis[i], basis[i - 1]];
    [lambda[i - 1], lambda[i]] = [lambda[i].slice(0, i - 1), [...lambda[i - 1], between]];
    const swapped = (gram[i - 1] * gram[i + 1] + between ** 2n) / gram[i];
    for (const row of lambda.slice(i + 1)) {
      const old = row[i];
      row[i] = (gram[i + 1] * row[i - 1] - between * old) / gram[i];
      row[i - 1] = (swapped * old + between * row[i]) / gram[i + 1];
    }
    gram[i] = swapped;
  }
}

/** Correct to 2^-64 and a rounding, even where both numbers are too large for a float. */
function quotient(top: bigint, bottom: bigint): number {
  return Number((top << 64n) / bottom) / 2 ** 64;
}
