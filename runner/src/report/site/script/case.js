// One case: what it expects in each edition, its rules, and every verdict.

import { data, editionAt, outcomeIn, stageIn, tellingEdition, verdictsOf } from "./data.js";
import { addressOf, byId, element, fill, link } from "./dom.js";
import { idText, numberedProgram, quotedRule, verdictCard } from "./parts.js";

/** @import { Case, Outcome, Verdict } from "./data.js" */

/**
 * @param {URLSearchParams} query
 * @param {string} id
 */
export function drawCase(query, id) {
  const item = data.cases.find((candidate) => candidate.id === id);
  if (!item) return undefined;
  const edition = editionAt(query, "edition") ?? tellingEdition([item]);
  const covers = stageIn(item, edition)?.covers ?? [];
  const verdicts = [...verdictsOf(item).entries()].sort(([, left], [, right]) => urgency(right) - urgency(left));
  fill(byId("case-title"), idText(item.id));
  fill(byId("case-chips"), caseChips(item, edition), element("span", "place", item.place));
  fill(byId("case-definition"), definition(item));
  byId("case-rules").hidden = item.stages.every((stage) => stage === null || data.stages[stage].covers.length === 0);
  fill(byId("case-quotes"), stageIn(item, edition) ? covers.map((rule) => quotedRule(rule, edition)) : expectation());
  fill(
    byId("case-verdicts"),
    verdicts.map(([position, verdict]) => verdictCard(position, verdict)),
  );
  return new URLSearchParams({ edition });
}

/** @param {Verdict} verdict */
function urgency({ passed }) {
  return [null, true, false].indexOf(passed);
}

/**
 * @param {Case} item
 * @param {string} edition
 */
function caseChips({ groups, subject, examples, row }, edition) {
  return [
    ...groups.map((feature) => link(addressOf("cases", { feature }), "chip", feature)),
    ...(subject ? [link(addressOf("cases", { subject }), "chip", subject)] : []),
    ...examples.map((id) => link(`#example/${encodeURIComponent(id)}`, "chip", `example ${id}`)),
    ...(row ? [link(addressOf("table", { id: data.tables[row.table].id, edition }), "chip", "its table")] : []),
  ];
}

/** @param {Case} item */
function definition(item) {
  if (!item.place) return [element("p", "notice", "The results files hold no more than this case's id and status.")];
  const eras = erasOf(item);
  const expected = eras.flatMap(({ first, last, outcome }) => {
    const when = first === last ? ` in ${first}` : ` in ${first} to ${last}`;
    return [element("h2", "", "Expected", eras.length > 1 ? when : ""), ...expectation(outcome)];
  });
  return [element("h2", "", "Program"), numberedProgram(item), ...expected];
}

/**
 * Each run of editions in which a case expects the same.
 * @param {Case} item
 */
function erasOf(item) {
  /** @type {{first: string, last: string, outcome?: Outcome}[]} */
  const eras = [];
  for (const edition of data.editions.length > 0 ? data.editions : [""]) {
    const [era, outcome] = [eras.at(-1), outcomeIn(item, edition)];
    if (era && era.outcome === outcome) era.last = edition;
    else eras.push({ first: edition, last: edition, outcome });
  }
  return eras;
}

/** @param {Outcome} [outcome] */
function expectation(outcome) {
  if (!outcome) return [element("p", "", "The case does not apply.")];
  if (outcome.parts.length === 0) return [element("p", "", "No output, no diagnostic and no error.")];
  return outcome.parts.flatMap(([part, text]) => [element("h3", "part", part), element("pre", "", text)]);
}
