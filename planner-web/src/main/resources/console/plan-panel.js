/** @import {RouteLayer} from "./route-layer.js" */
/** @import {Context} from "./timeline.js" */
/** @import {Day, Itinerary} from "./types.js" */
import { byId, el, emptyState, redraw } from "./dom.js";
import { notes, totals } from "./summary.js";
import { dayTimeline } from "./timeline.js";

/**
 * Writes a revision into #plan, on the console and on the traveller's page alike.
 * @param {{plan: Itinerary, previous?: Itinerary, days: Day[]}} revision
 * @param {RouteLayer} routes where a day's button shows it alone
 * @param {Omit<Context, "focusDay">} context
 * @param {(Node | false | undefined)[]} tools the page's own, which go above the days
 */
export function drawPlan({ plan, previous, days }, routes, context, tools) {
  /** @param {Day} day */
  const focusDay = (day) => {
    routes.toggle(day);
    markFocus(routes.only);
  };
  const planned = days.length > 0;
  redraw(byId("plan"), [
    planned && totals(plan, context.atlas),
    ...notes(plan, previous, context.atlas),
    ...tools,
    ...days.map((day) => dayTimeline(day, { ...context, focusDay })),
    planned
      ? el("p", "hint", `Times are in ${plan.timeZone}.`)
      : emptyState("No stops", plan.status === "CANCELLED" ? "The trip was cancelled." : "The trip cannot be planned."),
  ]);
  markFocus(routes.only);
}

/** Presses the button of the day that the map shows alone. @param {number} [only] */
function markFocus(only) {
  document.querySelectorAll(".day h2 button").forEach((toggle, i) => {
    toggle.ariaPressed = String(i + 1 === only);
  });
}
