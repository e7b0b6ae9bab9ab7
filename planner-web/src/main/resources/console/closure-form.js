/** @import {Atlas} from "./atlas.js" */
/** @import {Target} from "./types.js" */
import { byId, field, onSubmit, setOptions } from "./dom.js";

/**
 * Asks for how long and why something closes.
 * @param {Atlas} atlas
 * @param {Target[]} targets to choose one from
 * @param {number} now
 * @param {(event: object) => Promise<void>} send
 */
export function askClosure(atlas, targets, now, send) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("closure-dialog"));
  const form = /** @type {HTMLFormElement} */ (byId("closure-form"));
  const choice = /** @type {HTMLSelectElement} */ (form.elements.namedItem("stretch"));
  // Chosen once, so that sending again after a lost answer adds no second closure.
  const id = `console-${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)}`;
  onSubmit(form, async () => {
    const [from, until, reason] = ["from", "until", "reason"].map((name) => field(form, name).value || undefined);
    if (from && until && until <= from) throw new Error("The closure must end after it begins.");
    await send({
      closure: { region: atlas.region.id, id, from, until, reason, ...targets[choice.selectedIndex].extent },
    });
    dialog.close();
  });
  setOptions(
    choice,
    targets.map((target, i) => [String(i), target.label]),
  );
  form.reset();
  field(form, "from").value = atlas.zone.local(now);
  byId("stretch").hidden = targets.length === 1;
  byId("closure-title").textContent = targets.length === 1 ? `Close ${targets[0].label}` : "Close a road";
  byId("closure-zone").textContent =
    `Times are in ${atlas.zone.name}. Without an end, it stays closed until you lift it.`;
  byId("closure-cancel").onclick = () => dialog.close();
  dialog.showModal();
}
