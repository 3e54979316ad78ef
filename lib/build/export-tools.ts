// Bundled into dist/ by export-bundle.ts, so that a user's install needs none of these packages.
import highlighter from "highlight.js/lib/core";
import { liteAdaptor } from "mathjax-full/js/adaptors/liteAdaptor";
import { RegisterHTMLHandler } from "mathjax-full/js/handlers/html";
import { TeX } from "mathjax-full/js/input/tex";
import "mathjax-full/js/input/tex/ams/AmsConfiguration";
import "mathjax-full/js/input/tex/boldsymbol/BoldsymbolConfiguration";
import "mathjax-full/js/input/tex/cancel/CancelConfiguration";
import "mathjax-full/js/input/tex/color/ColorConfiguration";
import "mathjax-full/js/input/tex/mathtools/MathtoolsConfiguration";
import "mathjax-full/js/input/tex/newcommand/NewcommandConfiguration";
import "mathjax-full/js/input/tex/noundefined/NoUndefinedConfiguration";
import "mathjax-full/js/input/tex/textmacros/TextMacrosConfiguration";
import { mathjax } from "mathjax-full/js/mathjax";
import { SVG } from "mathjax-full/js/output/svg";
import { SafeHandler } from "mathjax-full/js/ui/safe/SafeHandler";
import sanitizeHtml from "sanitize-html";
import { escapeHtml } from "../figures/html";
import type { ExportTools, Typesetter } from "../jupyter/export/tools";

highlighter.registerLanguage("typescript", require("highlight.js/lib/languages/typescript"));
highlighter.registerLanguage("javascript", require("highlight.js/lib/languages/javascript"));
highlighter.registerLanguage("json", require("highlight.js/lib/languages/json"));
highlighter.registerLanguage("python", require("highlight.js/lib/languages/python"));
highlighter.registerLanguage("bash", require("highlight.js/lib/languages/bash"));

const adaptor = liteAdaptor();
SafeHandler(RegisterHTMLHandler(adaptor));

/** TeX's `html` and `require` packages are left out: they would let a formula add links and load code. */
const TEX_PACKAGES = "base ams boldsymbol cancel color mathtools newcommand noundefined textmacros".split(
  " ",
);

function newTypesetter(): Typesetter {
  const svg = new SVG({ fontCache: "global" });
  const page = mathjax.document("", { InputJax: new TeX({ packages: TEX_PACKAGES }), OutputJax: svg });
  return {
    typeset(tex, display) {
      try {
        const formula = page.convert(tex, { display });
        adaptor.setAttribute(formula, "role", "math");
        adaptor.setAttribute(formula, "aria-label", tex.replaceAll("&", "&amp;"));
        return adaptor.outerHTML(formula);
      } catch {
        // MathJax shows most mistakes itself, but throws at some, such as endless nesting.
        return `<code class="alarm">${escapeHtml(tex)}</code>`;
      }
    },
    sharedMarkup() {
      const [style, glyphs] = [svg.styleSheet(page), svg.fontCache.getCache()].map((node) =>
        adaptor.outerHTML(node as never),
      );
      return `${style}<svg style="display:none" aria-hidden="true">${glyphs}</svg>`;
    },
  };
}

export const tools: ExportTools = {
  newTypesetter,
  sanitizeHtml,
  highlight: (code, language) =>
    highlighter.getLanguage(language) &&
    highlighter.highlight(code, { language, ignoreIllegals: true }).value,
};
