import type { FingerprintAssembly } from "../applications/assemble-fingerprints";
import type { Fingerprint, FingerprintRun } from "../applications/fingerprint-runs";
import { barChart } from "./charts";
import type { FigureOptions } from "./frame";
import { COLORS } from "./palette";
import { SCENE_WIDTH, Scene, textWidth } from "./scene";
import { sceneFigure } from "./scene-figure";
import { clipped, counted, shortInteger } from "./text";
import type { Figure } from "./view";

const LEFT = 110;
const ROW_HEIGHT = 20;
const MOST_ROWS = 36;
const MOST_PROBES = 40;

/** Each run's partial fingerprints, on one grid of all the probes, so that what a run did not see is blank. */
export function runsFigure(runs: readonly FingerprintRun[], options: FigureOptions = {}): Figure {
  return grid(runs, linkingProbesOf(runs), options.title ?? `What ${counted(runs.length, "run")} saw`);
}

export function assemblyFigure(assembly: FingerprintAssembly): Figure {
  const { probes, fingerprints, linkingProbes, size, optimal, lowerBound } = assembly;
  const proof = optimal ? "proven to be the fewest" : `at least ${lowerBound} are needed`;
  return grid(
    [{ name: "assembled", probes, fingerprints }],
    linkingProbes,
    `${counted(size, "complete fingerprint")}, ${proof}`,
  );
}

function linkingProbesOf(runs: readonly FingerprintRun[]): string[] {
  return runs[0].probes.filter((probe) => runs.every(({ probes }) => probes.includes(probe)));
}

function grid(runs: readonly FingerprintRun[], linking: readonly string[], title: string): Figure {
  const columns = [...new Set([...linking, ...runs.flatMap(({ probes }) => probes)])];
  const all = runs.flatMap(({ fingerprints }) => fingerprints);
  if (all.length > MOST_ROWS || columns.length > MOST_PROBES) return summary(runs, title);

  const scene = new Scene();
  const width = Math.min(40, 400 / columns.length);
  const barsLeft = LEFT + columns.length * width + 16;
  const heaviest = all.reduce((most, { weight }) => (weight > most ? weight : most), 1n);
  columns.forEach((probe, column) => {
    if (textWidth(probe, 12) <= width) scene.label([LEFT + (column + 0.5) * width, 10], probe, { size: 12 });
  });
  scene.label([barsLeft, 10], "clones", { anchor: "start", size: 12 });
  let y = 22;
  for (const { name, probes, fingerprints } of runs) {
    scene.label([0, y + ROW_HEIGHT / 2], clipped(name, 13), { anchor: "start", bold: true });
    for (const { bits, weight } of fingerprints) {
      probes.forEach((probe, at) => {
        const fill =
          bits[at] === "0" ? COLORS.paleGrey : linking.includes(probe) ? COLORS.orange : COLORS.sky;
        scene.box({
          x: LEFT + columns.indexOf(probe) * width,
          y,
          width: width - 2,
          height: ROW_HEIGHT - 2,
          fill,
          text: bits[at],
          hover: `${probe}: ${bits[at]}`,
        });
      });
      const length = Math.max(
        3,
        (Number((weight * 1000n) / heaviest) / 1000) * (SCENE_WIDTH - barsLeft - 60),
      );
      scene.box({
        x: barsLeft,
        y: y + 3,
        width: length,
        height: ROW_HEIGHT - 8,
        fill: COLORS.green,
        hover: `${weight} clones`,
      });
      scene.label([barsLeft + length + 5, y + ROW_HEIGHT / 2 - 1], shortInteger(weight), {
        anchor: "start",
        size: 12,
      });
      y += ROW_HEIGHT;
    }
    y += 10;
  }
  const listed = ({ bits, weight }: Fingerprint): string => `${bits} × ${weight}`;
  return sceneFigure(scene, {
    title,
    height: y - 6,
    key: `A row is a fingerprint and a column is a probe; 1 means that it binds. Linking probes come first, in orange.`,
    description: runs
      .map(({ name, fingerprints }) => `${name}: ${fingerprints.map(listed).join(", ")}.`)
      .join(" "),
  });
}

function summary(runs: readonly FingerprintRun[], title: string): Figure {
  if (runs.length > 1) {
    const series = { fingerprints: runs.map(({ fingerprints }) => fingerprints.length) };
    return barChart({
      title,
      xLabel: "run",
      yLabel: "distinct partial fingerprints",
      categories: runs.map(({ name }) => name),
      series,
    });
  }
  const clones = runs[0].fingerprints
    .map(({ weight }) => Number(weight))
    .sort((a, b) => b - a)
    .slice(0, 200);
  const xLabel = "fingerprint, by rank (up to 200)";
  return barChart({
    title,
    xLabel,
    yLabel: "clones",
    categories: clones.map((_, at) => at + 1),
    series: { clones },
  });
}
