// Follows a cell into its timers and promises, so that what they print goes under it. AsyncLocalStorage would do
// this, but before Node 24 it keeps a stack that an interrupt leaves unbalanced, and Node then aborts.
import { promiseHooks } from "node:v8";
import type { Header } from "../wire";

let owner: Header | undefined;

/** The request of the cell whose code is running, if that is known. */
export function owningCell(): Header | undefined {
  return owner;
}

export function runAs<Result>(cell: Header | undefined, work: () => Result): Result {
  owner = cell;
  try {
    return work();
  } finally {
    owner = undefined;
  }
}

export function followCells(): void {
  const owners = new WeakMap<Promise<unknown>, Header>();
  promiseHooks.createHook({
    init: (promise) => void (owner && owners.set(promise, owner)),
    before: (promise) => void (owner = owners.get(promise)),
    after: () => void (owner = undefined),
  });
  for (const name of ["setTimeout", "setInterval", "setImmediate"] as const) {
    const followed = new Proxy(globalThis[name], {
      apply: (schedule, self, [callback, ...rest]) =>
        Reflect.apply(schedule, self, [owned(callback), ...rest]),
    });
    Object.assign(globalThis, { [name]: followed });
  }
}

function owned(callback: unknown): unknown {
  if (typeof callback !== "function") return callback;
  const cell = owner;
  return function (this: unknown, ...values: unknown[]) {
    // No `finally`: if the callback throws, the report of that belongs under its cell too.
    owner = cell;
    callback.apply(this, values);
    owner = undefined;
  };
}
