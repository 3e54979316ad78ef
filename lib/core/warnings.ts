// A warning is about something that does not stop the work, but that the caller would not expect.

type WarningListener = (message: string) => void;

/** The one place where these layers write anything: a warning that nobody has asked for must still be seen. */
const toConsole: WarningListener = (message) => globalThis.console?.warn(`Warning: ${message}`);

let listener = toConsole;
const given = new Set<string>();
const MOST_REMEMBERED = 1000;

/** Sends warnings elsewhere, or with no argument to the console again. Earlier warnings may then be repeated. */
export function setWarningListener(next: WarningListener = toConsole): void {
  listener = next;
  given.clear();
}

/** Warns once, so that a call in a loop does not flood the screen. */
export function warn(message: string): void {
  if (given.has(message)) return;
  if (given.size >= MOST_REMEMBERED) given.clear();
  given.add(message);
  listener(message);
}
