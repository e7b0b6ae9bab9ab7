/** @import {Api} from "./api.js" */
/** @import {Atlas} from "./atlas.js" */
/** @import {Impact, Loss} from "./types.js" */
import { path } from "./api.js";
import { openDialog } from "./dialog.js";
import { button, byId, el } from "./dom.js";
import { PagedList } from "./paged-list.js";
import { count, dotted, duration, sentenceCase } from "./words.js";

/** The closures that changed trips, and what each of those trips lost. */
export class ImpactsView {
  #api;
  #open;
  #list;
  /** @type {Atlas | undefined} */
  #atlas;

  /** @param {Api} api @param {(tripId: string) => void} open */
  constructor(api, open) {
    this.#api = api;
    this.#open = open;
    this.#list = new PagedList(api, this.#closureRow.bind(this), "No closure has changed a trip.");
    byId("impacts").append(this.#list.element);
    byId("impacts").ontoggle = () => this.#atlas && this.show(this.#atlas);
  }

  /** @param {Atlas} atlas */
  show(atlas) {
    this.#atlas = atlas;
    if (!byId("closures").hidden && byId("impacts").hasAttribute("open"))
      this.#list.show(path("regions", atlas.region.id, "impacts"));
  }

  /** @param {Impact} impact */
  #closureRow(impact) {
    const { closureId, detail, standing, plannedAt } = impact;
    const facts = dotted(closureId, !standing && "lifted or over", plannedAt && this.#atlas?.zone.moment(plannedAt));
    const trips = count(impact.trips, "trip");
    return el(
      "li",
      "",
      el("div", "", detail, el("p", "hint", facts)),
      button(trips, () => this.showTrips(closureId), "", `${trips} changed by ${closureId}`),
    );
  }

  /** @param {string} closureId */
  showTrips(closureId) {
    if (!this.#atlas) return;
    const trips = new PagedList(this.#api, this.#tripRow.bind(this), "It has changed no trip.");
    openDialog(`Trips changed by ${closureId}`, "What each lost against its revision before.", trips.element);
    trips.show(path("regions", this.#atlas.region.id, "impacts", closureId));
  }

  /** @param {{tripId: string, revisions: Loss[]}} trip */
  #tripRow({ tripId, revisions }) {
    const open = () => {
      /** @type {HTMLDialogElement} */ (byId("dialog")).close();
      this.#open(tripId);
    };
    return el(
      "li",
      "",
      el("div", "", button(tripId, open, "link name"), ...revisions.map((loss) => this.#lossRow(loss))),
    );
  }

  /** @param {Loss} loss */
  #lossRow({ revision, plannedAt, status, compared, addedTravelSeconds = 0, otherCauses, dropped, skipped, warnings }) {
    /** @param {string} label @param {string} text @param {string} [look] */
    const line = (label, text, look = "") => el("p", "", el("span", `badge ${look}`, label), " ", text);
    const travel = `${duration(Math.abs(addedTravelSeconds))} ${addedTravelSeconds > 0 ? "more" : "less"}`;
    const lines = [
      ...(status === "INFEASIBLE" ? [line("No plan", "The trip can no longer be planned.", status)] : []),
      ...dropped.map(({ detail }) => line("Dropped", detail, "REMOVED")),
      ...skipped.map(({ detail }) => line("Left out", detail)),
      ...warnings.map(({ detail }) => line("Warning", detail)),
      ...(Math.abs(addedTravelSeconds) >= 60 ? [line("Travel", travel, "held")] : []),
    ];
    const others = otherCauses.map(({ type, detail }) => detail || sentenceCase(type)).join(" ");
    return el(
      "div",
      "loss",
      el("p", "hint", dotted(`Revision ${revision}`, this.#atlas?.zone.moment(plannedAt), sentenceCase(status))),
      ...lines,
      compared && lines.length === 0 && el("p", "", "No stop was lost, and no travel was added."),
      !compared && el("p", "hint", "The revision before is gone, so only dropped stops are known."),
      others && el("p", "hint", `This may not be the closure's doing alone. The revision had other causes: ${others}`),
    );
  }
}
