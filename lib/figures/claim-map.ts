import { idOf } from "../claims/claim";
import { CLAIMS, definitionOf } from "../claims/registry";
import { InputError, describeValue } from "../core/errors";
import { range } from "../core/integers";
import type { FigureOptions } from "./frame";
import { layeredLayout } from "./layered-layout";
import { COLORS } from "./palette";
import { type Point, SCENE_WIDTH, Scene, curve } from "./scene";
import { sceneFigure } from "./scene-figure";
import type { Figure } from "./view";

/** The options of `claimMap`. */
export interface ClaimMapOptions extends FigureOptions {
  /** A claim's id, such as "4.4": everything that it does not rest on is greyed out. */
  readonly focus?: string;
}

const SECTION_COLORS: Record<string, string> = {
  2: COLORS.sky,
  3: COLORS.orange,
  4: COLORS.green,
  5: COLORS.pink,
};
const BOX = { width: 46, height: 26 };
const THEOREM_WIDTH = 70;
const LEVEL_HEIGHT = 66;

/**
 * Which result rests on which. Each stands below everything that its proof uses.
 * @param options `{ focus }`, a claim such as "4.4" whose foundations to light up, and `{ title }`.
 * @returns A figure, for `show`.
 * @example
 * claimMap({ focus: "4.4" }).kind; // → figure
 */
export function claimMap(options: ClaimMapOptions = {}): Figure {
  const { focus, title } = options;
  const claims = new Map(CLAIMS.map((claim) => [claim.id, claim]));
  const uses = (id: string): readonly string[] => claims.get(id)!.restsOn;
  const foundations = (id: string): string[] => uses(id).flatMap((used) => [used, ...foundations(used)]);
  const focused = focus === undefined ? undefined : claims.get(idOf(definitionOf(focus)));
  if (focus !== undefined && !focused) {
    throw new InputError(`The map shows the paper's claims, and ${describeValue(focus)} is not one of them.`);
  }
  const lit = new Set(focused ? [focused.id, ...foundations(focused.id)] : claims.keys());

  // A line that two others already imply would only add clutter.
  const direct = (id: string): string[] =>
    uses(id).filter((used) => !uses(id).flatMap(foundations).includes(used));
  const { depth, levelOf, across } = layeredLayout(new Map(CLAIMS.map(({ id }) => [id, direct(id)])));
  const place = (id: string, level: number, down = 0): Point => [
    across(id, level) * SCENE_WIDTH,
    16 + level * LEVEL_HEIGHT + down,
  ];
  const scene = new Scene();
  for (const { id, name, title: subject } of CLAIMS) {
    const [x, y] = place(id, levelOf(id));
    const theorem = name.startsWith("Theorem");
    const width = theorem ? THEOREM_WIDTH : BOX.width;
    const text = theorem ? `Thm ${id}` : id;
    const box = { x: x - width / 2, y: y - BOX.height / 2, width, height: BOX.height };
    if (lit.has(id)) scene.box({ ...box, fill: SECTION_COLORS[id[0]], text, hover: `${name}: ${subject}` });
    else scene.label([x, y], text, { color: COLORS.grey });
    for (const used of direct(id)) {
      const levels = range(levelOf(id)).slice(levelOf(used));
      const route = levels.flatMap((level) =>
        curve(
          place(used, level, BOX.height / 2),
          place(level + 1 === levelOf(id) ? id : used, level + 1, -BOX.height / 2),
        ),
      );
      scene.line(route, COLORS.grey, lit.has(id) ? 1.8 : 0.4);
    }
  }
  return sceneFigure(scene, {
    title: title ?? (focused ? `What ${focused.name} rests on` : "Which result rests on which"),
    height: (depth - 1) * LEVEL_HEIGHT + 36,
    key: "A line leads down from a result to one whose proof, in the notebooks, uses it. A colour marks a section.",
    description: CLAIMS.filter(({ id }) => lit.has(id) && uses(id).length > 0)
      .map(({ id, name }) => `${name} uses ${uses(id).join(", ")}.`)
      .join(" "),
  });
}
