import { byId, el } from "./dom.js";

const TOAST_MILLIS = 7000;

/** Fills a page's #stage with the map, its legend and the toast. Gives the map's element. */
export function buildStage() {
  const map = Object.assign(el("div"), { id: "map", role: "region", ariaLabel: "Map" });
  byId("stage").append(
    map,
    Object.assign(el("div"), { id: "legend" }),
    Object.assign(el("p"), { id: "toast", role: "status" }),
  );
  return map;
}

let toastTimer = 0;

/** Shows a passing message over the map. @param {string} text */
export function toast(text) {
  byId("toast").textContent = text;
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => (byId("toast").textContent = ""), TOAST_MILLIS);
}
