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
  #closed = false;

  /**
   * @param {Api} api
   * @param {string} url the trip's
   * @param {{changed: () => void, connected: (live: boolean) => void}} listener
   */
  constructor(api, url, listener) {
    this.#api = api;
    this.#url = url;
    this.#listener = listener;
    this.#connect();
  }

  close() {
    this.#closed = true;
    this.#source?.close();
  }

  #connect() {
    if (this.#closed) return;
    const source = new EventSource(this.#api.signed(`${this.#url}/stream`));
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
      source.close();
      this.#listener.connected(false);
      setTimeout(() => this.#connect(), RETRY_MILLIS);
    };
  }

  /** @param {Itinerary[]} arrived */
  #merge(arrived) {
    const fresh = arrived.filter((plan) => !this.all.some((known) => known.revision === plan.revision));
    if (this.#closed || fresh.length === 0) return;
    this.all = [...this.all, ...fresh].sort((a, b) => a.revision - b.revision);
    this.#listener.changed();
  }
}
