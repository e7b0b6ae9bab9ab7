/** @import {Api} from "./api.js" */
/** @import {Atlas} from "./atlas.js" */
/** @import {Trip} from "./types.js" */
import { path } from "./api.js";
import { button, byId, el } from "./dom.js";
import { PagedList } from "./paged-list.js";
import { dotted, sentenceCase } from "./words.js";

const TYPING_MILLIS = 200;

/** Finds a region's trips by words and by status. */
export class TripSearch {
  #words = /** @type {HTMLInputElement} */ (byId("trip-words"));
  #status = /** @type {HTMLSelectElement} */ (byId("trip-status"));
  #list;
  #open;
  /** @type {Atlas | undefined} */
  #atlas;
  #typing = 0;

  /** @param {Api} api @param {(tripId: string) => void} open */
  constructor(api, open) {
    this.#open = open;
    this.#list = new PagedList(api, this.#row.bind(this), "No trip matches.");
    byId("trips").append(this.#list.element);
    this.#words.oninput = this.#status.onchange = () => {
      clearTimeout(this.#typing);
      this.#typing = window.setTimeout(() => this.#atlas && this.show(this.#atlas), TYPING_MILLIS);
    };
  }

  /** @param {Atlas} atlas */
  show(atlas) {
    this.#atlas = atlas;
    if (byId("trips").hidden) return;
    this.#list.show(path("regions", atlas.region.id, "trips"), { q: this.#words.value, status: this.#status.value });
  }

  /** @param {{request: Trip, status?: string}} trip */
  #row({ request, status }) {
    const zone = this.#atlas?.zone;
    const period = zone && `${zone.moment(request.startAt)} to ${zone.moment(request.endBy)}`;
    // A cancellation under a listed trip is that of an earlier trip of its id.
    const state = !status || status === "CANCELLED" ? "PENDING" : status;
    return el(
      "li",
      "",
      el(
        "div",
        "",
        button(request.id, () => this.#open(request.id), "link name"),
        el("p", "hint", dotted(period, request.requestId)),
      ),
      el("span", `badge ${state}`, sentenceCase(state)),
    );
  }
}
