// Bigints cannot be compared by a - b, so students write (a, b) => (a < b ? -1 : 0) and the like. The standard
// leaves the result open. Node only ever asks whether a later item goes before an earlier one, and so does this
// merge sort; QuickJS's own asks both ways round, and would leave such a list unsorted.

type Compare = (a: unknown, b: unknown) => number;

function mergeSorted(items: unknown[], compare: Compare): unknown[] {
  const count = items.length;
  let from = items;
  for (let width = 1; width < count; width *= 2) {
    const to: unknown[] = [];
    for (let start = 0; start < count; start += 2 * width) {
      const middle = start + width < count ? start + width : count;
      const end = middle + width < count ? middle + width : count;
      for (let left = start, right = middle, at = start; at < end; at++) {
        const laterFirst = left === middle || (right < end && +compare(from[right], from[left]) < 0);
        to[at] = laterFirst ? from[right++] : from[left++];
      }
    }
    from = to;
  }
  return from;
}

export function sortAsNodeDoes(): void {
  const { sort, includes, slice } = Array.prototype;
  const sorted = function (this: unknown[], compare?: Compare): unknown[] {
    // Holes and undefined go last without being compared.
    if (typeof compare !== "function" || includes.call(this, undefined)) return sort.call(this, compare);
    return Object.assign(this, mergeSorted(slice.call(this), compare));
  };
  Array.prototype.sort = sorted;
  Array.prototype.toSorted = function (this: unknown[], compare?: Compare): unknown[] {
    return sorted.call(slice.call(this), compare);
  };
}
