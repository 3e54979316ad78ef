import { expect, test } from "vitest";
import { typeset } from "../../../lib/course/pages/typeset";

const html = (source) => typeset(source).text;

test.each([
  "$a_1 * b_2 * c$",
  "$$a_1$$",
  "\\(a_1\\)",
  "\\[a_1\\]",
  "\\begin{align*}a_1&=2\\end{align*}",
  "\\begin{proof}So $a_1$.\\end{proof}",
])("%s is typeset", (source) => expect(html(source)).toMatch(/<math.*<msub><mi>a<\/mi><mn>1<\/mn>/));

test.each([
  ["a<b and c>d", "a&lt;b and c&gt;d"],
  ["<!-- hidden -->", "&lt;!-- hidden --&gt;"],
  ["`$x$`", "<code>$x$</code>"],
  ["$\\frac{<b}$", "$\\frac{&lt;b}$"],
  ["![](attachment:my%20page.png)", "[picture: my page.png]"],
  ["x<sub>1</sub>", "x<sub>1</sub>"],
])("nothing of %s is lost", (source, shown) => expect(html(source)).toContain(shown));

test.each([
  "<script>alert(1)</script><img src=x onerror=alert(1)>",
  "[a](javascript:alert(1)) ![b](https://example.edu/seen.png)",
  "$\\text{<img src=x>}$ $\\href{javascript:alert(1)}{x}$ $\\includegraphics{https://example.edu/a.png}$",
])("%s can run and fetch nothing", (source) =>
  expect(html(source)).not.toMatch(/<(script|img|mglyph)|href="/),
);

test("a macro holds for the rest of its own answer, and for no other", () => {
  expect(html("$\\newcommand{\\opt}{z}$ and $\\opt$")).toContain("<mi>z</mi>");
  expect(html("$\\opt$")).toContain("could not be typeset");
});
