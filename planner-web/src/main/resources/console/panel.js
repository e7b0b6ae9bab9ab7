import { byId } from "./dom.js";

/** The tabs of the side panel. */
export class Panel {
  #tabs = [...byId("tabs").querySelectorAll("button")];

  /** @param {() => void} chosen called when the user has chosen a tab */
  constructor(chosen) {
    for (const tab of this.#tabs)
      tab.onclick = () => {
        this.show(tab.dataset.view ?? "");
        chosen();
      };
  }

  /** @param {string} id of a view */
  show(id) {
    for (const view of document.querySelectorAll(".view")) view.toggleAttribute("hidden", view.id !== id);
    for (const tab of this.#tabs) tab.ariaPressed = String(tab.dataset.view === id);
    byId("tabs").hidden = id === "trip-form";
  }
}
