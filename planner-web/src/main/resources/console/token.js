import { byId, field } from "./dom.js";

const KEY = "itinerant.token";

/** The service's token, asked for when the service wants one. */
export class Token {
  value = sessionStorage.getItem(KEY);
  /** @type {Promise<void> | undefined} */
  #asking;

  /** Requests that were refused together share one prompt. @param {string | null} refused */
  async replace(refused) {
    if (refused !== this.value) return;
    this.#asking ??= new Promise((resolve) => {
      const dialog = /** @type {HTMLDialogElement} */ (byId("token-dialog"));
      const form = /** @type {HTMLFormElement} */ (byId("token-form"));
      byId("token-refused").hidden = refused === null;
      form.reset();
      dialog.onclose = () => {
        const given = field(form, "token").value.trim();
        if (!given || !form.checkValidity()) return dialog.showModal();
        this.value = given;
        sessionStorage.setItem(KEY, given);
        this.#asking = undefined;
        resolve();
      };
      dialog.showModal();
    });
    await this.#asking;
  }
}
