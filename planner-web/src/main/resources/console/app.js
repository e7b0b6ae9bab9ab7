/** @import {Api} from "./api.js" */
/** @import {Closure, Itinerary, Place, Region, Trip, Weather} from "./types.js" */
import { path } from "./api.js";
import { Atlas } from "./atlas.js";
import { byId, el, emptyState, messageOf, setOptions, showError } from "./dom.js";
import { decode } from "./geometry.js";
import { Workspace } from "./workspace.js";

const POLL_MILLIS = 4000;
/** An event reaches the API's view a moment after the broker has it. */
const CATCH_UP_MILLIS = [200, 1000];
const TRIPS_LISTED = 500;
const LINKS_POLLED = 2000;

/** Keeps the page in step with the service, and with the region and trip that its address names. */
export class App {
  #api;
  #workspace;
  #regions = /** @type {HTMLSelectElement} */ (byId("region"));
  #trips = /** @type {HTMLSelectElement} */ (byId("trip"));
  /** The token that the settings were read with. @type {string | null | undefined} */
  #configured;
  /** The trip being followed, if the view is up to date. @type {string | undefined} */
  #followed;
  #running = false;
  #again = false;

  /** @param {Api} api */
  constructor(api) {
    this.#api = api;
    this.#workspace = new Workspace(
      api,
      () => CATCH_UP_MILLIS.forEach((delay) => setTimeout(() => this.#refresh(), delay)),
      (tripId) => {
        // The lists are of the region that was last loaded, which the menu may have left.
        this.#go(this.#workspace.atlas?.region.id ?? "", tripId);
        byId("plan").focus();
      },
    );
  }

  start() {
    this.#regions.onchange = () => this.#go(this.#regions.value);
    this.#trips.onchange = () => this.#go(this.#regions.value, this.#trips.value);
    byId("new-trip").onclick = () =>
      this.#workspace.draftTrip((tripId) => this.#go(this.#regions.value, tripId ?? this.#trips.value));
    window.onpopstate = () => this.#navigated();
    setInterval(() => document.hidden || this.#refresh(), POLL_MILLIS);
    this.#refresh();
  }

  /** @param {string} region @param {string} [trip] */
  #go(region, trip) {
    history.pushState(null, "", address(region, trip));
    this.#navigated();
  }

  #navigated() {
    this.#followed = undefined;
    this.#workspace.showItinerary();
    this.#workspace.trip.clear(emptyState("Loading…", "", true));
    this.#refresh();
  }

  /** One at a time, so that an old answer never replaces a newer one. */
  async #refresh() {
    this.#again = true;
    if (this.#running) return;
    this.#running = true;
    while (this.#again) {
      this.#again = false;
      try {
        await this.#load();
        showError(byId("problem"));
      } catch (error) {
        showError(byId("problem"), `${messageOf(error)} Trying again…`);
      }
    }
    this.#running = false;
  }

  async #load() {
    if (this.#configured !== this.#api.token) await this.#configure();
    const hash = location.hash;
    const wanted = new URLSearchParams(hash.slice(1));
    /** @type {{items: Region[]}} */
    const { items: regions } = await this.#api.get(path("regions"));
    const region = regions.find(({ id }) => id === (wanted.get("region") ?? id));
    setOptions(
      this.#regions,
      regions.length > 0 ? regions.map(({ id, name }) => [id, name || id]) : [["", "No regions"]],
    );
    this.#regions.disabled = regions.length === 0;
    byId("new-trip").toggleAttribute("disabled", !region);
    if (!region) {
      this.#regions.value = "";
      this.#showTrips([], "");
      this.#followed = undefined;
      return this.#workspace.trip.clear(
        regions.length > 0
          ? emptyState("No such region", "Choose one of the others above.")
          : emptyState("No regions yet", "Send a region and its places, or start with “itinerant serve --example”."),
      );
    }
    const [atlas, closures, weather, trips] = await Promise.all([
      this.#atlas(region),
      /** @type {Promise<{items: Closure[]}>} */ (this.#api.get(path("regions", region.id, "closures"))),
      /** @type {Promise<{items: Weather[]}>} */ (this.#api.get(path("regions", region.id, "weather"))),
      /** @type {Promise<{request: Trip, revision?: number}[]>} */ (
        this.#api.pages(path("regions", region.id, "trips"), TRIPS_LISTED, TRIPS_LISTED)
      ),
    ]);
    const ids = trips.map((trip) => trip.request.id);
    const tripId = wanted.get("trip") ?? ids[0] ?? "";
    const listed =
      trips[ids.indexOf(tripId)] ?? (ids.length < TRIPS_LISTED ? {} : await this.#unlisted(region, tripId));
    if (hash !== location.hash) return;
    this.#regions.value = region.id;
    if (atlas !== this.#workspace.atlas) {
      if (atlas.zone.name !== this.#workspace.atlas?.zone.name) this.#followed = undefined;
      this.#workspace.showRegion(atlas);
    }
    this.#workspace.showConditions(closures.items, weather.items);
    this.#showTrips(ids, tripId);
    if (this.#workspace.drafting) return;
    if (tripId !== this.#followed) {
      this.#followed = tripId;
      history.replaceState(null, "", address(region.id, tripId));
      if (tripId) this.#workspace.trip.follow(atlas, tripId);
      else
        this.#workspace.trip.clear(
          emptyState("No trips yet", el("span", "writes", "Choose “New trip” to plan the first.")),
        );
    }
    this.#workspace.trip.update(atlas, listed, weather.items);
  }

  /** A trip beyond the menu's. One that was cancelled has no request. @param {Region} region @param {string} tripId */
  async #unlisted(region, tripId) {
    const url = path("regions", region.id, "trips", tripId);
    const [request, newest] = await Promise.all([
      /** @type {Promise<Trip | undefined>} */ (this.#api.find(url)),
      /** @type {Promise<Itinerary | undefined>} */ (this.#api.find(`${url}/itinerary`)),
    ]);
    return { request, revision: newest?.revision };
  }

  /** @param {string[]} ids @param {string} chosen which may be too new to be listed */
  #showTrips(ids, chosen) {
    setOptions(this.#trips, chosen ? [...new Set([...ids, chosen])].map((id) => [id, id]) : [["", "No trips"]]);
    this.#trips.value = chosen;
    this.#trips.disabled = !chosen;
  }

  async #configure() {
    /** @type {{tiles: string | null, attribution: string, now: string, readOnly?: boolean}} */
    const settings = await this.#api.get(path("console"));
    this.#workspace.clockSkew = Date.parse(settings.now) - Date.now();
    if (this.#configured === undefined) this.#workspace.map.configure(settings.tiles, settings.attribution);
    document.body.classList.toggle("read-only", Boolean(settings.readOnly));
    this.#configured = this.#api.token;
  }

  /** Gives the atlas in use, unless the region or its roads changed. @param {Region} region */
  async #atlas(region) {
    const known = this.#workspace.atlas;
    const same = known && JSON.stringify(known.region) === JSON.stringify(region);
    // A map may still be loading, and links are events that can change at any time.
    const maxPolled = region.travel === "LINKS" ? LINKS_POLLED : 0;
    if (same && known.roads.length > maxPolled) return known;
    /** @type {{items: {linkId?: string, polyline: string}[]}} */
    const { items } = await this.#api.get(path("regions", region.id, "roads"));
    const roads = items.map(({ linkId, polyline }) => ({ linkId, points: decode(polyline) }));
    if (same && JSON.stringify(roads) === JSON.stringify(known.roads)) return known;
    /** @type {Place[]} */
    const places = await this.#api.pages(path("regions", region.id, "places"), 5000);
    return new Atlas(region, places, roads);
  }
}

/** @param {string} region @param {string} [trip] */
function address(region, trip) {
  return `#${new URLSearchParams(trip ? { region, trip } : { region })}`;
}
