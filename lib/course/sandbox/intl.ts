import { Memo } from "./memo";

type Formatter = Record<string, (...values: unknown[]) => unknown>;

const CLASSES = [
  "Collator",
  "DateTimeFormat",
  "ListFormat",
  "NumberFormat",
  "PluralRules",
  "RelativeTimeFormat",
];
const METHODS = ["compare", "format", "formatToParts", "resolvedOptions", "select"];
const formatters = new Memo<Formatter>(5000);

/** Does for the sandbox what its Intl would. Neither this machine's language nor its clock or zone shows through. */
export function callIntl([name, settings, method, values]: readonly unknown[]): unknown {
  if (!CLASSES.includes(name as string) || !METHODS.includes(method as string))
    throw new TypeError("The grader's Intl cannot do this.");
  const [locale, options] = settings as [unknown, object?];
  const formatter = formatters.get(JSON.stringify([name, settings]), () => {
    const Class = (Intl as unknown as Record<string, new (...settings: unknown[]) => Formatter>)[
      name as string
    ];
    return new Class([locale ?? [], "en-US"].flat(), { timeZone: "UTC", ...options });
  });
  const [first = 0, second] = values as unknown[];
  return formatter[method as string](first, second);
}
