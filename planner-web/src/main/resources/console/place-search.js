/** @import {Place} from "./types.js" */
import { button, el } from "./dom.js";
import { placeFacts, placeName } from "./words.js";

/** Unicode does not decompose these. @type {Record<string, string>} */
const PLAIN = { ħ: "h", ł: "l", ø: "o", đ: "d", ı: "i", ß: "ss" };

/** Without case and accents, as in the API's search. @param {string} text */
function folded(text) {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^ -~]/gu, (letter) => PLAIN[letter] ?? letter)
    .replace(/\p{M}/gu, "");
}

/**
 * A search field over its matches. Enter takes the first.
 * @param {string} label
 * @param {Place[]} places
 * @param {(place: Place) => void} choose
 * @param {boolean} [browse] whether it is a lasting list, rather than a picker that empties after a choice
 */
export function placeSearch(label, places, choose, browse = false) {
  const maxShown = browse ? 100 : 6;
  const index = places.map((place) => folded([placeName(place), place.kind, place.area, place.categories].join(" ")));
  const input = Object.assign(el("input"), { type: "search", placeholder: label, ariaLabel: label });
  const list = el("ul", "rows");
  const count = Object.assign(el("p", "hint"), { role: "status" });
  /** @param {Place} place */
  const row = (place) => {
    const take = () => {
      choose(place);
      if (browse) return;
      input.value = "";
      update();
      input.focus();
    };
    return el("li", "", el("div", "", button(placeName(place), take, "link name"), el("p", "hint", placeFacts(place))));
  };
  const update = () => {
    const words = folded(input.value).split(/\s+/).filter(Boolean);
    const idle = words.length === 0 && !browse;
    const found = idle ? [] : places.filter((_, i) => words.every((word) => index[i].includes(word)));
    list.replaceChildren(...found.slice(0, maxShown).map(row));
    if (found.length > maxShown)
      count.textContent = `${maxShown} of ${found.length.toLocaleString("en")}. Type to narrow them down.`;
    else count.textContent = idle || found.length > 0 ? "" : "No place matches.";
  };
  input.oninput = update;
  input.onkeydown = (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    list.querySelector("button")?.click();
  };
  update();
  return el("div", "", input, list, count);
}
