// The page's data, as `data.rs` writes it. What many cases share is stored once, and named by its position.

import { byId } from "./dom.js";

/**
 * @typedef {{side: "both" | "expected" | "actual" | "note", pieces: string[]}} DiffLine
 * @typedef {object} Outcome What a program does.
 * @property {string} output In one short line.
 * @property {string[]} levels Those of its diagnostics.
 * @property {string | null} error Its class, or else its kind.
 * @property {[string, string][]} parts Each part's name and whole text, if it is an expectation.
 * @typedef {{covers: string[], outcome: number}} Stage
 * @typedef {object} Verdict
 * @property {string} status
 * @property {boolean | null} passed Null if the case was not run.
 * @property {string[]} failedIn The editions, if it ran in several.
 * @property {string[]} remarks
 * @property {{part: string, lines: DiffLine[]}[]} diffs
 * @property {number | null} observed An outcome.
 * @property {string} stderr
 * @typedef {object} Case
 * @property {string} id
 * @property {string} place
 * @property {string[]} groups
 * @property {string | null} subject
 * @property {string[]} examples
 * @property {string} program
 * @property {(number | null)[]} stages One for each edition, or one for all.
 * @property {(number | null)[]} verdicts One for each run.
 * @property {{table: number, values: number[]} | null} row
 * @typedef {{name: string, values: string[]}} Hole
 * @typedef {{id: string, holes: Hole[], rows: number[]}} Table
 * @typedef {{title: string, members: number[]}} Cause Its cases, the smallest first.
 * @typedef {object} Run
 * @property {string} label
 * @property {string} slug
 * @property {string[]} editions Those that it is judged by.
 * @property {string | null} edition The same in words, unless the label has them.
 * @property {Cause[]} causes
 * @typedef {object} Data
 * @property {string[]} editions
 * @property {Run[]} runs
 * @property {Case[]} cases
 * @property {Table[]} tables
 * @property {Stage[]} stages
 * @property {Outcome[]} outcomes
 * @property {Verdict[]} verdicts
 */

/** @type {Data} */
export const data = JSON.parse(byId("data").textContent ?? "");

/** @type {Verdict} */
export const ABSENT = {
  status: "absent",
  passed: null,
  failedIn: [],
  remarks: [],
  diffs: [],
  observed: null,
  stderr: "",
};

/**
 * One for each run.
 * @param {Case} item
 */
export function verdictsOf(item) {
  return item.verdicts.map((position) => (position === null ? ABSENT : data.verdicts[position]));
}

/**
 * Nothing if the case does not apply in the edition.
 * @param {Case} item
 * @param {string} edition
 */
export function stageIn(item, edition) {
  const position = item.stages[item.stages.length > 1 ? data.editions.indexOf(edition) : 0];
  return position === null ? undefined : data.stages[position];
}

/**
 * @param {Case} item
 * @param {string} edition
 */
export function outcomeIn(item, edition) {
  const stage = stageIn(item, edition);
  return stage && data.outcomes[stage.outcome];
}

/**
 * The rules that it covers in any edition.
 * @param {Case} item
 */
export function rulesOf(item) {
  return [...new Set(item.stages)].flatMap((position) => (position === null ? [] : data.stages[position].covers));
}

/**
 * The edition that `query` gives under `key`, if it is one.
 * @param {URLSearchParams} query
 * @param {string} key
 */
export function editionAt(query, key) {
  return data.editions.find((edition) => edition === query.get(key));
}

/**
 * The editions in which the run at `position` fails the case.
 * @param {Case} item
 * @param {number} position
 */
export function failedIn(item, position) {
  const verdict = verdictsOf(item)[position];
  if (verdict.passed !== false) return [];
  return verdict.failedIn.length > 0 ? verdict.failedIn : data.runs[position].editions;
}

/**
 * The edition that shows most of these cases: the first in which one fails, or else the last that has one.
 * @param {Case[]} items
 */
export function tellingEdition(items) {
  const failing = data.runs.flatMap((_, position) => items.flatMap((item) => failedIn(item, position)));
  return failing[0] ?? data.editions.findLast((edition) => items.some((item) => stageIn(item, edition))) ?? "";
}
