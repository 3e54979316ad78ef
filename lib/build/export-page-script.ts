/// <reference lib="dom" />
// The one script of an exported page, bundled by export-bundle.ts. It switches the theme and makes figures live.
import {
  type DrawnFigure,
  type FigureTheme,
  type Plotly,
  drawFigure,
} from "../jupyter/lab/frontend/draw-figure";

const root = document.documentElement;
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const themeButton = document.querySelector<HTMLButtonElement>("nav button")!;
const drawn: DrawnFigure[] = [];

function figureTheme(): FigureTheme {
  const style = getComputedStyle(document.body);
  const [text, grid, axis, surface] = ["text", "rule", "muted", "surface"].map((name) =>
    style.getPropertyValue(`--${name}`).trim(),
  );
  return { text, grid, axis, surface, font: style.fontFamily };
}

function applyTheme(theme: string | null): void {
  root.dataset.theme = theme ?? (systemIsDark.matches ? "dark" : "light");
  themeButton.textContent = root.dataset.theme === "dark" ? "Light theme" : "Dark theme";
  for (const figure of drawn) void figure.setTheme(figureTheme());
}

/** The reader's own choice, stored first if there is a new one. A browser may deny a local file any storage. */
function chosenTheme(choice?: string): string | null {
  try {
    if (choice) localStorage.setItem("mcip-theme", choice);
    return localStorage.getItem("mcip-theme");
  } catch {
    return choice ?? null;
  }
}

/** Until then, and if it fails, the figure's still picture stands in its place. */
async function makeLive(holder: HTMLElement): Promise<void> {
  const { figure, description } = JSON.parse(holder.querySelector("script")!.textContent!);
  const still = holder.querySelector<HTMLElement>(".still")!;
  const element = holder.appendChild(document.createElement("div"));
  try {
    const { Plotly } = window as unknown as { Plotly: Plotly };
    still.hidden = true;
    drawn.push(await drawFigure(Plotly, element, figure, description, figureTheme()));
  } catch {
    element.remove();
    still.hidden = false;
  }
}

applyTheme(chosenTheme());
systemIsDark.addEventListener("change", () => applyTheme(chosenTheme()));
themeButton.addEventListener("click", () =>
  applyTheme(chosenTheme(root.dataset.theme === "dark" ? "light" : "dark")),
);
themeButton.hidden = false;

addEventListener("DOMContentLoaded", async () => {
  for (const holder of Array.from(document.querySelectorAll<HTMLElement>("[data-figure]"))) {
    await makeLive(holder);
    // The page can be scrolled between one figure and the next.
    await new Promise((resolve) => setTimeout(resolve));
  }
});
