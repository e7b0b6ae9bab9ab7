import { byId } from "./dom.js";

const LABELS = { none: "", connecting: "Connecting…", live: "Live", lost: "Reconnecting…" };

/** Says in the header whether revisions are arriving. @param {keyof typeof LABELS} state */
export function showConnection(state) {
  byId("connection").dataset.state = state;
  byId("connection").textContent = LABELS[state];
}
