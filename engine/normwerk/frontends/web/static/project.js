// A project: its parts with their verdicts, and adding, opening, renaming and removing a part.

import { byId, fill, h, removeButton, select } from "./dom.js";
import { labelled } from "./jobs.js";
import { say } from "./language.js";
import { changed, on, openPart, state, tell } from "./state.js";

let latest = { parts: {}, warnings: [] };
let latestOf = null; // the project that it is about

/** What the latest answer says of each part. */
export const overview = () => (latestOf === state.project ? latest : { parts: {}, warnings: [] });

const entriesOf = (part) =>
  Object.values(part.inputs).filter(Array.isArray).flat().filter((member) => typeof member === "object" && "carries" in member);

const verdictText = (verdict) => say({ pass: "pass", fail: "fail" }[verdict] ?? `part_${verdict}`);

function tab([name, part]) {
  const { verdict, figure, check } = overview().parts[name] ?? {};
  const sources = [...new Set(entriesOf(part).map((entry) => entry.carries).filter(Boolean))];
  const title = [part.title, state.catalog.calculations[part.calculation]?.title, check].filter(Boolean).join("\n");
  const isDoubted = overview().warnings.some(([subject]) => subject === name);
  return h(
    `button.part.${verdict ?? "unfinished"}`,
    { id: `part-${name}`, type: "button", title, "aria-current": String(name === state.part), onclick: () => openPart(name) },
    h("strong", name, isDoubted && " ⚠"),
    h("span.state", [figure, verdict ? verdictText(verdict) : "…"].filter(Boolean).join(" ")),
    sources.length > 0 && h("span.help", say("carries_parts", sources.join(", "))),
  );
}

function showShared() {
  const fold = byId("fold-shared");
  if (fold && !fold.parentNode.open) fold.click();
  fold?.focus();
  fold?.closest(".card").scrollIntoView();
}

export function drawParts() {
  byId("parts").hidden = !state.project;
  if (!state.project) return fill(byId("project-notes"));
  const { verdict = "waiting", warnings } = overview();
  const toShared = h("button.link.help", { id: "to-shared", type: "button", onclick: showShared }, say("to_shared"));
  fill(
    byId("parts"),
    h(`div.part.whole.${verdict}`, { id: "project-verdict", role: "status" }, h("strong", say("project")), h("span.state", say(`verdict_${verdict}`)), toShared),
    Object.entries(state.project.parts).map(tab),
    addPartButton(),
  );
  const own = warnings.filter(([subject]) => !subject || subject === state.part);
  fill(byId("project-notes"), own.map(([, text]) => h("p.warning", text)));
}

export function takeOverview({ project }) {
  [latest, latestOf] = [project ?? { verdict: "refused", parts: {}, warnings: [] }, state.project];
  drawParts();
}

on("begin", drawParts);

/** Why a name cannot be a part's, or "". */
export function refusedName(name) {
  if (!name) return say("needed");
  return Object.hasOwn(state.project?.parts ?? {}, name) || name === "__proto__" ? say("name_taken") : "";
}

/** Asks for a name and a calculation. */
export function askForPart(title, take, firstName = null) {
  const dialog = byId("chooser");
  const options = Object.entries(state.catalog.calculations).map(([name, entry]) => [name, entry.title || name]);
  const [name, message] = [h("input", { id: "new-part", type: "text" }), h("div.message")];
  const first = firstName !== null && h("input", { id: "first-part", type: "text", value: firstName });
  const calculation = select({ id: "new-calculation" }, options, state.case?.calculation ?? options[0][0]);
  function onsubmit(event) {
    event.preventDefault();
    const [chosen, other] = [name.value.trim(), first && first.value.trim()];
    const refusal = take(chosen, calculation.value, other);
    if (refusal) fill(message, `${say("name")}: ${refusal}`);
    else dialog.close();
  }
  dialog.setAttribute("aria-label", title);
  fill(
    dialog,
    h("div.panel-head", h("h2", title), removeButton(say("close"), () => dialog.close())),
    h(
      "form.new-part",
      { onsubmit },
      first && [h("p.help", say("becomes_project")), labelled(say("first_part"), first)],
      labelled(say("part_name"), name),
      labelled(say("case"), calculation),
      message,
      h("button.primary", { id: "create-part" }, say("add")),
    ),
  );
  dialog.showModal();
  name.focus();
}

/** What a part can hold moves into it, and the rest stays with the project. */
function becomeProject(name) {
  const { calculation, title, inputs, inputs_for, expect, tolerance, part: _, ...shared } = state.case;
  const part = JSON.parse(JSON.stringify({ title, calculation, inputs, inputs_for, expect, tolerance }));
  state.project = { ...shared, inputs: {}, parts: { [name]: part } };
}

function addPart(name, calculation, first) {
  const refusal = refusedName(name) || (!state.project && (refusedName(first) || (first === name && say("name_taken"))));
  if (refusal) return refusal;
  if (!state.project) becomeProject(first);
  state.project.parts[name] = { calculation, inputs: {} };
  state.isSaved = false;
  openPart(name);
}

export function addPartButton() {
  const first = state.project ? null : state.case.part || state.name.replace(/\.\w+$/, "");
  const onclick = () => askForPart(say("add_part"), addPart, first);
  return h("button.small", { id: "add-part", type: "button", title: say("add_part"), onclick }, `+ ${say("part")}`);
}

/** Entries that carry the part follow it, and so does arithmetic that reads its inputs. */
export function renamePart(name) {
  const { project, part: old } = state;
  const read = new RegExp(`(?<![\\w.])${old.replace(/[^\w\s]/g, (sign) => `\\${sign}`)}\\.(?=[a-zA-Z_])`, "g");
  function follow(holder) {
    for (const [key, value] of Object.entries(holder ?? {})) {
      if (typeof value === "object") follow(value);
      else if (key === "carries") holder[key] = value === old ? name : value;
      else if (key !== "note" && key !== "name") holder[key] = value.replace(read, () => `${name}.`);
    }
  }
  for (const holder of [project, ...Object.values(project.parts)]) [holder.inputs, holder.inputs_for, holder.values].forEach(follow);
  project.parts = Object.fromEntries(Object.entries(project.parts).map(([key, part]) => [key === old ? name : key, part]));
  state.part = name;
  drawParts();
  tell("redraw");
  changed();
}

/** Entries that carried it stay, and are refused: a load must not vanish unseen. */
export function removePart() {
  if (!confirm(say("confirm_remove", state.part))) return;
  delete state.project.parts[state.part];
  state.isSaved = false;
  openPart(Object.keys(state.project.parts)[0]);
}
