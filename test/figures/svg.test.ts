import { JSDOM } from "jsdom";
import { expect, test } from "vitest";
import { greedyFigure, lineChart, triplesFigure } from "../../lib/figures";
import { sceneSvg } from "../../lib/figures/scene-svg";
import { figureToSvg } from "../../lib/figures/svg";

const chart = (title) =>
  lineChart({ title, xLabel: "n", yLabel: "parts", x: [1, 2], series: { a: [1, 4], b: [2, 3] } });
const parsed = (svg) => new JSDOM(svg, { contentType: "image/svg+xml" }).window.document;
const ids = (svg) => [...svg.matchAll(/ id="([^"]+)"/g)].map((match) => match[1]);

test("figureToSvg gives the same text each time, with ids that are all used and its own", async () => {
  const [first, other, again] = await Promise.all(["A", "B", "A"].map((title) => figureToSvg(chart(title))));
  expect(again).toBe(first);
  expect(ids(first).length).toBeGreaterThan(0);
  expect(new Set([...first.matchAll(/url\(#([^)]+)\)/g)].map((match) => match[1]))).toEqual(
    new Set(ids(first)),
  );
  expect(ids(other).filter((id) => first.includes(id))).toEqual([]);
});

test("figureToSvg is valid XML on a white backdrop, with the description as its text alternative", async () => {
  const description = "Costs <b> & $& more. Second sentence.";
  const svg = parsed(await figureToSvg({ ...chart("<script>x</script> \u0001"), description }));
  expect(svg.querySelector("svg > title").textContent).toBe("Costs <b> & $& more.");
  expect(svg.querySelector("svg > desc").textContent).toBe(description);
  expect(svg.querySelector("svg > rect").getAttribute("style")).toContain(
    "fill: rgb(255, 255, 255); fill-opacity: 1",
  );
  expect(svg.querySelector("script")).toBeNull();
  expect(svg.documentElement.textContent).toContain("<script>x</script>");
});

test("a diagram's SVG has the boxes and words of its last step, and does not speak of a slider", () => {
  const figure = greedyFigure([3, 3, 4], [2, 2, 6]);
  const svg = parsed(sceneSvg(figure));
  const { base } = figure.data.find(({ visible, type }) => visible && type === "bar");
  expect([...svg.querySelectorAll("g rect")].map((box) => Number(box.getAttribute("x")))).toEqual(base);
  const words = [...svg.querySelectorAll("text")].map(({ textContent }) => textContent).join(" ");
  expect(words).toMatch(/^Greedy, cut by cut: 5 parts Cut 5: .* Grey is not yet cut/);
  expect(words).not.toContain("slider");
});

test("a diagram's SVG keeps names as text, and a figure that is no diagram is left to plotly", () => {
  const figure = triplesFigure([["<b>&", "\u0001", "$"]], { title: "</text><script>" });
  const { textContent } = parsed(sceneSvg(figure)).documentElement;
  expect(textContent).toContain("<b>&");
  expect(textContent).toContain("</text><script>");
  expect(sceneSvg({ ...figure, data: [...figure.data, { y: [1, 2] }] })).toBeUndefined();
  expect(sceneSvg(chart("A"))).toBeUndefined();
});

test("figureToSvg refuses a trace that needs WebGL, where plotly would wait for ever", async () => {
  const surface = { data: [{ type: "surface", z: [[1]] }], layout: {}, description: "" };
  await expect(figureToSvg(surface)).rejects.toThrow('Only a browser can draw a trace of type "surface"');
});
