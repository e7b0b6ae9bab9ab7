/** @import {Api} from "./api.js" */
/** @import {Itinerary} from "./types.js" */

const RETRY_MILLIS = 1500;

/** One trip's revisions, oldest first, kept up to date from its event stream. */
export class Revisions {
  /** @type {Itinerary[]} */
  all = [];
  #api;
  #url;
  #listener;
  /** @type {EventSource | undefined} */
  #source;
  #retry = 0;
  #life = new AbortController();

  /**
   * @param {Api} api
   * @param {string} url the trip's
   * @param {{changed: () => void, replaced: () => void, connected: (live: boolean) => void}} listener
   *   `replaced` says that the id is now another trip's, as after a start on empty data
   */
  constructor(api, url, listener) {
    this.#api = api;
    this.#url = url;
    this.#listener = listener;
    document.addEventListener("visibilitychange", () => this.#connect(), { signal: this.#life.signal });
    this.#connect();
  }

  close() {
    this.#life.abort();
    this.#disconnect();
  }

  /** A stream can die without an error, and a page sees no heartbeat. @param {number} revision known to exist */
  expect(revision) {
    const newest = this.all.at(-1)?.revision ?? 0;
    if (revision > newest && this.#source?.readyState === EventSource.OPEN) this.#connect();
  }

  #disconnect() {
    this.#source?.close();
    clearTimeout(this.#retry);
  }

  #connect() {
    this.#disconnect();
    // A browser has six connections to a host for all its tabs, so hidden ones must not each hold a stream.
    if (document.hidden) return;
    const source = new EventSource(this.#api.withToken(`${this.#url}/stream`));
    this.#source = source;
    source.onopen = async () => {
      this.#listener.connected(true);
      try {
        /** @type {{items: Itinerary[]}} */
        const recent = await this.#api.get(`${this.#url}/revisions`);
        this.#merge(recent.items);
      } catch {
        // A new trip has no history yet, and the stream brings the newest revision regardless.
      }
    };
    source.addEventListener("revision", (event) => this.#merge([JSON.parse(event.data)]));
    // The browser gives up for good on an error status, as from a proxy during a restart, so we retry ourselves.
    source.onerror = () => {
      this.#disconnect();
      this.#listener.connected(false);
      this.#retry = window.setTimeout(() => this.#connect(), RETRY_MILLIS);
    };
  }

  /** @param {Itinerary[]} arrived */
  #merge(arrived) {
    if (this.#life.signal.aborted) return;
    const known = new Map(this.all.map((plan) => [plan.revision, plan.plannedAt]));
    if (arrived.some((plan) => plan.plannedAt !== (known.get(plan.revision) ?? plan.plannedAt))) {
      return this.#listener.replaced();
    }
    const fresh = arrived.filter((plan) => !known.has(plan.revision));
    if (fresh.length === 0) return;
    this.all = [...this.all, ...fresh].sort((a, b) => a.revision - b.revision);
    this.#listener.changed();
  }
}
