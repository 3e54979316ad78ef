// Rows of planks that can be sawn and dragged.
import { type Instance, multisetName } from "../../../../core/instance";
import { ascending, range, sum } from "../../../../core/integers";
import * as rules from "../../../../explorables/rules/planks";
import type { Sawing, SawnPiece } from "../../../../explorables/rules/planks";
import { shortInteger } from "../../../../figures/text";
import { type Child, type Sketch, classes, h } from "./dom";
import { follow } from "./drag";
import type { Page } from "./game";
import { History } from "./history";
import { fill, percent, piece, row, share, stretched } from "./widgets";

/** The saw jumps to a cut, or to another row's joint or cut, from this near. */
const SNAP_PIXELS = 7;
const PIXELS_FOR_A_FINE_UNIT = 14;
/** Longer rows than this get no mark at each unit, and their saw moves in larger steps. */
const MOST_UNITS = 120n;

interface Plank {
  readonly side: number;
  readonly position: number;
}

export class PlankBench {
  readonly history: History<Sawing>;
  private readonly total: bigint;
  private saw: (Plank & { offset: bigint }) | undefined;
  /** `left` is a share of the row's length. */
  private held: (Plank & { left: number }) | undefined;
  private sliding = false;
  /** A length keeps its colour for as long as it is on the bench. */
  private readonly colours = new Map<bigint, number>();

  constructor(
    private readonly multisets: Instance,
    private readonly page: Page,
  ) {
    this.total = sum(multisets[0]);
    this.history = new History(rules.unsawn(multisets), () => page.redraw());
  }

  sketch(rows: SawnPiece[][]): Child {
    const { multisets } = this;
    this.chooseColours(rows[0]);
    const starts = rules.plankStarts(multisets, this.history.now.order);
    const bench = rows.map((pieces, side) => {
      const planks = starts[side].map((start, position) => this.plank({ side, position }, start, pieces));
      const gap =
        side > 0 && h("div.gap", {}, this.ribbons(rows[side - 1], pieces), this.joints(starts, side));
      return [gap, row(multisets, side, h("div.track", {}, planks))];
    });
    const piles = rows.map((pieces, side) => row(multisets, side, this.pile(pieces)));
    return [
      h("div.bench", {}, bench),
      h("div.piles", {}, h("span.caption", {}, "The pieces, shortest first"), piles),
    ];
  }

  private plank(plank: Plank, start: bigint, row: readonly SawnPiece[]): Sketch {
    const { side, position } = plank;
    const value = this.multisets[side][position];
    const pieces = row.filter((each) => each.position === position);
    const [held, saw] = [same(this.held, plank), same(this.saw, plank)];
    const left = held?.left ?? share(start, this.total);
    const sawn = pieces.length > 1 ? `, sawn into ${pieces.map((each) => each.value).join(", ")}` : "";
    const units = this.total <= MOST_UNITS ? `--unit:${percent(share(1n, value))}` : "";
    return h(
      "div.plank",
      {
        key: position,
        class: classes({ held, aimed: saw }),
        style: `left:${percent(left)};width:${percent(share(value, this.total))};${units}`,
        tabindex: 0,
        role: "slider",
        "aria-label": `Plank ${value} of ${multisetName(side, this.multisets.length)}${sawn}`,
        "aria-valuemin": 0,
        "aria-valuemax": String(value),
        "aria-valuenow": String(saw?.offset ?? 0),
        onpointerdown: (event) => this.grab(event, plank, share(start, this.total)),
        onpointermove: (event) => {
          if (!this.held && !this.sliding) this.aim(plank, this.offsetAt(event, plank));
        },
        onpointerleave: () => {
          if (!this.sliding) this.aim(plank, undefined);
        },
        onblur: () => this.aim(plank, undefined),
        onkeydown: (event) => this.press(event, plank),
      },
      h("span.grip", {}, h("span", {}, shortInteger(value))),
      h(
        "span.wood",
        {},
        pieces.map((each) => piece(each.value, value, this.colour(each))),
      ),
      saw && this.sawMark(saw),
    );
  }

  /** The saw's line, with the two lengths that a cut there would leave or a mend would join. */
  private sawMark({ side, position, offset }: Plank & { offset: bigint }): Sketch {
    const value = this.multisets[side][position];
    const marks = [0n, ...this.cutsIn({ side, position }), value];
    const lengths = [
      offset - marks.findLast((mark) => mark < offset)!,
      marks.find((mark) => mark > offset)! - offset,
    ];
    const [before, after] = lengths.map((length) => shortInteger(length));
    const text = marks.includes(offset) ? `mend ${before} + ${after}` : `${before} ✂ ${after}`;
    return h("span.saw", { style: `left:${percent(share(offset, value))}` }, h("span", {}, text));
  }

  private ribbons(above: readonly SawnPiece[], below: readonly SawnPiece[]): Sketch {
    const ends = ({ start, value }: SawnPiece): number[] =>
      [start, start + value].map((x) => share(x, this.total));
    const paths = above
      .filter(({ matched }) => matched)
      .map((each) => {
        const [[a, b], [c, d]] = [ends(each), ends(rules.partnerOf(each, below))];
        const outline = `M${a} 0C${a} .5 ${c} .5 ${c} 1H${d}C${d} .5 ${b} .5 ${b} 0Z`;
        return h("path", { d: outline, style: this.colour(each) });
      });
    return stretched("svg.ribbons", paths);
  }

  /** Marks where a joint of this row stands right under one of the row above. */
  private joints(starts: readonly bigint[][], side: number): Child {
    return starts[side]
      .filter((start) => start > 0n && starts[side - 1].includes(start))
      .map((start) =>
        h("span.joint", { key: String(start), style: `left:${percent(share(start, this.total))}` }),
      );
  }

  private pile(pieces: readonly SawnPiece[]): Sketch {
    const chips = pieces
      .toSorted((a, b) => ascending(a.value, b.value))
      .map((each) =>
        h(
          "span.chip",
          { class: classes({ filled: each.matched }), style: this.colour(each) },
          shortInteger(each.value),
        ),
      );
    return h("div.chips", {}, chips);
  }

  private colour({ value, matched }: SawnPiece): string {
    return matched ? fill(this.colours.get(value)!) : "";
  }

  private chooseColours(pieces: readonly SawnPiece[]): void {
    const lengths = new Set(pieces.filter(({ matched }) => matched).map(({ value }) => value));
    for (const length of this.colours.keys()) if (!lengths.has(length)) this.colours.delete(length);
    for (const length of lengths) {
      const taken = new Set(this.colours.values());
      if (!this.colours.has(length))
        this.colours.set(
          length,
          range(taken.size + 1).find((at) => !taken.has(at))!,
        );
    }
  }

  private cutsIn({ side, position }: Plank): readonly bigint[] {
    return rules.cutsOf(this.multisets, this.history.now)[side][position];
  }

  /** The places inside a plank that are worth aiming at: its cuts, and the ends of the other rows' pieces. */
  private landmarks({ side, position }: Plank): bigint[] {
    const { multisets, history } = this;
    const start = rules.plankStarts(multisets, history.now.order)[side][position];
    const offsets = rules
      .sawnPieces(multisets, history.now)
      .flatMap((row) => row.map((each) => each.start - start));
    return offsets.filter((offset) => offset > 0n && offset < multisets[side][position]).sort(ascending);
  }

  private offsetAt(event: PointerEvent, plank: Plank): bigint | undefined {
    const value = this.multisets[plank.side][plank.position];
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
    const at = ((event.clientX - left) / width) * Number(value);
    const pixelsFrom = (offset: bigint): number => (Math.abs(Number(offset) - at) / Number(value)) * width;
    const [nearest] = this.landmarks(plank).sort((a, b) => pixelsFrom(a) - pixelsFrom(b));
    // Where a unit is wide enough to hit, snapping must not put it out of reach.
    const unit = width / Number(value);
    if (nearest && pixelsFrom(nearest) <= (unit >= 4 ? unit / 2 : SNAP_PIXELS)) return nearest;
    return inside(BigInt(Math.round(at)), value);
  }

  private aim(plank: Plank, offset: bigint | undefined): void {
    if (offset === same(this.saw, plank)?.offset) return;
    this.saw = offset === undefined ? undefined : { ...plank, offset };
    this.page.redraw();
  }

  private cut({ side, position }: Plank, offset: bigint | undefined): void {
    if (offset) this.history.set(rules.toggleCut(this.multisets, this.history.now, side, position, offset));
  }

  /** A tap saws and a drag moves the plank. Where a unit is too narrow to hit, a hold and a slide aim finely. */
  private grab(down: PointerEvent, plank: Plank, from: number): void {
    const value = this.multisets[plank.side][plank.position];
    const offset = this.offsetAt(down, plank);
    const rowWidth = (down.currentTarget as Element).parentElement!.clientWidth;
    const narrow =
      rowWidth / Number(this.total) < (down.pointerType === "mouse" ? 2 : PIXELS_FOR_A_FINE_UNIT);
    const release = (): void => {
      this.held = undefined;
      this.sliding = false;
      this.history.drop();
    };
    this.aim(plank, offset);
    follow(down, {
      hold: () => (this.sliding = narrow && offset !== undefined),
      move: (dx) => {
        if (this.sliding)
          this.aim(plank, inside(offset! + BigInt(Math.round(dx / PIXELS_FOR_A_FINE_UNIT)), value));
        else this.carry(plank, Math.min(1 - share(value, this.total), Math.max(0, from + dx / rowWidth)));
      },
      tap: () => {
        this.cut(plank, offset);
        release();
      },
      drop: (lifted) => {
        if (this.sliding && lifted) this.cut(plank, this.saw?.offset);
        this.saw = undefined;
        release();
      },
    });
  }

  private carry(plank: Plank, left: number): void {
    const { side, position } = plank;
    [this.held, this.saw] = [{ ...plank, left }, undefined];
    const place = this.placeNearest(plank, left);
    const { now } = this.history;
    if (now.order[side][place] !== position) this.history.drag(rules.movePlank(now, side, position, place));
    this.page.redraw();
  }

  /** The place in its row at which a plank would start nearest to `left`. */
  private placeNearest({ side, position }: Plank, left: number): number {
    const others = this.history.now.order[side]
      .filter((other) => other !== position)
      .map((other) => this.multisets[side][other]);
    const misses = range(others.length + 1).map((place) =>
      Math.abs(share(sum(others.slice(0, place)), this.total) - left),
    );
    return misses.indexOf(Math.min(...misses));
  }

  private press(event: KeyboardEvent, plank: Plank): void {
    const { side, position } = plank;
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const offset = same(this.saw, plank)?.offset;
    if ((event.key === "Enter" || event.key === " ") && !event.shiftKey && !event.ctrlKey && !event.metaKey) {
      if (offset) this.cut(plank, offset);
      else this.aim(plank, this.nextStop(plank, 0n, 1));
    } else if (!direction) return;
    else if (event.shiftKey) {
      const { now } = this.history;
      const place = now.order[side].indexOf(position) + direction;
      if (place in now.order[side]) this.history.set(rules.movePlank(now, side, position, place));
    } else {
      const from = offset ?? (direction > 0 ? 0n : this.multisets[side][position]);
      this.aim(plank, this.nextStop(plank, from, direction));
    }
    event.preventDefault();
  }

  /** One step along a plank, or less if a landmark comes first. */
  private nextStop(plank: Plank, from: bigint, direction: number): bigint | undefined {
    const step = BigInt(direction) * (1n + this.total / (2n * MOST_UNITS));
    const passed = this.landmarks(plank).filter((mark) => (mark - from) * (from + step - mark) > 0n);
    return (
      passed.at(direction > 0 ? 0 : -1) ?? inside(from + step, this.multisets[plank.side][plank.position])
    );
  }
}

function same<Marked extends Plank>(
  marked: Marked | undefined,
  { side, position }: Plank,
): Marked | undefined {
  return marked?.side === side && marked.position === position ? marked : undefined;
}

/** The nearest place at which a plank can be sawn. One of length 1 has none. */
function inside(offset: bigint, length: bigint): bigint | undefined {
  if (length === 1n) return undefined;
  return offset < 1n ? 1n : offset >= length ? length - 1n : offset;
}
