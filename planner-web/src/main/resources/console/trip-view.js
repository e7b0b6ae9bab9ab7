/** @import {Api} from "./api.js" */
/** @import {Atlas} from "./atlas.js" */
/** @import {RouteLayer} from "./route-layer.js" */
/** @import {Actions} from "./timeline.js" */
/** @import {Day, Itinerary} from "./types.js" */
import { path } from "./api.js";
import { abandoned, daysOf, unmarkUnchanged } from "./days.js";
import { byId, el, emptyState } from "./dom.js";
import { Revisions } from "./revisions.js";
import { summary } from "./summary.js";
import { dayTimeline } from "./timeline.js";
import { sentenceCase } from "./words.js";

const EXPORTS = { ics: "Calendar", geojson: "GeoJSON", gpx: "GPX" };

/** Follows one trip, and shows one of its revisions in the panel and on the map. */
export class TripView {
  #api;
  #routes;
  #actions;
  /** @type {{atlas: Atlas, url: string, revisions: Revisions} | undefined} */
  #trip;
  /** The revision stepped back to. Without one, the view follows the newest. @type {number | undefined} */
  #held;
  #newest = 0;

  /** @param {Api} api @param {RouteLayer} routes @param {Omit<Actions, "focusDay"> & {revised: (plan: Itinerary) => void}} actions */
  constructor(api, routes, actions) {
    this.#api = api;
    this.#routes = routes;
    this.#actions = actions;
    byId("earlier").onclick = () => this.#step(-1);
    byId("later").onclick = () => this.#step(1);
    byId("newest").onclick = () => {
      this.#step(Infinity);
      byId("earlier").focus();
    };
  }

  /** @param {HTMLElement} placeholder */
  clear(placeholder) {
    this.#trip?.revisions.close();
    this.#trip = this.#held = undefined;
    this.#newest = 0;
    this.#routes.show([], []);
    byId("stepper").hidden = true;
    byId("connection").textContent = "";
    byId("plan").replaceChildren(placeholder);
  }

  /** @param {Atlas} atlas @param {string} tripId */
  follow(atlas, tripId) {
    this.clear(emptyState("Waiting for the plan", "It appears here as soon as it is ready.", true));
    const url = path("regions", atlas.region.id, "trips", tripId);
    const revisions = new Revisions(this.#api, url, {
      changed: () => this.#arrived(revisions.all),
      replaced: () => this.follow(atlas, tripId),
      connected: (live) => {
        byId("connection").dataset.state = live ? "live" : "lost";
        byId("connection").textContent = live ? "Live" : this.#newest ? "Reconnecting…" : "Connecting…";
      },
    });
    this.#trip = { atlas, url, revisions };
  }

  /** @param {number} revision the newest, as the list of trips has it */
  expect(revision) {
    this.#trip?.revisions.expect(revision);
  }

  /** @param {Itinerary[]} all */
  #arrived(all) {
    const newest = all[all.length - 1];
    this.#render();
    if (this.#newest === 0) this.#routes.fit();
    else if (newest.revision > this.#newest) {
      if (!this.#held) byId("itinerary").scrollTop = 0;
      this.#actions.revised(newest);
    }
    this.#newest = newest.revision;
  }

  /** @param {Itinerary[]} all */
  #index(all) {
    return this.#held ? all.findIndex((plan) => plan.revision === this.#held) : all.length - 1;
  }

  /** @param {number} by */
  #step(by) {
    const all = this.#trip?.revisions.all ?? [];
    const index = Math.max(0, this.#index(all) + by);
    this.#held = index < all.length - 1 ? all[index].revision : undefined;
    this.#render();
  }

  #render() {
    if (!this.#trip) return;
    const { atlas, url, revisions } = this.#trip;
    const index = this.#index(revisions.all);
    const plan = revisions.all[index];
    const previous = revisions.all.find((other) => other.revision === plan.revision - 1);
    const days = daysOf(plan);
    if (previous) unmarkUnchanged(days, previous);
    this.#routes.show(days, previous ? abandoned(daysOf(previous), days) : []);

    byId("stepper").hidden = false;
    byId("revision").textContent = `Revision ${plan.revision} of ${revisions.all.at(-1)?.revision}`;
    byId("earlier").ariaDisabled = String(index === 0);
    byId("later").ariaDisabled = String(!this.#held);
    byId("newest").hidden = !this.#held;
    byId("status").className = `badge ${plan.status}`;
    byId("status").textContent = sentenceCase(plan.status);
    const actions = { ...this.#actions, focusDay: (/** @type {Day} */ day) => this.#focus(day) };
    byId("plan").replaceChildren(
      ...summary(plan, atlas),
      ...days.map((day) => dayTimeline(day, atlas, actions)),
      days.length > 0
        ? el("p", "hint", `Times are in ${plan.timeZone}.`)
        : emptyState(
            "No stops",
            plan.status === "CANCELLED" ? "The trip was cancelled." : "The trip cannot be planned.",
          ),
      ...(this.#held || days.length === 0 ? [] : [this.#exports(url)]),
    );
  }

  /** @param {Day} day */
  #focus(day) {
    const focused = this.#routes.toggle(day);
    document.querySelectorAll(".day h2 button").forEach((toggle, i) => {
      toggle.ariaPressed = String(focused && i + 1 === day.number);
    });
  }

  /** @param {string} url */
  #exports(url) {
    const links = Object.entries(EXPORTS).map(([extension, label]) =>
      Object.assign(el("a", "", label), {
        href: this.#api.signed(`${url}/itinerary.${extension}`),
        download: `itinerary.${extension}`,
      }),
    );
    return el("p", "exports", "Export", ...links);
  }
}
