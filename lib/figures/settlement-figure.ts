import { type Settlement, formatCents } from "../applications/settle-debts";
import { COLORS } from "./palette";
import { SCENE_WIDTH, Scene } from "./scene";
import { sceneFigure } from "./scene-figure";
import { table } from "./table";
import { clipped, counted } from "./text";
import type { Figure, Panel } from "./view";

const BOX = { width: 190, height: 28 };
const ROW_HEIGHT = 42;
const MOST_TRANSFERS = 16;

/** Who pays whom: arrows for a few transfers, a table for many. */
export function settlementView({ balances, transfers, optimal, lowerBound }: Settlement): Figure | Panel {
  const title = `${counted(transfers.length, "transfer")}, ${optimal ? "proven to be the fewest" : `where at least ${lowerBound} are needed`}`;
  const rows = transfers.map(({ from, to, cents }) => ({ from, to, amount: formatCents(cents) }));
  if (rows.length === 0 || rows.length > MOST_TRANSFERS) return table(rows, { title });

  const scene = new Scene();
  const height = rows.length * ROW_HEIGHT;
  const rowY = (row: number): number => (row + 0.5) * ROW_HEIGHT;
  const amounts = new Map(
    balances.map(({ name, cents }) => [name, formatCents(cents < 0n ? -cents : cents)]),
  );
  const [debtorY, creditorY] = (["from", "to"] as const).map((end, side) => {
    const names = [...new Set(rows.map((row) => row[end]))];
    const ys = new Map(names.map((name, index) => [name, ((index + 0.5) * height) / names.length]));
    for (const [name, y] of ys) {
      const amount = `${side === 0 ? "owes" : "gets"} ${amounts.get(name)}`;
      const text = `${clipped(name, Math.max(3, 23 - amount.length))} ${amount}`;
      const fill = side === 0 ? COLORS.orange : COLORS.sky;
      scene.box({
        ...BOX,
        x: side * (SCENE_WIDTH - BOX.width),
        y: y - BOX.height / 2,
        fill,
        text,
        hover: `${name} ${amount}`,
      });
    }
    return ys;
  });
  const [middle, end] = [SCENE_WIDTH / 2, SCENE_WIDTH - BOX.width - 6];
  rows.forEach(({ from, to, amount }, row) => {
    const y = rowY(row);
    scene.line([
      [BOX.width, debtorY.get(from)!],
      [middle - 45, y],
      [middle + 45, y],
      [end - 10, creditorY.get(to)!],
      [end, creditorY.get(to)!],
    ]);
    scene.dot({ at: [end, creditorY.get(to)!], size: 10, fill: COLORS.grey, symbol: "triangle-right" });
    scene.label([middle, y - 10], amount);
  });
  return sceneFigure(scene, {
    title,
    height,
    key: "Each arrow is one payment.",
    description: `${rows.map(({ from, to, amount }) => `${from} pays ${to} ${amount}`).join("; ")}.`,
  });
}
