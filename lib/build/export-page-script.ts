/// <reference lib="dom" />
// The one script of an exported page, bundled by export-bundle.ts. It switches the theme and makes figures live.
import {
  type DrawnFigure,
  type FigureTheme,
  type Plotly,
  drawFigure,
} from "../jupyter/lab/frontend/draw-figure";
import { keepForOffline } from "../jupyter/lab/frontend/site/offline";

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

/** What the page's other scripts provide, once each has loaded. */
const provided = window as unknown as {
  Plotly?: Plotly;
  mcipExplorables?: { mountExplorable(element: HTMLElement, data: unknown): unknown };
};

/** Until then, and if it fails, the still picture stands in its place. */
async function makeLive(holder: HTMLElement): Promise<void> {
  const { data, description } = JSON.parse(holder.querySelector("script")!.textContent!);
  const still = holder.querySelector<HTMLElement>(".still")!;
  const element = holder.appendChild(document.createElement("div"));
  try {
    still.hidden = true;
    if ("explorable" in holder.dataset) provided.mcipExplorables!.mountExplorable(element, data);
    else drawn.push(await drawFigure(provided.Plotly!, element, data, description, figureTheme()));
  } catch {
    element.remove();
    still.hidden = false;
  }
}

/** Waits for one of the page's other scripts, which come in any order, and then uses it. */
function onceLoaded(name: keyof typeof provided, selector: string): void {
  if (!provided[name]) {
    return document.addEventListener("load", () => onceLoaded(name, selector), { capture: true, once: true });
  }
  void (async () => {
    for (const holder of Array.from(document.querySelectorAll<HTMLElement>(selector))) {
      await makeLive(holder);
      // The page can be scrolled between one figure and the next.
      await new Promise((resolve) => setTimeout(resolve));
    }
  })();
}

applyTheme(chosenTheme());
systemIsDark.addEventListener("change", () => applyTheme(chosenTheme()));
themeButton.addEventListener("click", () =>
  applyTheme(chosenTheme(root.dataset.theme === "dark" ? "light" : "dark")),
);
themeButton.hidden = false;

addEventListener("DOMContentLoaded", () => {
  onceLoaded("mcipExplorables", "[data-explorable]");
  onceLoaded("Plotly", "[data-figure]");
});
addEventListener("load", () => "site" in root.dataset && keepForOffline(location.href));
