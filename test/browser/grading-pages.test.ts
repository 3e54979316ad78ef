import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { classroom } from "../support/classroom";
import { answeredNotebook } from "../support/course";
import { PNG } from "../support/course-files";
import { newPage } from "./lab";

test("the marking page sets a fraction and shows a photograph, with the rubric beside them", async () => {
  const { grade, result } = classroom({
    "s1/a.ipynb": answeredNotebook({ why: "So $$\\frac{a}{b}$$" }),
    "s1/why.png": PNG,
  });
  await grade("s1");
  const { page } = await newPage();
  await page.goto(pathToFileURL(result("marking", "why.html")).href);
  const [above, below, answer, rubric] = await Promise.all(
    ["mfrac > :first-child", "mfrac > :last-child", "section", "aside"].map((part) =>
      page.locator(part).boundingBox(),
    ),
  );
  expect(above.y + above.height).toBeLessThan(below.y);
  expect(answer.x + answer.width).toBeLessThan(rubric.x);
  await expect.poll(() => page.locator("img").evaluate((picture) => picture.naturalWidth)).toBe(1);
});
