// What changed from one edition to another.

import { data, editionAt, outcomeIn, rulesOf } from "./data.js";
import { addressOf, byId, counted, disclosure, element, fill, header, link, scrollingTable } from "./dom.js";
import { brief, caseAddress, idText, quotedRule, statementOf, tint } from "./parts.js";

/**
 * @import { Case, Outcome } from "./data.js"
 * @typedef {{from: string, to: string}} Step
 */

const MAX_SHOWN_PROGRAM = 150;

/** @param {URLSearchParams} query */
export function drawChanges(query) {
  const to = editionAt(query, "to") ?? data.editions[data.editions.length - 1];
  const from = editionAt(query, "from") ?? data.editions[Math.max(data.editions.indexOf(to) - 1, 0)];
  const step = { from, to };
  const changing = data.cases.filter(({ stages }) => stages.length > 1);
  const feature = query.get("feature") ?? largestFirst(changing, ({ groups }) => groups[0])[0]?.[0] ?? "";
  const items = data.cases.filter(({ groups }) => groups.includes(feature));
  const changes = items.flatMap((item) => {
    const [before, after] = [outcomeIn(item, from), outcomeIn(item, to)];
    return before === after ? [] : [{ item, ...kindOfChange(before, after, step) }];
  });
  changes.sort((left, right) => left.rank - right.rank);
  const sections = [...Map.groupBy(changes, ({ kind }) => kind)].flatMap(([kind, members], position) => {
    const places = largestFirst(
      members.map(({ item }) => item),
      placeOf,
    );
    const entries = places.map(([place, own], index) => changesAt(place, own, step, position + index === 0));
    return [element("h2", "", kind, " ", element("small", "", counted(members.length, "case"))), ...entries];
  });
  const rules = changedRules(new Set(items.flatMap(rulesOf)), step);
  const tally = `${counted(changes.length, "case")} and ${counted(rules.length, "rule")} differ`;
  fill(byId("changes-count"), `${tally} between ${from} and ${to}.`);
  fill(byId("changes-list"), sections, rules.length > 0 ? element("h2", "", "Rules that read otherwise") : [], rules);
  return new URLSearchParams({ from, to, feature });
}

/**
 * @param {Case[]} items
 * @param {(item: Case) => string} keyOf
 */
function largestFirst(items, keyOf) {
  return [...Map.groupBy(items, keyOf)].sort(([, left], [, right]) => right.length - left.length);
}

/**
 * A lower rank is a greater surprise to someone who upgrades.
 * @param {Outcome | undefined} before
 * @param {Outcome | undefined} after
 * @param {Step} step
 */
function kindOfChange(before, after, { from, to }) {
  if (!before) return { rank: 7, kind: `Does not apply in ${from}` };
  if (!after) return { rank: 7, kind: `Does not apply in ${to}` };
  if (after.error && after.error !== before.error) return { rank: 1, kind: `Now ends in an error: ${after.error}` };
  if (before.error && !after.error) return { rank: 3, kind: "No longer ends in an error" };
  const [printed, prints] = [before, after].map(({ parts }) => parts.find(([name]) => name.startsWith("stdout"))?.[1]);
  if (printed !== prints) {
    const isSilent = tint(after) === "silent";
    return isSilent
      ? { rank: 0, kind: "Another result, in silence" }
      : { rank: 2, kind: "Another result, with a message" };
  }
  if (after.levels.length > before.levels.length) return { rank: 4, kind: "A new diagnostic" };
  if (String(after.levels) !== String(before.levels)) return { rank: 5, kind: "Other or fewer diagnostics" };
  return { rank: 6, kind: "Another wording" };
}

/**
 * Its table, or else its file.
 * @param {Case} item
 */
function placeOf({ id, row }) {
  return row ? data.tables[row.table].id : id.split("::")[0];
}

/**
 * @param {string} place
 * @param {Case[]} items
 * @param {Step} step
 * @param {boolean} isOpen
 */
function changesAt(place, items, { from, to }, isOpen) {
  const cell = (/** @type {Outcome | undefined} */ outcome) =>
    outcome ? element("td", tint(outcome), brief(outcome)) : element("td", "");
  const line = (/** @type {Case} */ item) => [
    header("row", link(caseAddress(item, to), "", shortName(item))),
    ...[from, to].map((edition) => cell(outcomeIn(item, edition))),
  ];
  const grid = link(addressOf("table", { id: place, edition: to, from }), "", "See them in the grid");
  const body = () => [
    scrollingTable("plain outcomes", ["Case", from, to], items.map(line)),
    items[0].row ? element("p", "", grid) : "",
  ];
  return disclosure([element("b", "", String(items.length)), " ", ...idText(place)], body, isOpen);
}

/**
 * A row's program says more than its name. If that is long, its operands do.
 * @param {Case} item
 */
function shortName({ id, row, program }) {
  if (!row) return [id.split("::").slice(1).join("::") || id];
  const operands = row.values.map((value, hole) => data.tables[row.table].holes[hole].values[value]);
  const pieces = program.length <= MAX_SHOWN_PROGRAM ? [program] : operands;
  return pieces.map((piece) => element("code", "operand", piece));
}

/**
 * @param {Set<string>} ids
 * @param {Step} step
 */
function changedRules(ids, { from, to }) {
  const changed = [...ids].sort().filter((id) => statementOf(id, from) !== statementOf(id, to));
  return changed.map((id) => {
    const side = (/** @type {string} */ edition) =>
      element("div", "", element("p", "part", edition), quotedRule(id, edition));
    return disclosure([element("code", "", id)], () => [element("div", "columns", side(from), side(to))]);
  });
}
