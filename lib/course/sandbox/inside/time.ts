// A clock and random numbers that are the same on every run.

const UNLUCKY_PERIOD = 31;
const FIRST_STATE = 2006;

interface Timer {
  readonly id: number;
  readonly due: number;
  readonly fire: () => void;
}

let timers: Timer[] = [];
let timersSet = 0;
let readings = 0;
let waited = 0;

/** Time passes as it is read, a millisecond for every thousand readings, and as it is waited for. */
export function now(): number {
  return waited + Math.floor(readings++ / 1000);
}

/** Skips ahead to the next timer, and says whether there was one. */
export function fireTimer(): boolean {
  const next = timers.sort((a, b) => a.due - b.due).shift();
  if (!next) return false;
  waited = next.due;
  next.fire();
  return true;
}

/** With `onRepeat` the numbers soon repeat, which spoils random restarts and no exact method. */
export function seedRandom(onRepeat?: () => void): void {
  let [state, draws] = [FIRST_STATE, 0];
  Math.random = () => {
    if (onRepeat && draws === UNLUCKY_PERIOD) onRepeat();
    if (onRepeat && draws++ % UNLUCKY_PERIOD === 0) state = FIRST_STATE;
    return (state = (state * 48271) % 2147483647) / 2147483647;
  };
}

function timerSetter(repeats: boolean): (action: (...values: unknown[]) => void, delay?: number) => number {
  return (action, delay = 0, ...values: unknown[]) => {
    const id = ++timersSet;
    const set = (): void => void timers.push({ id, due: waited + Math.max(1, delay), fire });
    const fire = (): void => {
      if (repeats) set();
      action(...values);
    };
    set();
    return id;
  };
}

export function installTime(): void {
  const RealDate = Date;
  RealDate.now = now;
  const date = new Proxy(RealDate, {
    construct: (_, given) => Reflect.construct(RealDate, given.length > 0 ? given : [now()]),
    apply: () => new RealDate(now()).toUTCString(),
  });
  RealDate.prototype.constructor = date;
  const clear = (id: number): void => void (timers = timers.filter((timer) => timer.id !== id));
  Object.assign(globalThis, {
    Date: date,
    setTimeout: timerSetter(false),
    setImmediate: timerSetter(false),
    setInterval: timerSetter(true),
    clearTimeout: clear,
    clearInterval: clear,
    queueMicrotask: (action: () => void) => void Promise.resolve().then(action),
  });
}
