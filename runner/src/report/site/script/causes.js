// One run's failures, by likely cause.

import { data, failedIn, stageIn, tellingEdition, verdictsOf } from "./data.js";
import { addressOf, byId, counted, disclosure, element, fill, link } from "./dom.js";
import { caseAddress, idText, numberedProgram, quotedRule, verdictCard } from "./parts.js";

/** @import { Cause } from "./data.js" */

const OPEN_CAUSES = 3;

/** @param {URLSearchParams} query */
export function drawCauses(query) {
  const chosen = data.runs.find(({ slug }) => slug === query.get("run"));
  const run = chosen ?? data.runs.find(({ causes }) => causes.length > 0) ?? data.runs[0];
  const failures = run.causes.reduce((sum, { members }) => sum + members.length, 0);
  const tally = `${counted(failures, "failure")}, known ones too, with ${counted(run.causes.length, "likely cause")}.`;
  fill(byId("causes-count"), failures > 0 ? tally : "No case failed.");
  const entries = run.causes.map((cause, index) => {
    const summary = [element("b", "", counted(cause.members.length, "case")), " ", cause.title];
    return disclosure(summary, () => smallestCase(cause, index + 1, data.runs.indexOf(run)), index < OPEN_CAUSES);
  });
  fill(byId("causes-list"), entries);
  return new URLSearchParams({ run: run.slug });
}

/**
 * @param {Cause} cause
 * @param {number} number
 * @param {number} position That of the run.
 */
function smallestCase({ members }, number, position) {
  const item = data.cases[members[0]];
  const edition = failedIn(item, position)[0] ?? tellingEdition([item]);
  const all = addressOf("cases", { run: data.runs[position].slug, cause: String(number) });
  const others = members.length > 1 ? [" is the smallest of ", link(all, "", counted(members.length, "case"))] : [];
  const rules = (stageIn(item, edition)?.covers ?? []).map((rule) => quotedRule(rule, edition));
  return [
    element("p", "", link(caseAddress(item, edition), "", idText(item.id)), others),
    element(
      "div",
      "columns",
      element("div", "", numberedProgram(item), verdictCard(position, verdictsOf(item)[position])),
      element("div", "", rules),
    ),
  ];
}
