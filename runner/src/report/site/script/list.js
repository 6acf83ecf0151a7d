// The list of cases, and its filters.

import { ABSENT, data, rulesOf, verdictsOf } from "./data.js";
import { byId, element, fill, header, link } from "./dom.js";
import { caseAddress, idText, statusChip } from "./parts.js";

/** @import { Case, Verdict } from "./data.js" */

const PAGE_SIZE = 100;

/** @type {string[] | undefined} What a search looks through, for each case. */
let searchable;
let matches = data.cases;

byId("more").addEventListener("click", () => drawMoreRows()?.querySelector("a")?.focus());

/** @param {URLSearchParams} query */
export function drawList(query) {
  matches = data.cases.filter(matcher(query));
  const cited = ["rule", "example"].map((key) => (query.has(key) ? `, for the ${key} ${query.get(key)}` : ""));
  const cause = causeIn(query);
  const reason = cause ? `, with the likely cause “${cause.title}”` : "";
  byId("count").textContent = `${matches.length} of ${data.cases.length} cases${cited.join("")}${reason}.`;
  byId("clear").hidden = query.size === 0;
  fill(byId("rows"));
  drawMoreRows();
  return query;
}

/** @param {URLSearchParams} query */
function causeIn(query) {
  return data.runs.find(({ slug }) => slug === query.get("run"))?.causes[Number(query.get("cause")) - 1];
}

/**
 * @param {URLSearchParams} query
 * @returns {(item: Case, position: number) => boolean}
 */
function matcher(query) {
  const { feature, subject, rule, example, run, status, q = "", disagree } = Object.fromEntries(query);
  const words = q.toLowerCase().match(/\S+/g) ?? [];
  const members = new Set(causeIn(query)?.members);
  /** @type {(verdict: Verdict, position: number) => boolean} */
  const isWanted = (verdict, position) =>
    verdict !== ABSENT &&
    (!run || data.runs[position].slug === run) &&
    (!status || verdict.status === status || (status === "not-passing" && isNotPassing(verdict)));
  return (item, position) =>
    (!feature || item.groups.includes(feature)) &&
    (!subject || item.subject === subject) &&
    (!rule || rulesOf(item).includes(rule)) &&
    (!example || item.examples.includes(example)) &&
    (members.size === 0 || members.has(position)) &&
    verdictsOf(item).some(isWanted) &&
    (!disagree || [true, false].every((passed) => verdictsOf(item).some((one) => one.passed === passed))) &&
    words.every((word) => searchableText(position).includes(word));
}

/**
 * Whether a verdict counts against the pass rate.
 * @param {Verdict} verdict
 */
function isNotPassing(verdict) {
  return !verdict.passed && verdict.status !== "skipped";
}

/** @param {number} position */
function searchableText(position) {
  searchable ??= data.cases.map((item) =>
    [item.id, ...rulesOf(item), ...item.examples, item.program].join("\n").toLowerCase(),
  );
  return searchable[position];
}

/** @returns {HTMLElement | undefined} The first new row. */
function drawMoreRows() {
  const drawn = byId("rows").childElementCount;
  const rows = matches.slice(drawn, drawn + PAGE_SIZE).map(listRow);
  byId("rows").append(...rows);
  byId("more").hidden = drawn + rows.length === matches.length;
  return rows[0];
}

/** @param {Case} item */
function listRow(item) {
  const cells = verdictsOf(item).map((verdict, position) => {
    const cell = element("td", "", statusChip(verdict));
    cell.dataset.label = data.runs[position].label;
    return cell;
  });
  return element("tr", "", header("row", link(caseAddress(item), "", idText(item.id))), cells);
}
