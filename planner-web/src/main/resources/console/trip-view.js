/** @import {Api} from "./api.js" */
/** @import {Atlas} from "./atlas.js" */
/** @import {RouteLayer} from "./route-layer.js" */
/** @import {Actions} from "./timeline.js" */
/** @import {Editing, Itinerary, Place, Trip, Weather} from "./types.js" */
import { path } from "./api.js";
import { choices } from "./choices.js";
import { showConnection } from "./connection-status.js";
import { abandoned, daysOf, unmarkUnchanged } from "./days.js";
import { button, byId, emptyState, showError } from "./dom.js";
import { drawPlan } from "./plan-panel.js";
import { Revisions } from "./revisions.js";
import { askAddition, askStopEdit } from "./stop-dialog.js";
import { isEditable } from "./timeline.js";
import { TripEditor } from "./trip-editor.js";
import { downloads, tripTools } from "./trip-tools.js";
import { sentenceCase } from "./words.js";

/** Follows one trip, and shows one of its revisions in the panel and on the map. */
export class TripView {
  #api;
  #routes;
  #actions;
  /** @type {{atlas: Atlas, url: string, revisions: Revisions, editor: TripEditor} | undefined} */
  #trip;
  /** @type {Trip | undefined} */
  #request;
  /** @type {Weather[]} */
  #weather = [];
  /** What the last update said, so that the same again redraws nothing. */
  #facts = "";
  /** @type {Editing | undefined} */
  #editing;
  /** The revision stepped back to. Without one, the view follows the newest. @type {number | undefined} */
  #steppedBackTo;
  #newest = 0;

  /**
   * @param {Api} api @param {RouteLayer} routes
   * @param {Omit<Actions, "edit"> & {now: () => number, edited: () => void, revised: (plan: Itinerary) => void}} actions
   */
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
    this.#trip = this.#steppedBackTo = this.#request = this.#editing = undefined;
    this.#facts = "";
    showError(byId("edit-error"));
    this.#newest = 0;
    this.#routes.show([], []);
    byId("stepper").hidden = true;
    showConnection("none");
    byId("plan").replaceChildren(placeholder);
  }

  /** @param {Atlas} atlas @param {string} tripId */
  follow(atlas, tripId) {
    this.clear(emptyState("Waiting for the plan", "It appears here as soon as it is ready.", true));
    const url = path("regions", atlas.region.id, "trips", tripId);
    const revisions = new Revisions(this.#api, url, {
      changed: () => this.#arrived(revisions.all),
      replaced: () => this.follow(atlas, tripId),
      connected: (live) => showConnection(live ? "live" : this.#newest ? "lost" : "connecting"),
    });
    const editor = new TripEditor(this.#api, { region: atlas.region.id, id: tripId }, this.#actions.edited);
    this.#trip = { atlas, url, revisions, editor };
  }

  /**
   * Takes what the service says besides the revisions.
   * @param {Atlas} atlas @param {{request?: Trip, revision?: number}} listed the trip, as the list of trips has it
   * @param {Weather[]} weather
   */
  update(atlas, { request, revision = 0 }, weather) {
    if (!this.#trip) return;
    this.#trip.revisions.expect(revision);
    const now = this.#actions.now();
    const left = this.#trip.revisions.all.at(-1)?.stops.filter((stop) => Date.parse(stop.departAt) <= now).length;
    const facts = JSON.stringify([request, weather, left || 0]);
    if (facts === this.#facts && atlas === this.#trip.atlas) return;
    this.#facts = facts;
    this.#trip.atlas = atlas;
    this.#request = request;
    this.#weather = weather;
    this.#render();
  }

  /** The buttons that edit a place's next stop, or add the place. @param {Place} place */
  actionsFor(place) {
    const editing = this.#editing;
    if (!editing || place.kind === "WAYPOINT" || Date.parse(editing.trip.endBy) <= editing.now) return [];
    const steps = editing.steps.filter(({ stop }) => stop.placeId === place.id && stop.kind === place.kind);
    const next = steps.find(isEditable);
    if (next) return [button("Edit this stop…", () => askStopEdit(editing, place, next), "primary writes")];
    const visited = steps.length > 0 && place.kind === "ATTRACTION";
    return visited ? [] : [button("Add to the trip…", () => askAddition(editing, place), "primary writes")];
  }

  /** @param {Itinerary[]} all */
  #arrived(all) {
    const newest = all[all.length - 1];
    this.#render();
    if (this.#newest === 0) this.#routes.fit();
    else if (newest.revision > this.#newest) {
      if (!this.#steppedBackTo) byId("itinerary").scrollTop = 0;
      this.#actions.revised(newest);
    }
    this.#newest = newest.revision;
  }

  /** @param {Itinerary[]} all */
  #index(all) {
    return this.#steppedBackTo ? all.findIndex((plan) => plan.revision === this.#steppedBackTo) : all.length - 1;
  }

  /** @param {number} by */
  #step(by) {
    const all = this.#trip?.revisions.all ?? [];
    const index = Math.max(0, this.#index(all) + by);
    this.#steppedBackTo = index < all.length - 1 ? all[index].revision : undefined;
    this.#render();
  }

  #render() {
    if (!this.#trip?.revisions.all.length) return;
    const { atlas, url, revisions, editor } = this.#trip;
    for (const revision of revisions.all) atlas.lines.learn(revision);
    const index = this.#index(revisions.all);
    const plan = revisions.all[index];
    const previous = revisions.all.find((other) => other.revision === plan.revision - 1);
    const now = this.#actions.now();
    const days = daysOf(plan, now);
    if (previous) unmarkUnchanged(days, previous);
    this.#routes.show(days, previous ? abandoned(daysOf(previous, now), days) : []);

    const trip = this.#steppedBackTo || plan.status === "CANCELLED" ? undefined : this.#request;
    const editing = trip && { atlas, trip, steps: days.flatMap((day) => day.steps), now, editor };
    this.#editing = editing;
    const unanswered = trip && !revisions.all.some(({ requestId }) => requestId === trip.requestId);
    byId("stepper").hidden = false;
    byId("revision").textContent = `Revision ${plan.revision} of ${revisions.all.at(-1)?.revision}`;
    byId("earlier").ariaDisabled = String(index === 0);
    byId("later").ariaDisabled = String(!this.#steppedBackTo);
    byId("newest").hidden = !this.#steppedBackTo;
    byId("status").className = unanswered ? "badge" : `badge ${plan.status}`;
    byId("status").textContent = unanswered ? "Replanning…" : sentenceCase(plan.status);

    /** @param {(trip: Trip) => Trip} change */
    const edit = (change) => {
      showError(byId("edit-error"));
      editor.edit(change).catch((error) => showError(byId("edit-error"), error));
    };
    drawPlan(
      { plan, previous, days },
      this.#routes,
      { atlas, weather: this.#weather, editing, actions: { ...this.#actions, edit } },
      [
        editing && tripTools(editing, edit),
        days.length > 0 &&
          !this.#steppedBackTo &&
          downloads((extension) => this.#api.withToken(`${url}/itinerary.${extension}`)),
        editing && choices(editing, edit),
      ],
    );
  }
}
