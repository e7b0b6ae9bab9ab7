/** @import {Atlas} from "./atlas.js" */
/** @import {Point} from "./types.js" */
import { declutter } from "./declutter.js";
import { el, tinted } from "./dom.js";
import { latLng } from "./geometry.js";
import { buildStage } from "./stage.js";
import { sentenceCase } from "./words.js";

/** @type {Record<string, string>} */
const PLACE_COLOURS = { ATTRACTION: "#5f8f86", RESTAURANT: "#c9a06a", HOTEL: "#9391bd" };
const OUTDOOR = { color: "#2c6e1f", weight: 2 };
const CROWD = 500;

/** Leaflet reads a string as markup. @param {string} text */
function escaped(text) {
  return el("span", "", text).innerHTML;
}

/** The legend's entries for the places' dots. */
export function placeKey() {
  return Object.entries(PLACE_COLOURS).map(([kind, colour]) => tinted(el("span", "dot", sentenceCase(kind)), colour));
}

/** The map under the routes: tiles or the region's own roads, and its places. */
export class BaseMap {
  leaflet = L.map(buildStage(), { preferCanvas: true, zoomSnap: 0.25, maxZoom: 19 }).setView([20, 0], 2);
  // A canvas of its own, so that a new route does not redraw thousands of places and roads.
  #renderer = L.canvas({ pane: "ground", padding: 0.3 });
  #ground = L.layerGroup();
  #tilesShown = false;
  /** @type {Atlas | undefined} */
  #atlas;
  /** @type {L.CircleMarker[]} */
  #dots = [];
  /** @type {L.Polyline | undefined} */
  #streets;

  constructor() {
    this.leaflet.createPane("ground").style.zIndex = "300";
    this.leaflet.attributionControl.setPrefix("Leaflet");
    this.#ground.addTo(this.leaflet);
    declutter(this.leaflet);
    L.control.scale({ position: "bottomright", imperial: false }).addTo(this.leaflet);
    this.leaflet.on("zoomend", () => {
      const radius = this.#radius();
      this.#streets?.setStyle({ weight: this.#streetWidth() });
      for (const dot of this.#dots) if (dot.getRadius() !== radius) dot.setRadius(radius);
    });
  }

  /** @param {string | null} url of the tiles @param {string} attribution */
  configure(url, attribution) {
    this.leaflet.attributionControl.addAttribution(escaped(attribution));
    if (!url) return;
    let loaded = 0;
    // Tile servers want to know the site that asks.
    L.tileLayer(url, { maxZoom: 19, referrerPolicy: "origin" })
      .on("loading", () => (loaded = 0))
      .on("tileload", () => loaded++)
      .on("load", () => {
        if (this.#tilesShown === loaded > 0) return;
        this.#tilesShown = loaded > 0;
        this.show(this.#atlas);
      })
      .addTo(this.leaflet);
  }

  /** @param {Atlas | undefined} atlas */
  show(atlas) {
    this.#atlas = atlas;
    this.#ground.clearLayers();
    this.#dots = [];
    this.#streets = undefined;
    if (!atlas) return;
    const common = { renderer: this.#renderer, interactive: false };
    const roads = atlas.roads.map((road) => road.points.map(latLng));
    if (atlas.region.travel === "LINKS") {
      L.polyline(roads, { ...common, color: "#c5cabd", weight: 7 }).addTo(this.#ground);
      L.polyline(roads, { ...common, color: "#fff", weight: 4.5 }).addTo(this.#ground);
    } else if (!this.#tilesShown) {
      this.#streets = L.polyline(roads, { ...common, color: "#c0c7bb", weight: this.#streetWidth() }).addTo(
        this.#ground,
      );
    }
    const dot = { ...common, radius: this.#radius(), color: "#fff", weight: 0.75, fillOpacity: 0.9 };
    for (const { location, kind, outdoor } of atlas.places) {
      if (!location) continue;
      const fillColor = PLACE_COLOURS[kind] ?? "#7d8a8e";
      this.#dots.push(
        L.circleMarker(latLng(location), { ...dot, fillColor, ...(outdoor && OUTDOOR) }).addTo(this.#ground),
      );
    }
  }

  /** @param {Point[]} points */
  fit(points) {
    if (points.length === 0) return;
    const margin = Math.max(this.leaflet.getSize().y / 14, 28);
    this.leaflet.fitBounds(points.map(latLng), {
      paddingTopLeft: [margin + 30, margin],
      paddingBottomRight: [margin, margin + 24],
      maxZoom: 16,
      animate: false,
    });
  }

  /** The legend's entry for the ring around the dot of an outdoor place, if there is one. */
  outdoorKey() {
    const shown = this.#atlas?.places.some((place) => place.outdoor);
    return shown ? [tinted(el("span", "dot ring", "Outdoor"), OUTDOOR.color)] : [];
  }

  /** The corners of what is in sight, at most a hemisphere. @returns {Point[]} */
  corners() {
    const view = this.leaflet.getBounds();
    const middle = view.getCenter().lng;
    const [west, east] = [Math.max(view.getWest(), middle - 89), Math.min(view.getEast(), middle + 89)];
    const [south, north] = [view.getSouth(), view.getNorth()];
    return [L.latLng(south, west), L.latLng(south, east), L.latLng(north, east), L.latLng(north, west)].map(
      (corner) => ({ lat: corner.lat, lon: corner.wrap().lng }),
    );
  }

  /** The metres that some pixels span. @param {number} pixels */
  reach(pixels) {
    const centre = this.leaflet.getSize().divideBy(2);
    return this.leaflet
      .containerPointToLatLng(centre)
      .distanceTo(this.leaflet.containerPointToLatLng(centre.add([pixels, 0])));
  }

  /** Wide lines are slow to draw, so they wait until few roads are in sight. */
  #streetWidth() {
    const zoom = this.leaflet.getZoom();
    return zoom < 15 ? 1 : zoom - 12.5;
  }

  #radius() {
    return (this.#atlas?.places.length ?? 0) > CROWD && this.leaflet.getZoom() < 15 ? 2.5 : 5;
  }
}
