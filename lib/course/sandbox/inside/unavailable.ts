import { type Host, UNAVAILABLE, namedError } from "./host";

const standIns = new WeakMap<object, string>();

/**
 * Stands in for something that the answer may not use. It can be called, taken apart and printed, and each result
 * is a stand-in again. So `show(solve(S, T))` does no harm, and only code that needs a real value fails.
 */
export function unavailable(name: string, host: Host): object {
  const call = (): object => (host.calledUnavailable(name), standIn);
  const refuse = (): never => {
    throw namedError(UNAVAILABLE, name);
  };
  const standIn: object = new Proxy(function () {}, {
    apply: call,
    construct: call,
    set: () => true,
    has: refuse,
    ownKeys: refuse,
    get(_, key) {
      if (key === "then") return undefined;
      if (key === Symbol.toPrimitive) return (hint: string) => (hint === "string" ? `[${name}]` : refuse());
      return key === Symbol.iterator || key === Symbol.asyncIterator ? refuse() : standIn;
    },
  });
  standIns.set(standIn, name);
  return standIn;
}

export function refuseStandIn(value: object): void {
  const name = standIns.get(value);
  if (name !== undefined) throw namedError(UNAVAILABLE, name);
}
