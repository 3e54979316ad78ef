export const PAGE_BYTES = 2 ** 16;
/** QuickJS's globals come first in its memory. Some are zero at the start, and all lie well within this. */
const GLOBALS_BYTES = 4 * PAGE_BYTES;
/** The start-up and all the kit's helpers together reach less than half as far. */
const SEARCHED_BYTES = 256 * PAGE_BYTES;

/**
 * The state of an idle QuickJS: its globals, and its heap as far as that is in use. Between them lies its stack,
 * which holds nothing between calls. Past the heap is only free memory, which it clears before it hands any out.
 */
export class Snapshot {
  private readonly globals: Uint8Array;
  private readonly heap: Uint8Array;
  private readonly heapStart: number;

  /** Nothing but the start-up and the kit's helpers may have run since the memory was blank. */
  constructor(buffer: ArrayBuffer) {
    const words = new Int32Array(buffer, 0, SEARCHED_BYTES / 4);
    let [first, last] = [GLOBALS_BYTES / 4, words.length - 1];
    while (words[first] === 0) first++;
    while (words[last] === 0) last--;
    this.heapStart = 4 * first - PAGE_BYTES;
    this.globals = new Uint8Array(buffer.slice(0, GLOBALS_BYTES));
    this.heap = new Uint8Array(buffer.slice(this.heapStart, 4 * last + PAGE_BYTES));
  }

  static blank(buffer: ArrayBuffer): void {
    new Uint8Array(buffer).fill(0, 0, SEARCHED_BYTES);
  }

  restore(buffer: ArrayBuffer): void {
    const bytes = new Uint8Array(buffer);
    bytes.set(this.globals);
    bytes.set(this.heap, this.heapStart);
  }
}
