// What several views show of a case.

import { data } from "./data.js";
import { addressOf, byId, element, link } from "./dom.js";

/** @import { Case, DiffLine, Outcome, Verdict } from "./data.js" */

const SIGNS = { both: " ", expected: "-", actual: "+", note: "\\" };

/**
 * @param {Case} item
 * @param {string} edition
 */
export function caseAddress({ id }, edition = "") {
  return addressOf(`case/${encodeURIComponent(id).replaceAll("%2F", "/").replaceAll("%3A", ":")}`, { edition });
}

/**
 * An id, with its file's part faint.
 * @param {string} id
 */
export function idText(id) {
  const [, stem = "", name] = /^(.*?::)?(.*)$/s.exec(id) ?? [];
  return [element("span", "stem", stem), element("wbr", ""), name];
}

/** @param {Verdict} verdict */
export function statusChip({ status }) {
  return element("span", `chip ${status}`, status);
}

/** @param {Case} item */
export function numberedProgram({ program }) {
  return element(
    "pre",
    "numbered",
    program.split("\n").map((line) => element("span", "", `${line}\n`)),
  );
}

/**
 * An outcome in a few words.
 * @param {Outcome} outcome
 */
export function brief({ output, levels, error }) {
  const pieces = [
    ...(output ? [element("code", "", output)] : []),
    ...(error ? [element("b", "", error)] : []),
    ...(levels.length > 0 ? [element("small", "", levels.join(", "))] : []),
  ];
  return element("span", "brief", pieces.length > 0 ? pieces : element("small", "", "nothing"));
}

/**
 * The class that tints an outcome.
 * @param {Outcome} outcome
 */
export function tint({ levels, error }) {
  if (error) return "ends";
  return levels.length > 0 ? "complains" : "silent";
}

/**
 * How the run at `position` fared.
 * @param {number} position
 * @param {Verdict} verdict
 */
export function verdictCard(position, verdict) {
  const { remarks, diffs, stderr } = verdict;
  const { label, edition } = data.runs[position];
  const part = (/** @type {string} */ name) => element("h4", "part", name);
  return element(
    "article",
    "card outcome",
    element("h3", "", label, " ", element("small", "", edition ?? ""), " ", statusChip(verdict)),
    remarks.map((remark) => element("p", "", remark)),
    diffs.flatMap((diff) => [
      part(`${diff.part} (- expected, + actual)`),
      element("pre", "diff", diff.lines.map(diffLine)),
    ]),
    stderr ? [part("the end of standard error"), element("pre", "", stderr)] : [],
  );
}

/** @param {DiffLine} line */
function diffLine({ side, pieces }) {
  const [before = "", difference = "", ...after] = pieces;
  const isPart = difference !== "" && difference !== pieces.join("");
  const marked = isPart ? element("mark", "", difference) : difference;
  return element("span", side, `${SIGNS[side]} ${before}`, marked, `${after.join("")}\n`);
}

/**
 * The template with a rule's statement, if the rule holds in the edition.
 * @param {string} id
 * @param {string} edition
 */
export function statementOf(id, edition) {
  const holds = (/** @type {HTMLTemplateElement} */ { dataset }) => dataset.editions?.split(" ").includes(edition);
  return [...(byId(`rule/${id}`)?.querySelectorAll("template") ?? [])].find(holds);
}

/**
 * A rule as it stands in an edition, taken from the spec on this page.
 * @param {string} id
 * @param {string} edition
 */
export function quotedRule(id, edition) {
  const rule = byId(`rule/${id}`);
  const name = element("code", "", id);
  if (!rule) return element("p", "", name);
  const strength = element("span", "strength", rule.querySelector(".strength")?.textContent ?? "");
  const heading = element("h3", "", link(`#rule/${encodeURIComponent(id)}`, "", name), " ", strength);
  const statement = statementOf(id, edition)?.content.cloneNode(true);
  return element("div", "rule", heading, statement ?? element("p", "", `It does not hold in ${edition}.`));
}
