// Usage: node console-access.js URL CHROMIUM [DIRECTORY for screenshots], with the token of a new `serve --example` on
// standard input. Its read-only token is that one and "-read".
import assert from "node:assert/strict";
import { MARKUP } from "./console-isle.js";
import { finish, get, page, picture, post, press, see, step, token, until, url } from "./console-page.js";

const TRIP = "regions/tainan/trips/long-weekend";
const CROWD = 520;

/** @param {string} [query] @returns {Promise<{page: string, calendar: string}>} */
async function makeLink(query = "") {
  const headers = { Authorization: `Bearer ${token}` };
  return (await page.request.post(`${url}/api/${TRIP}/links${query}`, { headers })).json();
}

/** @param {string} name */
async function pictures(name) {
  await picture(name);
  await page.setViewportSize({ width: 375, height: 740 });
  await picture(`${name}-phone`);
  assert.equal(await page.locator("html").evaluate((html) => html.scrollWidth), 375);
  await page.setViewportSize({ width: 1280, height: 800 });
}

async function nothingEdits() {
  const name = /^(Edit|Close (road|this)|New trip|Lift|Make it rain|Rest day|Cancel trip|Drop|Dates and pace|Add to)/;
  assert.deepEqual(await page.getByRole("button", { name }).allTextContents(), []);
}

const plan = await until(`${TRIP}/itinerary`, "tripId", "long-weekend");
const sight = plan.stops.findLast((/** @type {{kind: string}} */ stop) => stop.kind === "ATTRACTION");
const link = await makeLink();

await step("Shows a traveller their trip and its changes, with nothing to edit", async () => {
  await page.goto(url + link.page);
  await see(".stop", sight.name);
  await see("#connection", "Live");
  await pictures("traveller");
  await post({ closure: { region: "tainan", id: "flood/1", placeIds: [sight.placeId], reason: MARKUP } });
  await see(".why .cause", MARKUP);
  await nothingEdits();
  await page.getByText("Add to your calendar").click();
  assert.equal(await page.getByLabel("paste this address").inputValue(), url + link.calendar);
  await pictures("traveller-revised");
});

await step("Explains a link that is wrong, or expires while it is open", async () => {
  await page.goto(url + link.page.slice(0, -1));
  await see("#plan", "This link is incomplete");
  await page.goto(url + (await makeLink("?seconds=3")).page);
  await see("#plan", "This link has expired");
  assert.equal(await page.locator(".stop, #map .pin").count(), 0);
  await pictures("traveller-expired");
});

await step("Connects a traveller's tab that was opened in the background only once it is shown", async () => {
  await page.addInitScript(`if (location.search === "?background") {
    Object.defineProperty(document, "hidden", { value: true, configurable: true });
    const fetchNow = fetch;
    window.fetches = 0;
    window.fetch = (...call) => (window.fetches++, fetchNow(...call));
  }`);
  await page.goto(url + link.page.replace("#", "?background#"));
  assert.equal(await page.evaluate("fetches"), 0);
  await page.evaluate(`delete document.hidden; document.dispatchEvent(new Event("visibilitychange"))`);
  await see("#connection", "Live");
});

await step("Hides from support staff what their token cannot do", async () => {
  await page.goto(url);
  await page.getByLabel("Token", { exact: true }).fill(`${token}-read`);
  await press("Continue");
  await see("#read-only", "Read only");
  await page.locator(".stop .name").nth(1).click();
  await page.locator(".card").waitFor();
  await nothingEdits();
  await pictures("support");
  await press("Closures 1");
  await page.getByRole("button", { name: "Trips changed by the closure of" }).click();
  await see("#dialog", "long-weekend");
  await press("Close");
  await page.getByText("What closures changed").click();
  await see("#impacts", "flood/1");
  await nothingEdits();
  await pictures("support-closures");
});

await step("Tells what a closure cost, also once it is lifted", async () => {
  await post({ remove: { type: "closure", region: "tainan", id: "flood/1" } });
  await see("#impacts", "lifted or over");
  await page.getByRole("button", { name: "changed by flood/1" }).click();
  await see(".loss", sight.name);
  await pictures("support-losses");
  await press("Close");
});

await step("Finds and opens a trip beyond the menu's", async () => {
  const { startAt, endBy } = JSON.parse(await get(TRIP));
  // From an unknown place, so that the planner has nothing to search.
  const trip = { region: "tainan", startAt, endBy, origin: { placeId: "nowhere" } };
  await post(
    Array.from({ length: CROWD }, (_, i) => ({ trip: { ...trip, id: `tour-${1000 + i}`, requestId: `order-${i}` } })),
  );
  await press("Trips");
  await see("#trips .pager", "1–50 of");
  await press("Next");
  await see("#trips .pager", "51–100 of");
  await pictures("support-trips");
  await page.getByLabel("Find a trip").fill("ORDER-519");
  await page.getByLabel("Status", { exact: true }).selectOption("Complete");
  await see("#trips", "No trip matches");
  await page.getByLabel("Status", { exact: true }).selectOption("Infeasible");
  await press("tour-1519");
  await see("#status", "Infeasible");
});

await step("Notices a silent stream of a trip beyond the menu's", async () => {
  await page.evaluate("EventSource.prototype.addEventListener = () => {}");
  await press("Trips");
  await press("tour-1519");
  await see("#revision", "Revision 1 of 1");
  await post({ trip: { ...JSON.parse(await get("regions/tainan/trips/tour-1519")), requestId: "order-changed" } });
  await see("#revision", "Revision 2 of 2");
});

await step("Shows a search that is slower than the refresh, and meanwhile no rows of the one before", async () => {
  await press("Trips");
  await page.getByLabel("Status", { exact: true }).selectOption("Any status");
  await page.getByLabel("Find a trip").fill("tour");
  await see("#trips .pager", `1–50 of ${CROWD}`);
  const slow = /q=tour-150/;
  /** @type {import("playwright-core").Route[]} */
  const searches = [];
  await page.route(slow, (route) => void searches.push(route));
  await Promise.all([page.waitForRequest(slow), page.getByLabel("Find a trip").fill("tour-150")]);
  assert.equal(await page.locator("#trips button").count(), 0);
  // The second refresh begins only when the first has ended.
  for (let i = 0; i < 2; i++) await page.waitForRequest(/api\/regions$/);
  assert.equal(searches.length, 1);
  await searches[0].continue();
  await see("#trips", "tour-1509");
  assert.equal(await page.locator("#trips li").count(), 10);
  await page.unroute(slow);
});

await step("Opens a listed trip in its own region, whatever the menu says", async () => {
  await page.evaluate(`location.hash = "region=absent"`);
  await see("#plan", "No such region");
  await press("Trips");
  await press("tour-1509");
  assert.equal(new URL(page.url()).hash, "#region=tainan&trip=tour-1509");
});

await step("Does not replace a trip when it cannot tell whether the name is taken", async () => {
  await page.evaluate((full) => sessionStorage.setItem("itinerant.token", full), token);
  await page.reload();
  await see("#status", "Infeasible");
  const before = await get(TRIP);
  await page.route(`**/${TRIP}`, (route) => route.fulfill({ status: 503, json: { detail: "Kafka is away." } }));
  await press("New trip");
  await page.getByLabel("Name", { exact: true }).fill("long-weekend");
  await press("Plan trip");
  await see("#trip-form .error", "Kafka is away.");
  assert.equal(await get(TRIP), before);
});

await step("Tells a traveller whose trip is cancelled while the page is open", async () => {
  await page.goto(url + link.page);
  await see("#connection", "Live");
  await post({ remove: { type: "trip", region: "tainan", id: "long-weekend" } });
  await see("#plan", "has been cancelled");
  assert.equal(await page.locator(".stop, #map .pin, .calendar").count(), 0);
  assert.equal(await page.locator("#connection").textContent(), "");
});

await finish();
