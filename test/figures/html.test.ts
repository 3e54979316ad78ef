import { expect, test } from "vitest";
import { escapeHtml, jsonForScript } from "../../lib/figures/html";

test("escapeHtml leaves nothing that could open a tag or end an attribute", () => {
  expect(escapeHtml(`<a b="c" d='&'>`)).toBe("&lt;a b=&quot;c&quot; d=&#39;&amp;&#39;&gt;");
});

test("jsonForScript keeps the value, but cannot close its script element", () => {
  const json = jsonForScript({ text: "</script><!--" });
  expect([json.includes("<"), JSON.parse(json)]).toEqual([false, { text: "</script><!--" }]);
});
