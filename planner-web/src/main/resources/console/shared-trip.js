/** @import {TravellerView} from "./traveller-view.js" */
import { path } from "./api.js";
import { showConnection } from "./connection-status.js";

const RETRY_MILLIS = 5000;
const TIMEOUT_MILLIS = 30_000;
/** A stream can die without an error, as when a phone changes its network. */
const RENEW_MILLIS = 120_000;

/** The one trip that a link opens, kept up to date. Where no stream is to be had, each new try reads it again. */
export class SharedTrip {
  #link;
  /** Ends the connection in use, and whatever it has planned. */
  #attempt = new AbortController();

  /** @param {string} link */
  constructor(link) {
    this.#link = link;
  }

  /** @param {string} name */
  address(name) {
    return new URL(`${path("shared", name)}?${new URLSearchParams({ link: this.#link })}`, location.href).href;
  }

  /** @param {TravellerView} view */
  follow(view) {
    document.onvisibilitychange = () => this.#connect(view);
    this.#connect(view);
  }

  /** @param {TravellerView} view */
  async #connect(view) {
    this.#attempt.abort();
    // Also a tab that was opened in the background: streams are few, in the browser and in the service.
    if (document.hidden) return;
    const { signal } = (this.#attempt = new AbortController());
    /** @param {number} millis */
    const again = (millis) => setTimeout(() => signal.aborted || this.#connect(view), millis);
    try {
      const response = await fetch(this.address("trip"), { signal: AbortSignal.timeout(TIMEOUT_MILLIS) });
      const answer = await response.json();
      if (signal.aborted) return;
      if ([403, 410].includes(response.status)) {
        showConnection("none");
        return view.refuse(answer.detail);
      }
      if (!response.ok) throw new Error(answer.detail);
      view.open(answer);
    } catch {
      if (!signal.aborted) showConnection("lost");
      return void again(RETRY_MILLIS);
    }
    const source = new EventSource(this.address("stream"));
    signal.onabort = () => source.close();
    let opened = false;
    source.onopen = () => {
      opened = true;
      showConnection("live");
    };
    source.addEventListener("revision", (event) => view.show(JSON.parse(event.data)));
    // Only a plain request can tell why a stream has ended.
    source.onerror = () => {
      source.close();
      showConnection("lost");
      again(opened ? RETRY_MILLIS / 5 : RETRY_MILLIS);
    };
    again(RENEW_MILLIS);
  }
}
