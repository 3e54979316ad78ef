import { range } from "../core/integers";

const SWEEPS = 8;

export interface LayeredLayout {
  readonly depth: number;
  levelOf(node: string): number;
  /** From 0 to 1 across the page: where a node stands, or where its line passes a lower level. */
  across(node: string, level: number): number;
}

/**
 * Lays out an acyclic graph in levels, each node below its parents. A line that passes a level takes a place
 * there, so that it runs through no node. Moving everything towards its neighbours then undoes most crossings.
 */
export function layeredLayout(parents: ReadonlyMap<string, readonly string[]>): LayeredLayout {
  const nodes = [...parents.keys()];
  const levelOf = (node: string): number =>
    Math.max(0, ...parents.get(node)!.map((parent) => levelOf(parent) + 1));
  const children = (node: string): string[] => nodes.filter((other) => parents.get(other)!.includes(node));
  const lastLevel = (node: string): number =>
    Math.max(levelOf(node), ...children(node).map((child) => levelOf(child) - 1));
  const depth = Math.max(...nodes.map(levelOf)) + 1;
  const rows = range(depth).map((level) =>
    nodes.filter((node) => levelOf(node) <= level && level <= lastLevel(node)),
  );
  const across = (node: string, level: number): number =>
    (rows[level].indexOf(node) + 0.5) / rows[level].length;

  /** Whether a line joins `upper`, on this level, to `lower`, on the next. */
  const joined = (upper: string, lower: string, level: number): boolean =>
    upper === lower || (levelOf(lower) === level + 1 && parents.get(lower)!.includes(upper));
  function reorder(level: number, beside: number): void {
    const pull = (node: string): number => {
      const near = rows[beside].filter((other) =>
        beside < level ? joined(other, node, beside) : joined(node, other, level),
      );
      return near.length === 0
        ? across(node, level)
        : near.reduce((total, other) => total + across(other, beside), 0) / near.length;
    };
    const pulls = new Map(rows[level].map((node) => [node, pull(node)]));
    rows[level].sort((a, b) => pulls.get(a)! - pulls.get(b)!);
  }
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let level = 1; level < depth; level++) reorder(level, level - 1);
    for (let level = depth - 2; level >= 0; level--) reorder(level, level + 1);
  }
  return { depth, levelOf, across };
}
