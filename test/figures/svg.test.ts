import { JSDOM } from "jsdom";
import { expect, test } from "vitest";
import { lineChart } from "../../lib/figures";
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
