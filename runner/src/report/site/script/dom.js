// Makes elements. Text from cases and implementations only ever becomes text nodes.

/** @typedef {Node | string} Child */

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Child | Child[])[]} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  return fill(made, ...children);
}

/**
 * Takes arrays, as a long program has more lines than a call may have arguments.
 * @param {HTMLElement} parent
 * @param {(Child | Child[])[]} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren();
  for (const child of children.flat()) parent.append(child);
  return parent;
}

/**
 * @param {string} address
 * @param {string} className
 * @param {(Child | Child[])[]} children
 */
export function link(address, className, ...children) {
  const anchor = element("a", className, ...children);
  anchor.setAttribute("href", address);
  return anchor;
}

/**
 * The address of a view. Empty values are left out.
 * @param {string} view
 * @param {Record<string, string>} values
 */
export function addressOf(view, values) {
  const query = String(new URLSearchParams(Object.entries(values).filter(([, value]) => value)));
  return query ? `#${view}?${query}` : `#${view}`;
}

/**
 * @param {"col" | "row"} scope
 * @param {(Child | Child[])[]} children
 */
export function header(scope, ...children) {
  const cell = element("th", "", ...children);
  cell.setAttribute("scope", scope);
  return cell;
}

/**
 * A table that scrolls on its own, by the keyboard too.
 * @param {string} className
 * @param {Child[]} heads
 * @param {HTMLElement[][]} rows
 */
export function scrollingTable(className, heads, rows) {
  const head = element(
    "tr",
    "",
    heads.map((text) => header("col", text)),
  );
  const body = element(
    "tbody",
    "",
    rows.map((cells) => element("tr", "", cells)),
  );
  const frame = element("div", "scroll", element("table", className, element("thead", "", head), body));
  frame.tabIndex = 0;
  return frame;
}

/**
 * A disclosure whose body is made when it is first opened.
 * @param {Child[]} summary
 * @param {() => Child[]} body
 * @param {boolean} isOpen
 */
export function disclosure(summary, body, isOpen = false) {
  const content = element("div", "", isOpen ? body() : []);
  const made = element("details", "", element("summary", "", summary), content);
  made.toggleAttribute("open", isOpen);
  if (!isOpen) made.addEventListener("toggle", () => fill(content, body()), { once: true });
  return made;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
