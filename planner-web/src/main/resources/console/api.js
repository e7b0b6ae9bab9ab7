/** @import {Token} from "./token.js" */

const TIMEOUT_MILLIS = 30_000;

/** @param {...string} segments */
export function path(...segments) {
  return `api/${segments.map(encodeURIComponent).join("/")}`;
}

/** An id for something that the console makes. */
export function freshId() {
  return `console-${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)}`;
}

/** Calls the HTTP API. A failure is an Error whose message can be shown. */
export class Api {
  #token;

  /** @param {Token} token */
  constructor(token) {
    this.#token = token;
  }

  get token() {
    return this.#token.value;
  }

  /** @template T @param {string} url @returns {Promise<T>} */
  async get(url) {
    return (await this.#call(url, {})).json();
  }

  /** Undefined if there is no such record. Any other failure is thrown. @template T @param {string} url @returns {Promise<T | undefined>} */
  async find(url) {
    try {
      return await this.get(url);
    } catch (error) {
      if (error instanceof Error && error.cause === 404) return undefined;
      throw error;
    }
  }

  /** For a record that is posted again: a 64-bit number, such as a seed, keeps every digit. @param {string} url @returns {Promise<unknown>} */
  async getExact(url) {
    const { rawJSON } = /** @type {JSON & {rawJSON?: (text: string) => unknown}} */ (JSON);
    /** @param {string} _ @param {unknown} value @param {{source?: string}} [context] */
    const exact = (_, value, context) =>
      rawJSON && context?.source && Number.isInteger(value) && !Number.isSafeInteger(value)
        ? rawJSON(context.source)
        : value;
    return JSON.parse(await (await this.#call(url, {})).text(), exact);
  }

  /** @template T @param {string} url @param {number} pageSize @param {number} [maxItems] @returns {Promise<T[]>} */
  async pages(url, pageSize, maxItems = Infinity) {
    const items = [];
    let after = "";
    do {
      /** @type {{items: T[], next?: string}} */
      const page = await this.get(`${url}?limit=${pageSize}${after && `&after=${encodeURIComponent(after)}`}`);
      items.push(...page.items);
      after = page.next ?? "";
    } while (after && items.length < maxItems);
    return items;
  }

  /** @param {object} event */
  async post(event) {
    await this.#call(path("events"), { method: "POST", body: JSON.stringify(event) });
  }

  /** For links and event streams, which cannot carry a header. @param {string} url */
  withToken(url) {
    return this.#token.value ? `${url}?token=${encodeURIComponent(this.#token.value)}` : url;
  }

  /** @param {string} url @param {RequestInit} request @returns {Promise<Response>} */
  async #call(url, request) {
    const token = this.#token.value;
    const headers = new Headers(request.body ? { "Content-Type": "application/json" } : {});
    if (token) headers.set("Authorization", `Bearer ${token}`);
    const response = await fetch(url, { ...request, headers, signal: AbortSignal.timeout(TIMEOUT_MILLIS) }).catch(
      () => {
        throw new Error("The service cannot be reached.");
      },
    );
    if (response.status === 401) {
      await this.#token.replace(token);
      return this.#call(url, request);
    }
    if (response.ok) return response;
    const problem = await response.json().catch(() => ({}));
    throw new Error(problem.detail ?? problem.title ?? `The service answered with status ${response.status}.`, {
      cause: response.status,
    });
  }
}
