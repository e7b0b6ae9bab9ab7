/** @import {Atlas} from "./atlas.js" */
/** @import {Day, Editing, Segment, Step, Stop, Target, Trip, Weather} from "./types.js" */
/**
 * @typedef {{showStop: (stop: Stop) => void, close: (targets: Target[]) => void,
 *   edit: (change: (trip: Trip) => Trip) => void, addWeather: (date: string) => void,
 *   clearWeather: (spell: Weather) => void}} Actions
 * @typedef {{atlas: Atlas, weather: Weather[], editing?: Editing, focusDay: (day: Day) => void,
 *   actions: Pick<Actions, "showStop"> & Partial<Actions>}} Context
 */
import { button, el, tinted } from "./dom.js";
import { bookingsOf, isRestDay, pinsOf, rest } from "./edits.js";
import { arrivesEarly, isPause, leavesLate, staysOn } from "./free-time.js";
import { length } from "./geometry.js";
import { lineTarget } from "./known-lines.js";
import { pin } from "./pin.js";
import { legSteps, rideWords } from "./segments.js";
import { askStopEdit } from "./stop-dialog.js";
import { longDay, secondsBetween } from "./time.js";
import { hoursOn, weatherAt, weatherBadge, weatherOn } from "./weather.js";
import { dotted, duration, sentenceCase, stopName } from "./words.js";

/** One day's timetable. @param {Day} day @param {Context} context */
export function dayTimeline(day, context) {
  const { zone } = context.atlas;
  const spells = weatherOn(context.weather, day, zone);
  const rows = el("ol");
  /** @param {string} [instant] */
  const weatherBefore = (instant) => {
    while (spells.length > 0 && !(instant && Date.parse(instant) < Date.parse(spells[0].from)))
      rows.append(weatherRow(spells.splice(0, 1)[0], day, context));
  };
  const allDay = staysOn(day.hotel, day.steps[0].stop);
  if (day.hotel && !allDay) {
    const time = zone.time(day.hotel.departAt);
    weatherBefore(day.hotel.departAt);
    if (leavesLate(day.hotel, zone)) rows.append(freeRow(`Free time until ${time}`));
    const start = { stop: day.hotel, date: day.date, number: 0, path: [], parts: [] };
    rows.append(stopRow(start, day.colour, time, "Leave the hotel", context));
  }
  for (const step of day.steps) {
    const { stop } = step;
    const stayed = allDay && step === day.steps[0];
    if (stop.leg?.seconds) rows.append(...legRows(step, context));
    rows.append(...pause(stop.arriveAt, stop.startAt));
    weatherBefore(stayed ? undefined : stop.startAt);
    if (stayed) rows.append(freeRow("Free all day"));
    else if (arrivesEarly(stop, zone)) rows.append(freeRow(`Free time from ${zone.time(stop.arriveAt)}`));
    const time = stayed || arrivesEarly(stop, zone) ? "" : zone.time(stop.startAt);
    rows.append(stopRow(step, day.colour, time, purpose(stop, context.atlas), context, remarks(step, context)));
    if (stop.kind !== "HOTEL") weatherBefore(stop.departAt);
    rows.append(...pause(stop.endAt, stop.departAt));
  }
  weatherBefore();
  return tinted(el("section", "day", heading(day, context), dayTools(day, context), rows), day.colour);
}

/** @param {Day} day @param {Context} context */
function heading(day, { focusDay }) {
  const focus = button(`Day ${day.number}`, () => focusDay(day));
  focus.title = "Show only this day on the map";
  const travel = day.steps.reduce((sum, step) => sum + (step.stop.leg?.seconds ?? 0), 0);
  return el("h2", "", focus, longDay(day.date), travel > 0 && el("span", "hint", `${duration(travel)} travel`));
}

/** @param {Day} day @param {Context} context */
function dayTools({ date, number, steps }, { editing, actions }) {
  if (!editing || !steps.some((step) => step.coming)) return undefined;
  const resting = isRestDay(editing.trip, date);
  const toggle = () => actions.edit?.((trip) => rest(trip, date, !resting));
  return el(
    "div",
    "day-tools writes",
    Object.assign(button("Rest day", toggle, "chip", `Rest day on day ${number}`), { ariaPressed: String(resting) }),
    button("Make it rain…", () => actions.addWeather?.(date), "chip", `Make it rain on day ${number}`),
  );
}

/** @param {Step} step @param {string} colour @param {string} time @param {string} detail @param {Context} context @param {HTMLElement[]} [badges] */
function stopRow(step, colour, time, detail, { atlas, editing, actions }, badges) {
  const { stop } = step;
  const place = atlas.byId.get(stop.placeId ?? "");
  const others = badges && step.coming ? (stop.alternatives ?? []).map((other) => other.name || other.placeId) : [];
  const edit =
    editing &&
    place &&
    isEditable(step) &&
    button("Edit", () => askStopEdit(editing, place, step), "edit writes", `Edit ${stopName(stop)}`);
  const words = el(
    "div",
    "",
    edit,
    button(stopName(stop), () => actions.showStop(stop), "link name"),
    ...(badges ?? []),
    el("p", "hint", detail),
    others.length > 0 && el("p", "hint alternatives", `Or ${dotted(...others)}`),
  );
  return el("li", "stop", el("time", "", time), pin(step, colour), words);
}

/** Whether it is a visit, a meal or a night that is still to come. @param {Step} step */
export function isEditable({ stop, coming }) {
  return Boolean(coming) && ["ATTRACTION", "RESTAURANT", "HOTEL"].includes(stop.kind);
}

/** @param {Step} step @param {Context} context */
function remarks(step, { atlas, weather, editing }) {
  const visit = !["ORIGIN", "POSITION", "DESTINATION"].includes(step.stop.kind);
  const spells = visit ? weatherAt(weather, step.stop, atlas.byId.get(step.stop.placeId ?? "")) : [];
  const trip = visit && editing?.trip;
  const held = trip && (bookingsOf(trip, step).length > 0 ? "Booked" : pinsOf(trip, step).length > 0 && "Pinned");
  return [
    ...(step.change ? [el("span", `badge ${step.change}`, sentenceCase(step.change))] : []),
    ...(held ? [el("span", "badge held", held)] : []),
    ...[...new Map(spells.map((spell) => [spell.kind, spell])).values()].map((spell) => weatherBadge(spell)),
  ];
}

/** @param {Step} step @param {Context} context */
function legRows({ stop, path, parts }, context) {
  const { atlas, actions } = context;
  const leg = stop.leg ?? { seconds: 0, meters: 0 };
  // A closed road stops no bus, so of a leg with rides only the longest drive or walk is offered.
  const own = parts.flatMap((part) => (part.ride ? [] : [part.path])).sort((a, b) => length(b) - length(a));
  const roads = atlas.roadsOf(leg, own.length < parts.length ? (own[0] ?? []) : path);
  const close =
    roads.length > 0 &&
    Boolean(actions.close) &&
    button("Close road…", () => actions.close?.(roads), "link writes", `Close road to ${stopName(stop)}`);
  const arriveAt = Date.parse(stop.arriveAt);
  return legSteps(leg, arriveAt).map((step, i, steps) => {
    if ("ride" in step) return rideRow(step.ride, step.departAt, context);
    const leave = i === 0 && steps.length > 1 ? atlas.zone.time(arriveAt - leg.seconds * 1000) : "";
    return betweenRow(el("span", "", ...phrases(step.pieces)), i + 1 === steps.length && close, leave);
  });
}

/** @param {Segment} ride @param {number} departAt @param {Context} context */
function rideRow(ride, departAt, { atlas, actions }) {
  const { time, line, direction, pieces } = rideWords(ride, departAt, atlas.zone);
  const close =
    actions.close && button("Close line…", () => actions.close?.([lineTarget(ride)]), "link writes", `Close ${line}`);
  const service = el("p", "service", el("span", "", el("strong", "line", line), " ", direction), close);
  return el(
    "li",
    "ride",
    el("time", "", time),
    el("i", "call"),
    el("div", "", service, el("p", "", ...phrases(pieces))),
  );
}

/** @param {string[]} pieces */
function phrases(pieces) {
  return pieces.flatMap((piece) => [el("span", "phrase", piece), " "]);
}

/** @param {Weather} spell @param {Day} day @param {Context} context */
function weatherRow(spell, day, { atlas, actions }) {
  const text = `${sentenceCase(spell.kind)} ${hoursOn(spell, day.date, atlas.zone)}`;
  const clear = button(
    "Clear",
    () => actions.clearWeather?.(spell),
    "link writes",
    `Clear on day ${day.number}: ${text}`,
  );
  return betweenRow(weatherBadge(spell, text), clear);
}

/** @param {string} from @param {string} to */
function pause(from, to) {
  return isPause(from, to) ? [freeRow(dotted("Free time", duration(secondsBetween(from, to))))] : [];
}

/** @param {string} text */
function freeRow(text) {
  return betweenRow(el("span", "free", text));
}

/** @param {Node | string} text @param {Node | false} [action] @param {string} [time] */
function betweenRow(text, action, time) {
  return el("li", "between", el(time ? "time" : "span", "", time), el("span"), el("div", "", text, action));
}

/** @param {Stop} stop @param {Atlas} atlas */
function purpose(stop, atlas) {
  const until = `until ${atlas.zone.time(stop.endAt)}`;
  const outdoor = atlas.byId.get(stop.placeId ?? "")?.outdoor && "outdoor";
  const assumed = stop.hoursAssumed && "opening hours assumed";
  switch (stop.kind) {
    case "ORIGIN":
      return "Start";
    case "DESTINATION":
      return "End of the trip";
    case "POSITION":
      return "Replanned from here";
    case "HOTEL":
      return "Night";
    case "RESTAURANT":
      return dotted(`${sentenceCase(stop.meal ?? "meal")} ${until}`, outdoor, assumed);
    default:
      return dotted(`Visit ${until}`, stop.meal && `with ${stop.meal}`, outdoor, assumed);
  }
}
