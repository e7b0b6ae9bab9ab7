const SVG = "http://www.w3.org/2000/svg";

/**
 * Makes an element. Strings become text nodes, so no text is ever read as markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} [className]
 * @param {...(Node | string | false | null | undefined)} children
 */
export function el(tag, className = "", ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  for (const child of children) if (child) element.append(child);
  return element;
}

/** A drawing of one path. @param {string} viewBox @param {Record<string, string>} attributes the path's */
export function svg(viewBox, attributes) {
  const drawing = document.createElementNS(SVG, "svg");
  drawing.setAttribute("viewBox", viewBox);
  const path = drawing.appendChild(document.createElementNS(SVG, "path"));
  for (const [name, value] of Object.entries(attributes)) path.setAttribute(name, value);
  return drawing;
}

/** @param {string} label @param {() => void} action @param {string} [className] @param {string} [spoken] */
export function button(label, action, className = "", spoken) {
  const element = el("button", className, label);
  element.type = "button";
  element.onclick = action;
  if (spoken) element.ariaLabel = spoken;
  return element;
}

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}`);
  return element;
}

/** @template {HTMLElement} T @param {T} element @param {string} colour */
export function tinted(element, colour) {
  element.style.setProperty("--day", colour);
  return element;
}

/** @param {string} title @param {string | Node} text @param {boolean} [busy] */
export function emptyState(title, text, busy = false) {
  return el("p", busy ? "empty busy" : "empty", el("strong", "", title), text);
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error ?? "");
}

/** A place for `showError`. */
export function errorLine() {
  return Object.assign(el("p", "error"), { role: "alert", hidden: true });
}

/** Shows an error in an element, or hides the element without one. @param {HTMLElement} element @param {unknown} [error] */
export function showError(element, error) {
  element.hidden = !error;
  const text = messageOf(error);
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Replaces an element's content. The focus, and any open details, pass to their likes in the new.
 * @param {HTMLElement} element @param {(Node | false | undefined)[]} content
 */
export function redraw(element, content) {
  /** @param {Element} control */
  const name = (control) => control.ariaLabel ?? control.textContent;
  const active = /** @type {HTMLElement} */ (document.activeElement);
  const focused = element.contains(active);
  const controls = () => /** @type {HTMLElement[]} */ ([...element.querySelectorAll("button, a, summary")]);
  const namesakes = () => controls().filter((control) => name(control) === name(active));
  const index = focused ? namesakes().indexOf(active) : -1;
  const open = [...element.querySelectorAll("details[open]")].map((details) => details.className);
  element.replaceChildren(...content.flatMap((node) => node || []));
  for (const details of element.querySelectorAll("details")) details.open = open.includes(details.className);
  if (focused) (namesakes()[index] ?? element).focus({ preventScroll: true });
}

/** Leaves an unchanged list alone, as rebuilding closes it. @param {HTMLSelectElement} select @param {string[][]} options values and labels */
export function setOptions(select, options) {
  if (JSON.stringify([...select.options].map((o) => [o.value, o.textContent])) === JSON.stringify(options)) return;
  select.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
}

/** @param {HTMLFormElement} form @param {string} name */
export function field(form, name) {
  return /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
}

/** Sends a form once at a time, and shows a failure in it. @param {HTMLFormElement} form @param {() => Promise<void>} send */
export function onSubmit(form, send) {
  const alert = /** @type {HTMLElement} */ (form.querySelector(".error"));
  const submit = /** @type {HTMLElement} */ (form.querySelector("button:not([type])"));
  form.onreset = () => showError(alert);
  form.onsubmit = async (event) => {
    event.preventDefault();
    if (submit.ariaDisabled === "true") return;
    submit.ariaDisabled = "true";
    showError(alert);
    try {
      await send();
    } catch (error) {
      showError(alert, error);
      alert.scrollIntoView({ block: "nearest" });
    } finally {
      submit.ariaDisabled = "false";
    }
  };
}
