import { button, byId, el, errorLine, onSubmit } from "./dom.js";

/** Asks something in a modal dialog. @param {string} title @param {string} hint @param {...(HTMLElement | false | undefined)} content */
export function openDialog(title, hint, ...content) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("dialog"));
  const heading = Object.assign(el("h2", "", title), { id: "dialog-title" });
  const close = button("×", () => dialog.close(), "close", "Close");
  dialog.replaceChildren(el("div", "", close, heading, el("p", "hint", hint), ...content));
  // A plain button may open the next dialog, so this one closes first.
  for (const choice of dialog.querySelectorAll(".actions > button"))
    choice.addEventListener("click", () => dialog.close(), { capture: true });
  dialog.showModal();
}

/**
 * One thing to do in the dialog, which closes once it is done. A failure is shown beside it.
 * @param {HTMLElement} submit @param {() => Promise<void>} send @param {...(HTMLElement | false)} fields
 */
export function action(submit, send, ...fields) {
  const alert = errorLine();
  const form = el("form", "action", ...fields, submit, alert);
  onSubmit(form, async () => {
    await send();
    form.closest("dialog")?.close();
  });
  return form;
}

/** The button of an `action`. @param {string} label @param {string} [className] @param {string} [spoken] */
export function submit(label, className = "", spoken) {
  return Object.assign(el("button", className, label), { ariaLabel: spoken ?? null });
}

/** @param {string} type @param {Record<string, string | boolean>} [properties] */
export function input(type, properties) {
  return Object.assign(el("input"), { type }, properties);
}

/** @param {string[][]} options values and labels @param {string} [value] */
export function select(options, value) {
  return el("select", "", ...options.map(([key, label]) => new Option(label, key, false, key === value)));
}

/** @param {string} text @param {HTMLInputElement | HTMLSelectElement} control */
export function labelled(text, control) {
  return control.type === "checkbox" ? el("label", "check", control, text) : el("label", "", text, control);
}
