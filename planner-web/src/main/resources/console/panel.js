import { byId } from "./dom.js";

const TOAST_MILLIS = 7000;

/** The tabs of the side panel, and passing messages over the map. */
export class Panel {
  #tabs = [...byId("tabs").querySelectorAll("button")];
  #toastTimer = 0;

  constructor() {
    for (const tab of this.#tabs) tab.onclick = () => this.show(tab.dataset.view ?? "");
  }

  /** @param {string} id of a view */
  show(id) {
    for (const view of document.querySelectorAll(".view")) view.toggleAttribute("hidden", view.id !== id);
    for (const tab of this.#tabs) tab.ariaPressed = String(tab.dataset.view === id);
    byId("tabs").hidden = id === "trip-form";
  }

  /** @param {string} text */
  toast(text) {
    byId("toast").textContent = text;
    clearTimeout(this.#toastTimer);
    this.#toastTimer = window.setTimeout(() => (byId("toast").textContent = ""), TOAST_MILLIS);
  }
}
