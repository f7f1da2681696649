// Everything on a page is built here, from elements and text nodes. No markup is ever parsed, so people's text stays text.

/**
 * @typedef {Node | string | number | false | null | undefined} Child
 * @typedef {Record<string, string | number | boolean | undefined | ((event: Event) => void)>} Attributes
 */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes a function is a listener, under its event's name
 * @param {(Child | Child[])[]} children
 */
function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...nodes(children));
  return element;
}

/**
 * A name is set within a sentence, and must not reorder the words and figures around it.
 * @param {string} text
 */
export const isolated = (text) =>
  text
    .replace(/\p{Bidi_Control}/gu, "")
    .replace(
      /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]+(?: [\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]+)*/g,
      "\u2068$&\u2069",
    );

/** @param {(Child | Child[])[]} children */
function nodes(children) {
  return children
    .flat()
    .flatMap((child) =>
      child instanceof Node
        ? [child]
        : child || child === 0
          ? [document.createTextNode(isolated(String(child)))]
          : /** @type {Node[]} */ ([]),
    );
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} attributes
 * @param {...(Child | Child[])} children
 */
export function html(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} attributes
 * @param {...(Child | Child[])} children
 */
export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * Replaces an element's content, unless it is the same, and keeps the keyboard's place in it.
 * @param {Element} parent
 * @param {...(Child | Child[])} children
 */
export function fill(parent, ...children) {
  const next = nodes(children);
  if (
    next.length === parent.childNodes.length &&
    next.every((node, index) => node.isEqualNode(parent.childNodes[index]))
  )
    return;
  const focused = parent.contains(document.activeElement) ? document.activeElement?.textContent : null;
  parent.replaceChildren(...next);
  if (focused)
    /** @type {HTMLElement[]} */ ([...parent.querySelectorAll("a, button")])
      .find((control) => control.textContent === focused)
      ?.focus({ preventScroll: true });
}

/**
 * Keeps a list's elements for as long as their keys last, so that nothing is rebuilt under someone's fingers.
 * @param {Element} parent
 * @param {[string, () => HTMLElement][]} items
 */
export function keep(parent, items) {
  const present = new Map([...parent.children].map((child) => [child.getAttribute("data-key"), child]));
  present.forEach((child, key) => items.some(([wanted]) => wanted === key) || child.remove());
  for (const [key, make] of new Map(items)) {
    // Newcomers go last, so that nothing moves just as it is pressed.
    if (!present.has(key)) parent.appendChild(make()).setAttribute("data-key", key);
  }
}

/**
 * @param {string} title
 * @param {Child[]} tools beside the title
 * @param {...(Child | Child[])} content
 */
export function card(title, tools, ...content) {
  return html("section", { class: "card" }, html("div", { class: "row" }, html("h2", {}, title), tools), ...content);
}

/**
 * @param {string} label
 * @param {() => void} action
 * @param {Attributes} attributes
 */
export function button(label, action, attributes = {}) {
  return html("button", { type: "button", click: action, ...attributes }, label);
}

/** @param {HTMLElement[]} items */
export function list(items, none = "None.") {
  return items.length ? html("ul", { class: "list" }, items) : html("p", { class: "none" }, none);
}

/** @param {string} label */
export function scroller(label) {
  return html("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": label });
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * "NOTE_ISSUE", "read-back" and "trackHours" as "Note issue", "Read back" and "Track hours".
 * @param {string} code
 */
export function inWords(code) {
  const words = code
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .replace(/[-_]/g, " ")
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
