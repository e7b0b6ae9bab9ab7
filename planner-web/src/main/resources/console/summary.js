/** @import {Atlas} from "./atlas.js" */
/** @import {Change, Itinerary} from "./types.js" */
import { el } from "./dom.js";
import { distance, duration, sentenceCase } from "./words.js";

const CHANGES_IN_SIGHT = 4;

/** What stands above the timetable: totals, why the plan changed, and what gave way. @param {Itinerary} plan @param {Atlas} atlas */
export function summary(plan, atlas) {
  const warnings = plan.warnings.map((warning) => item(warning.code, warning.detail));
  const skipped = plan.skipped.map(({ placeId, reason, detail }) => {
    const name = atlas.name(placeId);
    return item(reason, detail.includes(name) ? detail : `${name}: ${detail}`);
  });
  return [
    ...(plan.stops.length > 0 ? [totals(plan, atlas)] : []),
    ...(plan.revision > 1 ? [why(plan, atlas)] : []),
    ...note("warnings", "Warnings", warnings),
    ...note("skipped", "Left out", skipped),
  ];
}

/** @param {Itinerary} plan @param {Atlas} atlas */
function totals(plan, atlas) {
  const figures = [
    [String(plan.stops.filter((stop) => stop.kind === "ATTRACTION").length), "Sights"],
    [duration(plan.totals.travelSeconds), "Travel"],
    [distance(plan.totals.meters), "Distance"],
    [`${plan.totals.cost.toLocaleString("en")} ${atlas.region.currency ?? ""}`, "Cost"],
  ];
  return el("ul", "totals", ...figures.map(([figure, label]) => el("li", "", el("strong", "", figure), label)));
}

/** @param {Itinerary} plan @param {Atlas} atlas */
function why(plan, atlas) {
  /** @param {Change[]} changes */
  const list = (changes) => el("ul", "", ...changes.map((change) => item(change.type, change.detail)));
  const ranked = [...plan.changes].sort((a, b) => Number(a.type === "RETIMED") - Number(b.type === "RETIMED"));
  const rest = ranked.slice(CHANGES_IN_SIGHT);
  return el(
    "section",
    "note why",
    el("h2", "", "Why it changed ", el("span", "hint", atlas.zone.moment(plan.plannedAt))),
    ...plan.causes.map((cause) => el("p", "cause", cause.detail || sentenceCase(cause.type))),
    list(ranked.slice(0, CHANGES_IN_SIGHT)),
    rest.length > 0 && el("details", "", el("summary", "", `${rest.length} more`), list(rest)),
  );
}

/** @param {string} symbol @param {string} detail */
function item(symbol, detail) {
  return el("li", "", el("span", `badge ${symbol}`, sentenceCase(symbol)), " ", detail);
}

/** @param {string} className @param {string} title @param {HTMLElement[]} items */
function note(className, title, items) {
  return items.length ? [el("section", `note ${className}`, el("h2", "", title), el("ul", "", ...items))] : [];
}
