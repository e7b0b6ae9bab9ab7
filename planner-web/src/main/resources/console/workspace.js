/** @import {Api} from "./api.js" */
/** @import {Atlas} from "./atlas.js" */
/** @import {Closure, Target, Weather} from "./types.js" */
import { path } from "./api.js";
import { BaseMap } from "./base-map.js";
import { askClosure } from "./closure-form.js";
import { ClosuresView } from "./closures-view.js";
import { byId, emptyState, messageOf } from "./dom.js";
import { ImpactsView } from "./impacts-view.js";
import { Inspector } from "./inspector.js";
import { Panel } from "./panel.js";
import { placeSearch } from "./place-search.js";
import { RouteLayer } from "./route-layer.js";
import { toast } from "./stage.js";
import { TripForm } from "./trip-form.js";
import { TripSearch } from "./trip-search.js";
import { TripView } from "./trip-view.js";
import { askWeather } from "./weather-dialog.js";
import { WeatherView } from "./weather-view.js";

/** Joins the map, the panel and the forms for one region at a time, and sends what the user does. */
export class Workspace {
  map = new BaseMap();
  /** @type {Atlas | undefined} */
  atlas;
  /** How far the service's clock is ahead of the viewer's, in milliseconds. */
  clockSkew = 0;
  #panel = new Panel(() => this.#showLists());
  #form = new TripForm(this.map);
  /** @type {RouteLayer} */
  #routes = new RouteLayer(
    this.map,
    (stop) => this.#inspector.showStop(stop),
    (ride, at) => this.#inspector.showRide(ride, at),
  );
  /** @type {Inspector} */
  #inspector = new Inspector(
    this.map,
    this.#routes,
    this.#form,
    (targets) => this.#close(targets),
    (place) => this.trip.actionsFor(place),
  );
  #closures = new ClosuresView(
    this.map,
    this.#inspector,
    (closure) => this.#lift("closure", closure),
    (id) => this.#impacts.showTrips(id),
  );
  #weather = new WeatherView(this.map, (spell) => this.#lift("weather", spell));
  #api;
  #sent;
  #trips;
  #impacts;

  /**
   * @param {Api} api @param {() => void} sent called after each event that the service took
   * @param {(tripId: string) => void} openTrip
   */
  constructor(api, sent, openTrip) {
    this.#trips = new TripSearch(api, openTrip);
    this.#impacts = new ImpactsView(api, openTrip);
    this.#api = api;
    this.#sent = sent;
    this.trip = new TripView(api, this.#routes, {
      showStop: (stop) => this.#inspector.showStop(stop),
      close: (targets) => this.#close(targets),
      addWeather: (date) => this.#addWeather(date),
      clearWeather: (spell) => this.#lift("weather", spell),
      now: () => this.#now(),
      edited: () => this.#showOutcome(),
      revised: (plan) => {
        const news = plan.causes.find((cause) => cause.type !== "REQUEST");
        if (news) toast(`Revision ${plan.revision}. ${news.detail}`);
        sent();
      },
    });
    byId("add-weather").onclick = () => this.#addWeather();
  }

  get drafting() {
    return this.#form.isOpen;
  }

  /** @param {Atlas} atlas */
  showRegion(atlas) {
    const moved = atlas.region.id !== this.atlas?.region.id || this.atlas.places.length === 0;
    this.atlas = this.#inspector.atlas = atlas;
    if (moved) {
      this.map.leaflet.closePopup();
      this.map.fit(atlas.places.flatMap((place) => place.location ?? []));
    }
    this.map.show(atlas);
    byId("places").replaceChildren(
      placeSearch("Search places", atlas.places, (place) => this.#inspector.showPlace(place), true),
    );
  }

  /** @param {Closure[]} closures @param {Weather[]} weather */
  showConditions(closures, weather) {
    if (!this.atlas) return;
    this.#closures.show(this.atlas, closures, this.#now());
    this.#weather.show(this.atlas, weather);
    this.#showLists();
  }

  #showLists() {
    for (const list of [this.#trips, this.#impacts]) if (this.atlas) list.show(this.atlas);
  }

  /** @param {(tripId?: string) => void} done called with the new trip, or with none if the user gave up */
  draftTrip(done) {
    const atlas = this.atlas;
    if (!atlas) return;
    this.trip.clear(emptyState("Loading…", "", true));
    this.#panel.show("trip-form");
    byId("trip-cancel").onclick = () => done();
    this.#form.open(atlas, this.#now(), async (trip) => {
      const taken = await this.#api.find(path("regions", atlas.region.id, "trips", trip.id));
      if (taken) throw new Error("There is already a trip with this name.");
      await this.#api.post({ trip });
      done(trip.id);
    });
  }

  showItinerary() {
    if (this.drafting) byId("trip").focus();
    this.#form.dismiss();
    this.map.leaflet.closePopup();
    this.#panel.show("itinerary");
  }

  /** @param {Target[]} targets */
  #close(targets) {
    if (this.atlas) askClosure(this.atlas, targets, this.#now(), (event) => this.#addCondition(event));
  }

  /** @param {string} [date] */
  #addWeather(date) {
    if (!this.atlas) return;
    askWeather(this.atlas, date ?? this.atlas.zone.date(this.#now()), this.map.corners(), (event) =>
      this.#addCondition(event),
    );
  }

  /** @param {object} event */
  async #addCondition(event) {
    await this.#api.post(event);
    toast("Added. Any trip that it concerns will be revised.");
    this.#showOutcome();
  }

  #showOutcome() {
    if (!this.drafting) this.#panel.show("itinerary");
    this.#sent();
  }

  /** @param {"closure" | "weather"} type @param {Closure | Weather} condition */
  async #lift(type, { id }) {
    const done = type === "closure" ? "lifted" : "cleared";
    try {
      await this.#api.post({ remove: { type, region: this.atlas?.region.id, id } });
      toast(`The ${type} is ${done}. A trip is revised only if it gains enough.`);
      this.#sent();
    } catch (error) {
      toast(`The ${type} was not ${done}. ${messageOf(error)}`);
    }
  }

  #now() {
    return Date.now() + this.clockSkew;
  }
}
