export type Vector = readonly bigint[];

export function addMultiple(vector: Vector, times: bigint, other: Vector): bigint[] {
  return vector.map((value, at) => value + times * other[at]);
}
