/** @import {Api} from "./api.js" */
/** @import {Trip} from "./types.js" */
import { freshId, path } from "./api.js";
import { messageOf } from "./dom.js";
import { sentenceCase } from "./words.js";

/** Sends the edits of one trip, one after another. A failure is an Error whose message can be shown. */
export class TripEditor {
  #api;
  #key;
  #sent;
  #queue = Promise.resolve();

  /** @param {Api} api @param {{region: string, id: string}} key @param {() => void} sent */
  constructor(api, key, sent) {
    this.#api = api;
    this.#key = key;
    this.#sent = sent;
  }

  /** Changes the request as the service has it now, so that no edit from elsewhere is undone. @param {(trip: Trip) => Trip} change */
  edit(change) {
    return this.#send("changed", async () => {
      const trip = await this.#api.getExact(path("regions", this.#key.region, "trips", this.#key.id));
      return { trip: { ...change(/** @type {Trip} */ (trip)), requestId: freshId() } };
    });
  }

  cancel() {
    return this.#send("cancelled", async () => ({ remove: { type: "trip", ...this.#key } }));
  }

  /** @param {string} outcome @param {() => Promise<object>} event */
  #send(outcome, event) {
    const done = this.#queue.then(async () => {
      try {
        await this.#api.post(await event());
      } catch (error) {
        throw new Error(`The trip was not ${outcome}. ${inWords(error)}`);
      }
      this.#sent();
    });
    this.#queue = done.catch(() => {});
    return done;
  }
}

/** "trip.endBy: …" becomes "End by: …". @param {unknown} error */
function inWords(error) {
  return messageOf(error).replace(/^trip\.(\w+)\S*:/, (_, field) => `${sentenceCase(field.replace(/[A-Z]/g, " $&"))}:`);
}
