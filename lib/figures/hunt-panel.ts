import type { HuntResult } from "../claims/hunt/counterexample";
import { huntText } from "../claims/hunt/hunt-text";
import type { WorstRatio } from "../claims/hunt/worst-ratio";
import { claimResultPanel } from "./claim-panels";
import { plainSpan } from "./plain-html";
import type { Panel } from "./view";

/** What a hunt found, and the working on its counterexample. */
export function huntPanel(found: HuntResult | WorstRatio): Panel {
  const result = found.kind === "hunt" ? found.result : undefined;
  // The text marks its remarks with #, so that it reads back as an instance. Here the instance is bold instead.
  const lines = huntText(found.kind === "hunt" ? { ...found, result: undefined } : found)
    .split("\n")
    .map((line) => (line.startsWith("#") ? plainSpan(line.slice(1).trim()) : `<b>${plainSpan(line)}</b>`));
  const html = `<p>${lines.filter(Boolean).join("<br>")}</p>${result ? claimResultPanel(result).html : ""}`;
  return { kind: "panel", html, text: huntText(found) };
}
