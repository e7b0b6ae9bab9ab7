/** @import {Api} from "./api.js" */
/** @import {Page} from "./types.js" */
import { button, el, errorLine, redraw, showError } from "./dom.js";

const PAGE_SIZE = 50;

/** One page at a time of a list that the service holds. @template T */
export class PagedList {
  #content = Object.assign(el("div"), { tabIndex: -1 });
  #alert = errorLine();
  element = el("div", "paged", this.#alert, this.#content);
  #api;
  #row;
  #empty;
  #url = "";
  /** The cursors that led to the page shown. @type {string[]} */
  #cursors = [];
  #asked = 0;
  #waiting = false;
  #shown = "";

  /** @param {Api} api @param {(item: T) => HTMLElement} row @param {string} empty what to say of no items */
  constructor(api, row, empty) {
    this.#api = api;
    this.#row = row;
    this.#empty = empty;
  }

  /** The same list again stays on its page. @param {string} path @param {Record<string, string>} [filter] */
  async show(path, filter) {
    const url = `${path}?${new URLSearchParams({ ...filter, limit: String(PAGE_SIZE) })}`;
    if (url !== this.#url) {
      this.#url = url;
      this.#cursors = [];
      // The old list's rows and cursors mean nothing in this one.
      this.#shown = "";
      redraw(this.#content, []);
    } else if (this.#waiting) {
      // Asking again would discard each reply that takes longer than the time between refreshes.
      return;
    }
    await this.#turn(this.#cursors);
  }

  /** @param {string[]} cursors */
  async #turn(cursors) {
    this.#cursors = cursors;
    const asked = ++this.#asked;
    this.#waiting = true;
    try {
      /** @type {Page<T>} */
      const page = await this.#api.get(`${this.#url}&after=${encodeURIComponent(cursors.at(-1) ?? "")}`);
      if (asked !== this.#asked) return;
      showError(this.#alert);
      if (page.items.length === 0 && cursors.length > 0) await this.#turn(cursors.slice(0, -1));
      else this.#draw(page, cursors);
    } catch (error) {
      if (asked === this.#asked) showError(this.#alert, error);
    } finally {
      if (asked === this.#asked) this.#waiting = false;
    }
  }

  /** @param {Page<T>} page @param {string[]} cursors */
  #draw(page, cursors) {
    const facts = JSON.stringify([this.#url, cursors, page]);
    if (facts === this.#shown) return;
    this.#shown = facts;
    const { items, next, total, forgottenUntil } = page;
    const before = cursors.length * PAGE_SIZE;
    const paged = Boolean(next) || cursors.length > 0;
    redraw(this.#content, [
      paged &&
        el(
          "div",
          "pager",
          el("span", "hint", `${before + 1}–${before + items.length} of ${total}`),
          cursors.length > 0 && button("Previous", () => this.#turn(cursors.slice(0, -1))),
          next && button("Next", () => this.#turn([...cursors, next])),
        ),
      items.length > 0 ? el("ul", "rows", ...items.map(this.#row)) : el("p", "hint", this.#empty),
      forgottenUntil
        ? el("p", "hint", `Revisions up to ${new Date(forgottenUntil).toUTCString()} may be missing.`)
        : undefined,
    ]);
  }
}
