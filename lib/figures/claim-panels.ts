import { sidesText } from "../claims/summary";
import { COUNTED } from "../claims/quantities/quantity";
import { claimResultText, ownPartitionText, remainderHeading, verificationText } from "../claims/report";
import type {
  ClaimCase,
  ClaimComparison,
  ClaimQuantity,
  ClaimResult,
  Verdict,
  Verification,
} from "../claims/result";
import { instanceText } from "../claims/witnesses";
import { escapeHtml } from "./html";
import { COLORS } from "./palette";
import { plainSpan } from "./plain-html";
import { counted } from "./text";
import type { Panel } from "./view";

/** Each verdict has a mark and a word as well as a colour. */
const BADGES: Record<Verdict, { label: string; color: string }> = {
  holds: { label: "✓ holds", color: "#7FD6BC" },
  fails: { label: "✗ fails", color: "#FFA66B" },
  "not-applicable": { label: "– not applicable", color: COLORS.paleGrey },
  undecided: { label: "? undecided", color: COLORS.yellow },
};
const MOST_CLAIMS_IN_FULL = 3;
/** Longer tables start folded, so that they do not bury the text around them. */
const MOST_OPEN_ROWS = 7;
const MOST_OPEN_STEPS = 3;

/** A few claims are worked in full. More are listed a line each, and open on a click. */
export function verificationPanel(verification: Verification): Panel {
  const { results, multisets, triples, asPrinted, ownPartition } = verification;
  const subject = `${triples ? `On the instance that f makes of ${triples.length} triples` : `On ${instanceText(multisets)}`}${asPrinted ? ", checking the text as printed" : ""}:`;
  const own = ownPartition ? `<p><b>${plainSpan(ownPartitionText(ownPartition))}</b></p>` : "";
  const body = results.length <= MOST_CLAIMS_IN_FULL ? results.map(card) : results.map(foldedLine);
  return {
    kind: "panel",
    html: `${own}<p>${plainSpan(subject)}</p>${body.join("")}`,
    text: verificationText(verification),
  };
}

export function claimResultPanel(result: ClaimResult): Panel {
  return { kind: "panel", html: card(result), text: claimResultText(result) };
}

function card(result: ClaimResult): string {
  const { verdict, name, title } = result;
  return framed(
    verdict,
    `<p>${badge(verdict)} <b>${escapeHtml(name)}</b>: ${plainSpan(title)}</p>${working(result)}`,
  );
}

function foldedLine(result: ClaimResult): string {
  const { verdict, name, reason, cases, remainder } = result;
  const brokenStep = cases.some(({ steps }) => steps.some((step) => step.verdict === "fails"));
  const onRest = remainder ? ` Without the common integers: ${badge(remainder.result.verdict)}` : "";
  const line = `${badge(verdict)} <b>${escapeHtml(name)}</b> ${plainSpan(reason)}${brokenStep ? " <b>A step of the proof fails.</b>" : ""}${onRest}`;
  return `<div style="margin:5px 0">${folded(line, framed(verdict, working(result)))}</div>`;
}

function working({ statement, reason, unmet, cases, remainder, notes }: ClaimResult): string {
  const paragraph = (text: string): string => `<p>${plainSpan(text)}</p>`;
  const explanations = cases.map(
    ({ label, quantities }) =>
      (label ? `<p><b>${plainSpan(label)}</b></p>` : "") +
      `<ul>${quantities.map(quantityItem).join("")}</ul>`,
  );
  return [
    `<p>${escapeHtml(statement.latex)}</p>`,
    ...(cases.length === 0
      ? [paragraph(reason)]
      : unmet.map((text) => paragraph(`Hypothesis ignored. ${text}`))),
    statementTables(cases),
    stepsTable(cases),
    ...(cases.length > 0 ? [folded("Where the numbers come from", explanations.join(""))] : []),
    ...(remainder
      ? [paragraph(`${remainderHeading(remainder)}:`), card(remainder.result)]
      : notes.map((note) => `<p><i>${plainSpan(note)}</i></p>`)),
  ].join("");
}

function statementTables(cases: readonly ClaimCase[]): string {
  if (cases.flatMap(({ comparisons }) => comparisons).length <= MOST_OPEN_ROWS) {
    return comparisonTable(cases, "comparisons");
  }
  const open = cases.filter(
    ({ comparisons }, index) => index < 2 || comparisons.some(({ verdict }) => verdict !== "holds"),
  );
  const rest = cases.filter((each) => !open.includes(each));
  const summary = `It also holds in ${counted(rest.length, "more case")}`;
  return (
    comparisonTable(open, "comparisons") +
    (rest.length > 0 ? folded(summary, comparisonTable(rest, "comparisons")) : "")
  );
}

function stepsTable(cases: readonly ClaimCase[]): string {
  const steps = cases.flatMap((each) => each.steps);
  if (steps.length === 0) return "";
  const tally = Object.entries({ holds: "true", fails: "false", undecided: "undecided" })
    .map(([verdict, word]) => [steps.filter((step) => step.verdict === verdict).length, word])
    .filter(([count]) => count !== 0)
    .map((entry) => entry.join(" "));
  const summary = `The steps of the proof: ${tally.join(", ")}`;
  return folded(summary, comparisonTable(cases, "steps"), steps.length <= MOST_OPEN_STEPS);
}

function comparisonTable(cases: readonly ClaimCase[], list: "comparisons" | "steps"): string {
  const labelled = cases.some(({ label }) => label);
  const rows = cases.flatMap((each) =>
    each[list].map((comparison, index) => {
      const cells = [
        ...(labelled ? [index === 0 ? plainSpan(each.label) : ""] : []),
        ...comparisonCells(comparison),
      ];
      return `<tr>${cells.map((cell) => `<td style="text-align:left">${cell}</td>`).join("")}</tr>`;
    }),
  );
  return rows.length > 0 ? `<table style="margin-left:0"><tbody>${rows.join("")}</tbody></table>` : "";
}

function comparisonCells(comparison: ClaimComparison): string[] {
  const { verdict, formula, filled, because } = comparison;
  const sides = sidesText(comparison);
  const substitution =
    sides.startsWith(`${filled.text},`) || sides === filled.text ? "" : `${plainSpan(filled.text)}<br>`;
  return [
    BADGES[verdict].label[0],
    escapeHtml(formula.latex) + (because ? `<br><i>${plainSpan(because)}</i>` : ""),
    `${substitution}<b>${plainSpan(sides)}</b>`,
  ];
}

function quantityItem({ symbol, value, meaning, method, witness }: ClaimQuantity): string {
  const lines = [
    ...(method === COUNTED ? [] : [`${value ? "Method" : "Limit"}: ${method}`]),
    ...(witness ? [`Witness: ${witness.text}`] : []),
  ];
  const head = `<b>${plainSpan(`${symbol.text} = ${value?.text ?? "?"}`)}</b>: ${plainSpan(meaning)}`;
  return `<li>${[head, ...lines.map(plainSpan)].join("<br>")}</li>`;
}

function badge(verdict: Verdict): string {
  const { label, color } = BADGES[verdict];
  return `<span style="background-color:${color};color:#000000;padding:1px 7px;border-radius:4px;white-space:nowrap">${label}</span>`;
}

function framed(verdict: Verdict, html: string): string {
  return `<div style="border-left:4px solid ${BADGES[verdict].color};padding:2px 12px;margin:8px 0">${html}</div>`;
}

function folded(summary: string, html: string, open = false): string {
  return `<details${open ? " open" : ""}><summary>${summary}</summary>${html}</details>`;
}
