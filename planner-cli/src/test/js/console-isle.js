/** A region for the console's test: a quay and a fort, joined by a bridge and by a long way round. */

export const REGION = "isle";
export const MARKUP = '<img src=x onerror="document.title=1">';
/** Its slash and markup must survive a path, the address and every label. */
export const BRIDGE = "bridge/<b>1</b>";

/** @param {string} id @param {string} kind @param {number} lat @param {number} lon @param {object} more */
function place(id, kind, lat, lon, more) {
  return { place: { region: REGION, id, kind, location: { lat, lon }, ...more } };
}

/** @param {string} id @param {string} from @param {string} to @param {number} minutes */
function link(id, from, to, minutes) {
  return { link: { region: REGION, id, from, to, seconds: minutes * 60, meters: 2000, bothWays: true } };
}

export const ISLE = [
  { region: { id: REGION, name: `Isle ${MARKUP}`, timeZone: "Asia/Taipei", travel: "LINKS" } },
  place("quay", "WAYPOINT", 23, 120, { name: "Quay" }),
  place("fort", "ATTRACTION", 23, 120.04, { name: MARKUP, categories: [MARKUP], openingHours: "24/7" }),
  place("pass", "WAYPOINT", 23.015, 120.02, { categories: ["junction"] }),
  link(BRIDGE, "quay", "fort", 10),
  link("up", "quay", "pass", 20),
  link("down", "pass", "fort", 20),
];

/** @param {number} count */
export function crowd(count) {
  return Array.from({ length: count }, (_, i) => ({
    id: `sight-${i}`,
    kind: "ATTRACTION",
    name: `Ħaġar ${i}`,
    location: { lat: 23 + (i % 70) / 1000, lon: 120 + i / 70_000 },
  }));
}
