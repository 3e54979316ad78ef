import { listPartitions } from "../../../lib/core";

/** The sizes of all the common partitions, rising: lists every integer partition of every multiset. */
export function commonPartitionSizes(instance) {
  const [first, ...others] = instance.map((multiset) =>
    multiset.reduce(
      (partitions, value) => {
        const ways = listPartitions(Number(value)).map((way) => way.map(Number));
        const extended = [...partitions].flatMap((text) =>
          ways.map((way) => [...JSON.parse(text), ...way].sort()),
        );
        return new Set(extended.map((parts) => JSON.stringify(parts)));
      },
      new Set(["[]"]),
    ),
  );
  const common = [...first].filter((text) => others.every((partitions) => partitions.has(text)));
  return [...new Set(common.map((text) => JSON.parse(text).length))].sort((a, b) => a - b);
}
