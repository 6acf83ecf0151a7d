// Shows the view that the address names, and keeps the address in step with that view's form.

import { drawCase } from "./case.js";
import { drawCauses } from "./causes.js";
import { drawChanges } from "./changes.js";
import { addressOf, byId } from "./dom.js";
import { drawTable, drawTables } from "./grid.js";
import { drawList } from "./list.js";

/**
 * The views that are drawn on demand. Each gives the values for its form, or nothing if it finds nothing to show.
 * @type {Map<string, (query: URLSearchParams, name: string) => URLSearchParams | undefined>}
 */
const DRAWN_VIEWS = new Map(
  Object.entries({
    cases: drawList,
    case: drawCase,
    causes: drawCauses,
    changes: drawChanges,
    tables: drawTables,
    table: drawTable,
  }),
);

/** @type {Map<string, string>} The address that each view shows. It is kept, so that going back returns to the same place. */
const shownAddresses = new Map();

addEventListener("hashchange", () => navigate(true));
// The browser restores an entry's place before it fires hashchange, and needs the view for that.
addEventListener("popstate", ({ state }) => state !== null && navigate(false));
addEventListener("keydown", focusSearchOnSlash);
for (const form of document.forms) {
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => applyField(/** @type {HTMLInputElement} */ (target)));
}
navigate(false);

/** @param {boolean} movesFocus */
function navigate(movesFocus) {
  const target = prepare(location.hash.slice(1));
  const view = target.closest(".view") ?? target;
  document.querySelector(".view.current")?.classList.remove("current");
  view.classList.add("current");
  for (const link of document.querySelectorAll("nav a")) {
    const name = link.getAttribute("href")?.slice(1);
    const isCurrent = name === (link.closest("header") ? view.getAttribute("data-tab") : view.id);
    link.ariaCurrent = isCurrent ? "page" : null;
  }
  const heading = target.querySelector("h1, h2, h3, h4, th") ?? target;
  document.title = `${heading.textContent} · Conformance report`;
  if (movesFocus && heading instanceof HTMLElement) {
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
  }
  // An entry of the history that was seen before has its place restored by the browser.
  if (history.state === null) {
    if (target === view) scrollTo(0, 0);
    else target.scrollIntoView();
    history.replaceState("seen", "");
  }
}

/**
 * Draws what the address asks for, if it is not part of the page already.
 * @param {string} address
 * @returns {HTMLElement}
 */
function prepare(address) {
  const { view, name, query } = parsed(address);
  const draw = DRAWN_VIEWS.get(view);
  if (!draw || !byId(view)) {
    const element = document.getElementById(decoded(address) || "matrix");
    return element?.closest(".view") ? element : byId("missing");
  }
  if (shownAddresses.get(view) !== address) {
    const values = draw(query, name);
    if (!values) return byId("missing");
    fillForm(byId(view), values);
    shownAddresses.set(view, address);
  }
  return byId(view);
}

/** @param {string} address */
function parsed(address) {
  const [, path = "", view = "", name = "", query = ""] = /^(([^/?]*)\/?([^?]*))\??(.*)$/s.exec(address) ?? [];
  return { path, view, name: decoded(name), query: new URLSearchParams(query) };
}

/**
 * @param {HTMLElement} view
 * @param {URLSearchParams} values
 */
function fillForm(view, values) {
  for (const field of /** @type {Iterable<HTMLInputElement>} */ (view.querySelector("form")?.elements ?? [])) {
    const value = values.get(field.name) ?? "";
    if (field.type === "checkbox") field.checked = Boolean(value);
    else if (field.value !== value) field.value = value;
  }
}

/**
 * A field's `data-resets` names the value that means nothing once the field has changed.
 * @param {HTMLInputElement} field
 */
function applyField({ name, type, checked, value, dataset, form }) {
  const { path, query } = parsed(location.hash.slice(1));
  const shown = Object.fromEntries([...new FormData(form ?? undefined)].map(([key, text]) => [key, String(text)]));
  const values = { ...Object.fromEntries(query), ...shown, [name]: type === "checkbox" && !checked ? "" : value };
  const address = addressOf(path, dataset.resets ? { ...values, [dataset.resets]: "" } : values);
  history.replaceState("seen", "", address);
  prepare(address.slice(1));
}

/** @param {KeyboardEvent} event */
function focusSearchOnSlash(event) {
  if (event.key !== "/" || event.target === byId("search") || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  if (!byId("cases").classList.contains("current")) {
    history.pushState(null, "", "#cases");
    navigate(false);
  }
  byId("search").focus();
}

/** @param {string} text */
function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
