import { Interrupted } from "../../notebook/errors";

declare const XMLHttpRequest: new () => {
  open(method: "GET", url: string, async: false): void;
  send(): void;
};

export const MILLISECONDS_BETWEEN_LOOKS = 100;

/**
 * How a busy worker hears of an interrupt, with no shared memory and so with no special headers. The page gives
 * it the address of an empty blob and revokes that to interrupt, and the worker now and then tries to read it.
 */
export class Lifeline {
  /** Rejects once the line is cut, for a cell that is waiting rather than working. */
  readonly broken: Promise<never>;
  private cut = false;
  private lastLook = Date.now();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly address: string,
    private readonly onLook: () => void,
  ) {
    this.broken = new Promise((_, reject) => {
      this.timer = setInterval(() => this.isCut() && reject(new Interrupted()), MILLISECONDS_BETWEEN_LOOKS);
    });
  }

  isCut(): boolean {
    if (this.cut || Date.now() - this.lastLook < MILLISECONDS_BETWEEN_LOOKS) return this.cut;
    this.onLook();
    try {
      const request = new XMLHttpRequest();
      request.open("GET", this.address, false);
      request.send();
    } catch {
      this.cut = true;
    }
    this.lastLook = Date.now();
    return this.cut;
  }

  release(): void {
    clearInterval(this.timer);
  }
}
