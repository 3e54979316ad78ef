/**
 * The largest that the Gram determinant of `size` cells can be, if they touch every integer of multisets with
 * these lengths. It is the product of the Gram matrix's eigenvalues. We know their mean, and a floor under their
 * spread, and the product is then greatest when all but the largest are equal (Cohn, 1967).
 */
export function greatestSquaredVolume(lengths: readonly number[], size: number): number {
  const mean = lengths.length;
  if (size === 1) return mean;
  // The spread is the sum of the squares off the diagonal, where an entry counts the integers that two cells share.
  const spread = lengths.reduce((total, length) => total + fewestSharingPairs(size, length), 0);
  const excess = Math.sqrt((spread * (size - 1)) / size);
  return (mean + excess) * (mean - excess / (size - 1)) ** (size - 1);
}

/** Ordered pairs of cells that share an integer of one multiset. They are fewest when the cells are spread evenly. */
function fewestSharingPairs(cells: number, integers: number): number {
  const each = Math.floor(cells / integers);
  return integers * each * (each - 1) + (cells % integers) * 2 * each;
}

/** Hermite's constant, raised to the dimension. It is known exactly up to dimension 8. */
const HERMITE_POWERS = [1, 1, 4 / 3, 2, 4, 8, 64 / 3, 64, 256];

/** Every lattice of this dimension and volume has a nonzero vector whose squared length is at most this. */
export function hermiteBound(dimension: number, squaredVolume: number): number {
  const constant = HERMITE_POWERS[dimension] ** (1 / dimension) || 1 + dimension / 4;
  return constant * squaredVolume ** (1 / dimension);
}
