// QuickJS's own iterator helpers throw when they are left early, as in list.values().map(f).find(g): they call
// the `return` of the iterator beneath them, and a list's has none. Generators close only what can be closed.

type Items = Iterable<unknown>;
type Visit<Result> = (item: unknown, index: number) => Result;

const HELPERS = {
  *map(this: Items, change: Visit<unknown>): Items {
    let index = 0;
    for (const item of this) yield change(item, index++);
  },
  *filter(this: Items, keeps: Visit<unknown>): Items {
    let index = 0;
    for (const item of this) if (keeps(item, index++)) yield item;
  },
  *flatMap(this: Items, expand: Visit<Items>): Items {
    let index = 0;
    for (const item of this) for (const each of expand(item, index++)) yield each;
  },
  *drop(this: Items, count: number): Items {
    for (const item of this) if (--count < 0) yield item;
  },
  *take(this: Items, count: number): Items {
    if (count < 1) return;
    for (const item of this) {
      yield item;
      if (--count < 1) return;
    }
  },
};

export function mendIterators(): void {
  Object.assign(Object.getPrototypeOf(Object.getPrototypeOf([].values())), HELPERS);
}
