/** A finger wobbles further than a mouse before it means to drag. */
const SLACK_PIXELS: Record<string, number> = { mouse: 4, touch: 8, pen: 8 };
const MILLISECONDS_TO_HOLD = 350;
const MILLISECONDS_TO_ITS_CLICK = 10;

export interface Gesture {
  /** Called once the pointer has really moved, with how far it is from where it went down. */
  move(dx: number, dy: number): void;
  /** The drag is over. There is no event if the browser took it over, to scroll. */
  drop(event?: PointerEvent): void;
  /** The pointer came up where it went down. */
  tap?(): void;
  /** The pointer has rested where it went down. */
  hold?(): void;
}

/** Follows a mouse, a finger or a pen from its `pointerdown` until it is lifted. */
export function follow(down: PointerEvent, gesture: Gesture): void {
  if (down.button !== 0 || !down.isPrimary) return;
  const listening = new AbortController();
  let moved = false;
  setTimeout(() => moved || listening.signal.aborted || gesture.hold?.(), MILLISECONDS_TO_HOLD);
  const listen = (
    type: "pointermove" | "pointerup" | "pointercancel",
    act: (event: PointerEvent) => void,
  ): void =>
    window.addEventListener(type, (event) => event.pointerId === down.pointerId && act(event), {
      capture: true,
      signal: listening.signal,
    });

  // A finger that rests would call up a menu, and that would end the gesture.
  if (down.pointerType !== "mouse")
    addEventListener("contextmenu", (event) => event.preventDefault(), { signal: listening.signal });
  listen("pointermove", ({ clientX, clientY }) => {
    const [dx, dy] = [clientX - down.clientX, clientY - down.clientY];
    moved ||= Math.hypot(dx, dy) > (SLACK_PIXELS[down.pointerType] ?? SLACK_PIXELS.mouse);
    if (moved) gesture.move(dx, dy);
  });
  listen("pointerup", (event) => {
    listening.abort();
    if (!moved) return gesture.tap?.();
    swallowClick(event);
    gesture.drop(event);
  });
  listen("pointercancel", () => {
    listening.abort();
    gesture.drop();
  });
}

/** A drag that ends on the button where it began would also press it. That click has the time of the lift. */
function swallowClick(lift: PointerEvent): void {
  const swallow = (click: Event): void => {
    if (click.timeStamp - lift.timeStamp < MILLISECONDS_TO_ITS_CLICK) click.stopPropagation();
  };
  addEventListener("click", swallow, { capture: true, once: true });
}
