/** @import {Itinerary, Point, Stop} from "./types.js" */
import { Atlas } from "./atlas.js";
import { BaseMap } from "./base-map.js";
import { daysOf, unmarkUnchanged } from "./days.js";
import { byId, el, emptyState, redraw } from "./dom.js";
import { latLng } from "./geometry.js";
import { drawPlan } from "./plan-panel.js";
import { RouteLayer } from "./route-layer.js";
import { lineName } from "./segments.js";
import { toast } from "./stage.js";
import { stopName } from "./words.js";

/** A traveller's own timetable and map. It knows nothing of the region but the itinerary. */
export class TravellerView {
  #map = new BaseMap();
  #routes = new RouteLayer(
    this.#map,
    (stop) => this.#showStop(stop),
    (ride, at) => this.#label(at, lineName(ride)),
  );
  #calendar;
  /** @type {{currency?: string, skew: number} | undefined} */
  #settings;
  /** @type {Itinerary | undefined} */
  #plan;

  /** @param {string} calendar its address */
  constructor(calendar) {
    this.#calendar = calendar;
    // A phone that is turned changes the width. Its keyboard changes only the height.
    this.#map.leaflet.on("resize", ({ oldSize, newSize }) => oldSize.x !== newSize.x && this.#routes.fit());
  }

  /** @param {{tiles: string | null, attribution: string, now: string, currency?: string, itinerary?: Itinerary}} trip */
  open({ tiles, attribution, now, currency, itinerary }) {
    if (!this.#settings) this.#map.configure(tiles, attribution);
    this.#settings = { currency, skew: Date.parse(now) - Date.now() };
    document.body.classList.remove("refused");
    if (itinerary) this.show(itinerary);
    else if (!this.#plan)
      redraw(byId("plan"), [emptyState("Your trip is being planned", "It appears here as soon as it is ready.", true)]);
  }

  /** @param {string} why */
  refuse(why) {
    this.#plan = undefined;
    this.#routes.show([], []);
    this.#map.leaflet.closePopup();
    document.body.classList.add("refused");
    redraw(byId("plan"), [
      emptyState("This trip cannot be shown", `${why} Ask whoever sent it to you for a new link.`),
    ]);
  }

  /** @param {Itinerary} plan */
  show(plan) {
    const last = this.#plan;
    if (last && plan.revision <= last.revision) return;
    this.#plan = plan;
    const previous = last?.revision === plan.revision - 1 ? last : undefined;
    const atlas = new Atlas({ id: "", timeZone: plan.timeZone, currency: this.#settings?.currency, places: 0 }, [], []);
    const days = daysOf(plan, Date.now() + (this.#settings?.skew ?? 0));
    if (previous) unmarkUnchanged(days, previous);
    this.#routes.show(days, []);
    const actions = { showStop: this.#showStop.bind(this) };
    drawPlan({ plan, previous, days }, this.#routes, { atlas, weather: [], actions }, [subscription(this.#calendar)]);
    if (last) toast("Your plan has changed.");
    if (!last?.stops.length) this.#routes.fit();
  }

  /** @param {Stop} stop */
  #showStop(stop) {
    if (!stop.location) return;
    this.#map.leaflet.panTo(latLng(stop.location), { animate: false });
    this.#label(stop.location, stopName(stop));
  }

  /** @param {Point} point @param {string} text */
  #label(point, text) {
    L.popup()
      .setLatLng(latLng(point))
      .setContent(el("strong", "", text))
      .openOn(this.#map.leaflet);
  }
}

/** @param {string} address */
function subscription(address) {
  const subscribe = Object.assign(el("a", "", "Subscribe in your calendar app"), {
    href: address.replace(/^https?/, "webcal"),
  });
  const text = Object.assign(el("input"), { value: address, readOnly: true });
  text.onfocus = () => text.select();
  return el(
    "details",
    "note calendar",
    el("summary", "", "Add to your calendar"),
    el(
      "div",
      "",
      subscribe,
      el("label", "", "Or paste this address into it", text),
      el(
        "p",
        "hint",
        "A calendar app may take hours to notice a change. Anyone who has this address can see your trip.",
      ),
    ),
  );
}
