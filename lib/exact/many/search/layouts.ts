import type { Effort } from "../../effort";
import type { Pair } from "../../solution";
import { someCore } from "./cores";

/** The parts in `mask` add up to `value`. */
export interface Equation {
  readonly mask: number;
  readonly value: bigint;
}

/** One way for parts to link the integers of two multisets, and all that it says about their values. */
export interface Layout {
  /** The parts whose values are forced. */
  readonly known: bigint[];
  /** How many more parts there are. They lie on cycles, around which value can be shifted. */
  unknowns: number;
  /** What the two multisets demand of the unknown parts. */
  readonly equations: Equation[];
  /** The unknown parts that link the same two integers as the part before them. */
  twins: number;
}

export interface LayoutVisitor {
  /** Whether it is worth going on from these known parts. */
  promising(known: readonly bigint[]): boolean;
  /** Returns true to end the search. */
  visit(layout: Layout): boolean;
}

interface Vertex {
  readonly side: number;
  readonly left: bigint;
  /** An earlier branch has covered the case that one part takes all that is left. */
  readonly split: boolean;
}

/**
 * Visits every layout that has these groups as its components and `cycles` parts more than a forest needs.
 *
 * See the integers as vertices and the parts as edges. A leaf's only part is the leaf's whole value, so
 * peeling off leaves yields known parts. What cannot be peeled is a core, in which every integer is split.
 */
export function someLayout(
  groups: readonly Pair[],
  cycles: number,
  visitor: LayoutVisitor,
  effort: Effort,
): boolean {
  const layout: Layout = { known: [], unknowns: 0, equations: [], twins: 0 };

  function fromGroup(index: number, cyclesLeft: number): boolean {
    if (index === groups.length) return visitor.visit(layout);
    const vertices = groups[index].flatMap((values, side) =>
      values.map((left) => ({ side, left, split: false })),
    );
    for (let used = index === groups.length - 1 ? cyclesLeft : 0; used <= cyclesLeft; used++) {
      if (peel(vertices, vertices.length - 1 + used, () => fromGroup(index + 1, cyclesLeft - used)))
        return true;
    }
    return false;
  }

  function peel(vertices: readonly Vertex[], edges: number, next: () => boolean): boolean {
    effort.spend(20);
    const needed = [0, 0];
    let leaf: Vertex | undefined;
    for (const vertex of vertices) {
      needed[vertex.side] += vertex.split ? 2 : 1;
      if (!vertex.split && (!leaf || vertex.left < leaf.left)) leaf = vertex;
    }
    if (needed[0] > edges || needed[1] > edges) return false;
    if (!leaf) return fillCore(vertices, edges, next);
    if (edges === 1) return withKnown(leaf.left, next);

    const { side, left } = leaf;
    const others = vertices.filter((vertex) => vertex !== leaf);
    // The group is connected, so the leaf's neighbour keeps something for its other edges.
    const neighbours = others.filter(
      (vertex, at) =>
        vertex.side !== side &&
        vertex.left > left &&
        others.findIndex((other) => alike(other, vertex)) === at,
    );
    const attach = (neighbour: Vertex): boolean => {
      const rest = { side: neighbour.side, left: neighbour.left - left, split: false };
      return peel(others.with(others.indexOf(neighbour), rest), edges - 1, next);
    };
    if (neighbours.length > 0 && withKnown(left, () => neighbours.some(attach))) return true;

    // Otherwise it is no leaf, and by symmetry nor is any integer like it.
    return (
      left > 1n &&
      peel(
        vertices.map((vertex) => (alike(vertex, leaf) ? { side, left, split: true } : vertex)),
        edges,
        next,
      )
    );
  }

  function withKnown(value: bigint, next: () => boolean): boolean {
    layout.known.push(value);
    if (visitor.promising(layout.known) && next()) return true;
    layout.known.pop();
    return false;
  }

  function fillCore(vertices: readonly Vertex[], edges: number, next: () => boolean): boolean {
    const sides = [0, 1].map((side) => vertices.filter((vertex) => vertex.side === side));
    const { unknowns, twins, equations } = layout;
    const equationCount = equations.length;
    return someCore(sides[0].length, sides[1].length, edges, (cells) => {
      effort.spend(50);
      const masks = sides.map((row) => row.map(() => 0));
      cells.forEach(([row, column], at) => {
        const bit = 1 << (unknowns + at);
        masks[0][row] |= bit;
        masks[1][column] |= bit;
        if (at > 0 && cells[at - 1][0] === row && cells[at - 1][1] === column) layout.twins |= bit;
      });
      sides.forEach((row, side) =>
        row.forEach(({ left }, at) => equations.push({ mask: masks[side][at], value: left })),
      );
      layout.unknowns += edges;
      if (next()) return true;
      layout.unknowns = unknowns;
      layout.twins = twins;
      equations.length = equationCount;
      return false;
    });
  }

  return fromGroup(0, cycles);
}

function alike(a: Vertex, b: Vertex): boolean {
  return a.side === b.side && a.split === b.split && a.left === b.left;
}
