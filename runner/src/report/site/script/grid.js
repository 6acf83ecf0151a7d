// The tables, and one table as a grid of its operands.

import { data, editionAt, failedIn, outcomeIn, tellingEdition, verdictsOf } from "./data.js";
import { addressOf, byId, counted, element, fill, header, link, scrollingTable } from "./dom.js";
import { brief, caseAddress, idText, numberedProgram, tint } from "./parts.js";

/**
 * @import { Case, Table } from "./data.js"
 * @typedef {object} Lens What a grid shows.
 * @property {string} edition
 * @property {string} [from] The edition that it is compared with.
 * @property {number[]} runs The positions of those whose differences are marked.
 */

/** @param {URLSearchParams} query */
export function drawTables(query) {
  const subjects = Map.groupBy(data.tables, ({ rows }) => data.cases[rows[0]].subject ?? "Tables");
  const sections = [...subjects].flatMap(([subject, tables]) => [
    element("h2", "", subject),
    scrollingTable("plain index", ["Table", "Operands", "Cases", "Failed by some"], tables.map(tableEntry)),
  ]);
  fill(byId("tables-list"), sections);
  return query;
}

/** @param {Table} table */
function tableEntry({ id, holes, rows }) {
  const differing = rows.filter((row) => verdictsOf(data.cases[row]).some(({ passed }) => passed === false));
  const operands = holes.map(({ name, values }) => `${name} (${values.length})`).join(" × ");
  const cells = [operands, String(rows.length), String(differing.length)].map((text) => element("td", "", text));
  return [header("row", link(addressOf("table", { id }), "", idText(id))), ...cells];
}

/** @param {URLSearchParams} query */
export function drawTable(query) {
  const table = data.tables.find(({ id }) => id === query.get("id"));
  if (!table) return undefined;
  const items = table.rows.map((row) => data.cases[row]);
  const chosen = data.runs.find(({ slug }) => slug === query.get("run"));
  const edition = editionAt(query, "edition") ?? chosen?.editions.at(-1) ?? tellingEdition(items);
  const judged = (chosen ? [chosen] : data.runs).filter(({ editions }) => !edition || editions.includes(edition));
  const lens = { edition, from: editionAt(query, "from"), runs: judged.map((run) => data.runs.indexOf(run)) };
  const applying = items.filter((item) => outcomeIn(item, edition));
  fill(byId("table-title"), idText(table.id));
  fill(byId("table-count"), gridTally(applying, lens));
  fill(byId("table-grids"), grids(table, applying, lens));
  fill(byId("table-sample"), numberedProgram(applying[0] ?? items[0]));
  return new URLSearchParams({ ...Object.fromEntries(query), edition });
}

/**
 * @param {Case[]} items
 * @param {Lens} lens
 */
function gridTally(items, lens) {
  const ran = lens.runs.filter((run) => items.some((item) => verdictsOf(item)[run].passed !== null));
  const tallies = ran.map((run) => {
    const count = items.filter((item) => differsIn(item, run, lens)).length;
    return `${data.runs[run].label} ${count > 0 ? `differs in ${count}` : "agrees"}`;
  });
  const when = lens.edition ? ` in ${lens.edition}` : "";
  const changed = lens.from ? `, ${items.filter((item) => hasChanged(item, lens)).length} unlike ${lens.from}` : "";
  const verdicts = tallies.join("; ") || `No chosen implementation ran them${when}`;
  return `${counted(items.length, "case")}${when}${changed}. ${verdicts}.`;
}

/**
 * The hole with the most values runs down, and the next across. Each way to fill the others gets a grid.
 * @param {Table} table
 * @param {Case[]} items
 * @param {Lens} lens
 */
function grids({ holes }, items, lens) {
  const bySize = [...holes.keys()].sort((left, right) => holes[right].values.length - holes[left].values.length);
  const [down, across] = bySize;
  const others = [...holes.keys()].filter((hole) => hole !== down && hole !== across);
  const valueOf = (/** @type {Case} */ item, /** @type {number} */ hole) =>
    holes[hole].values[item.row?.values[hole] ?? 0];
  const layers = Map.groupBy(items, (item) =>
    others.map((hole) => `${holes[hole].name}: ${valueOf(item, hole)}`).join(", "),
  );
  return [...layers].flatMap(([title, members]) => {
    const columnOf = (/** @type {Case} */ item) => (across === undefined ? "outcome" : valueOf(item, across));
    const used = new Set(members.map(columnOf));
    const columns = holes[across]?.values.filter((value) => used.has(value)) ?? [...used];
    const rows = [...Map.groupBy(members, (item) => valueOf(item, down))].map(([value, line]) => [
      header("row", element("code", "", value)),
      ...columns.map((column) =>
        gridCell(
          line.find((item) => columnOf(item) === column),
          lens,
        ),
      ),
    ]);
    const corner = across === undefined ? holes[down].name : `${holes[down].name} ↓ ${holes[across].name} →`;
    const heads = [corner, ...columns.map((column) => element("code", "", column))];
    return [...(title ? [element("h2", "", title)] : []), scrollingTable("grid", heads, rows)];
  });
}

/**
 * @param {Case | undefined} item
 * @param {Lens} lens
 */
function gridCell(item, lens) {
  const outcome = item && outcomeIn(item, lens.edition);
  if (!item || !outcome) return element("td", "");
  const before = hasChanged(item, lens) ? outcomeIn(item, lens.from ?? "") : undefined;
  const differing = lens.runs.filter((run) => differsIn(item, run, lens));
  const content = link(
    caseAddress(item, lens.edition),
    "",
    brief(outcome),
    before ? element("span", "before", `${lens.from}: `, brief(before)) : [],
    differing.length > 0 ? element("span", "differs", difference(item, differing)) : [],
  );
  return element("td", tint(outcome), content);
}

/**
 * What the one implementation that differs did, or else how many do.
 * @param {Case} item
 * @param {number[]} runs
 */
function difference(item, runs) {
  if (runs.length > 1) return `${runs.length} differ`;
  const { observed, status } = verdictsOf(item)[runs[0]];
  return observed === null ? status : brief(data.outcomes[observed]);
}

/**
 * @param {Case} item
 * @param {number} run
 * @param {Lens} lens
 */
function differsIn(item, run, { edition }) {
  return edition ? failedIn(item, run).includes(edition) : verdictsOf(item)[run].passed === false;
}

/**
 * @param {Case} item
 * @param {Lens} lens
 */
function hasChanged(item, { edition, from }) {
  return from !== undefined && outcomeIn(item, from) !== outcomeIn(item, edition);
}
