import { InputError, describeValue } from "./errors";
import { warn } from "./warnings";

/** The options of every call that may run for long. */
export const BUDGET_OPTIONS = ["timeLimit", "onProgress"] as const;

/** Refuses an option that the call does not have. Ignoring it would quietly answer another question. */
export function requireOptions<Options extends object>(
  options: Options,
  names: readonly (keyof Options & string)[],
): Options {
  if (!isRecord(options)) {
    throw new InputError(
      `The options are ${describeValue(options)}, but they must be an object, as in { ${names[0]}: … }.`,
    );
  }
  const known: readonly string[] = names;
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return options;
  const meant = known.find((name) => isSlipFor(unknown, name));
  const advice = meant ? `Did you mean ${meant}?` : `The options are ${names.join(", ") || "none"}.`;
  throw new InputError(`There is no option ${describeValue(unknown)}. ${advice}`);
}

/**
 * For an option that belongs to a related call, as `rule` does to `greedy` and not to `solve`. Released programs
 * pass such options, so they are not refused. `used` lists those that have an effect in this call.
 */
export function warnOfIgnoredOptions(caller: string, options: object, used: readonly string[]): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || used.includes(name)) continue;
    const others = used.length > 0 ? `Its options are ${used.join(", ")}.` : "It has no options.";
    warn(`${caller} ignores the option ${name}. ${others}`);
  }
}

/** The named options alone, to hand on to a call that would warn of the others. */
export function onlyOptions<Options extends object, Name extends keyof Options>(
  options: Options,
  names: readonly Name[],
): Pick<Options, Name> {
  const kept = Object.entries(options).filter(([name]) => names.includes(name as Name));
  return Object.fromEntries(kept) as Pick<Options, Name>;
}

/** An object with named fields, as opposed to a list, a Set or null. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** Whether a name differs only in case and punctuation, or by its ending: time_limit, claim. */
function isSlipFor(typed: string, name: string): boolean {
  const [a, b] = [typed, name].map((each) => each.toLowerCase().replace(/[^a-z]/g, ""));
  return a === b || (Math.min(a.length, b.length) >= 4 && (a.startsWith(b) || b.startsWith(a)));
}
