// The form: required inputs first, then the usual ones, and the rest folded away.

import { byId, card, count, fill, filter, folding, h, removeButton } from "./dom.js";
import { field } from "./fields.js";
import { headingCards, showAtShared } from "./heading.js";
import { say } from "./language.js";
import { entryFields, listFields } from "./lists.js";
import { overview } from "./project.js";
import { changed, inputSlot, members, on, state, tell } from "./state.js";

let form = null;
let drawnFrom = "";
let fields = new Map();
let folded = null;
let lastAnswer = {};
let asked = new Set(); // inputs that this case turned out to need
let given = null; // those that it had when it was opened; no field moves because it is typed in

on("begin", () => {
  [form, drawnFrom, fields, lastAnswer, asked, given] = [null, "", new Map(), {}, new Set(), null];
  fill(byId("form"));
  fill(byId("leftovers"));
});
on("redraw", (revealed) => {
  for (const name of revealed ?? []) given?.add(name);
  draw();
});

/** The members that come with the parts which this one carries. */
export const carriedNames = (list) => lastAnswer.carried_names?.[list] ?? [];

export const specOf = (name) => form?.inputs.find((spec) => spec.name === name);

/** A value of the wrong shape has no place in its field. It is listed with the leftovers. */
function fits(spec, value) {
  if (!Array.isArray(value)) return value === "" || spec.type !== "list";
  return spec.type === "list" && (spec.is_plain_list || value.every((member) => typeof member === "object"));
}

const hasMembers = (spec) => spec.type === "list" && !spec.is_plain_list;

function inputElement(spec) {
  const slot = inputSlot([spec.name]);
  const shaped = { ...slot, get: () => (fits(spec, slot.get()) ? slot.get() : "") };
  const parts = spec.type === "list" ? listFields(spec, form.inputs) : [field(spec, shaped, spec.name)];
  for (const part of parts) fields.set(part.path, part);
  return parts[0].element;
}

function draw() {
  if (!form) return fill(byId("form"), headingCards([]));
  fields = new Map();
  const groups = { required: [], usual: [], rare: [] };
  for (const spec of form.inputs.filter((s) => !members(s.name).length || s.type !== "list" || fits(s, members(s.name)))) {
    const isUsual = spec.usual || given.has(spec.name);
    groups[spec.required || asked.has(spec.name) ? "required" : isUsual ? "usual" : "rare"].push(spec);
  }
  const [required, usual, rare] = Object.values(groups).map((specs) =>
    [...specs.filter((s) => !hasMembers(s)), ...specs.filter(hasMembers)].map(inputElement),
  );
  folded = folding("rare", [say("more_inputs"), count(rare.length)], [filter(say("find_input"), rare), rare]);
  fill(
    byId("form"),
    required.length > 0 && card(say("required_inputs"), required),
    usual.length > 0 && card(say("usual_inputs"), usual),
    rare.length > 0 && h("section.card", folded),
    headingCards(form.inputs),
  );
  showAtFields();
}

/** Puts the new form in place only if it differs, so that typing is never interrupted. */
export function showForm(answer) {
  lastAnswer = answer;
  if (answer.form) {
    form = answer.form;
    for (const [key, inputs] of Object.entries(answer.renamed ?? {})) {
      state.case[key] = inputs;
      drawnFrom = "";
    }
    if (answer.project?.renamed) [state.project.inputs, drawnFrom] = [answer.project.renamed, ""];
    const inForce = (holder, ranks) => [1, 2].flatMap((rank) => Object.keys(holder?.inputs_for ?? {}).filter((_, at) => ranks?.[at] === rank));
    state.applying = inForce(state.case, form.applying);
    state.sharedUnder = inForce(state.project, answer.shared_under);
    const isGiven = ({ name }) => inputSlot([name]).get().length > 0;
    const missing = (answer.problems ?? []).filter((p) => p.missing && specOf(p.input)?.required === false);
    for (const { input } of missing) if (document.activeElement?.id !== `input-${input}`) asked.add(input);
    const carriable = Object.entries(overview().parts).map(([name, part]) => [name, part.outlets, part.fields]);
    const layout = JSON.stringify([form, [...asked], carriable]);
    if (drawnFrom !== layout) {
      given = new Set(form.inputs.filter(isGiven).map((spec) => spec.name));
      drawnFrom = layout;
      draw();
    }
  } else if (!byId("form").firstChild) draw();
  showAtFields();
  showLeftovers();
}

/** The answer's problems, where a member that is half filled in only lacks its empty fields. */
export function problemsOf(answer) {
  const found = (answer.problems ?? []).flatMap((problem) => {
    const unfilled = fields.get(problem.input)?.unfilled?.() ?? [];
    return unfilled.length ? unfilled.map((input) => ({ ...problem, input, missing: true })) : [problem];
  });
  return found.filter((p, at) => !p.missing || at === found.findIndex((q) => q.missing && q.input === p.input));
}

function showAtFields() {
  const problems = problemsOf(lastAnswer);
  const read = lastAnswer.run?.read;
  for (const [path, part] of fields) {
    const own = problems.filter((problem) => problem.input === path);
    const isUnread = Boolean(read) && !path.includes(".") && !Object.hasOwn(read, path);
    const echo = lastAnswer.run?.notes.find((note) => note.input === path)?.text;
    const [shared, meant, value] = [lastAnswer.shared?.[path], lastAnswer.meant?.[path], lastAnswer.computed?.[path]];
    part.show({ problems: own, fallback: lastAnswer.defaults?.[path], shared, meant, value, echo, ref: read?.[path], isUnread });
    if (own.length && folded.contains(part.element)) folded.open = true;
  }
  showAtShared(lastAnswer);
}

export const hasField = (path) => fields.has(path);

export function focusField(path) {
  const { element, input } = fields.get(path);
  if (folded.contains(element)) folded.open = true;
  element.hidden = false;
  input.focus();
  element.scrollIntoView({ block: "center" });
}

export function titleOf(path) {
  const [name, number, part] = path.split(".");
  const spec = specOf(name);
  const partTitle = !spec?.is_plain_list && (spec?.fields.find((candidate) => candidate.name === part) ?? fields.get(path))?.title;
  return spec ? `${spec.title}${number ? ` ${number}` : ""}${partTitle ? `, ${partTitle}` : ""}` : path;
}

const asText = (value) => (Array.isArray(value) ? say("members", value.length) : value || "–");

/** All that the case holds and no field shows. It is kept when the case is saved. */
function showLeftovers() {
  const rows = [];
  function add(holder, key, label, remark = "", tidy = () => {}) {
    function remove() {
      delete holder[key];
      tidy();
      tell("redraw");
      changed();
    }
    const text = h("span", h("code", label), `: ${asText(holder[key])} `, h("span.muted", remark));
    rows.push(h("li", text, removeButton(say("remove", label), remove)));
  }
  for (const [name, value] of form ? Object.entries(state.case.inputs) : []) {
    if (!specOf(name) || !fits(specOf(name), value)) add(state.case.inputs, name, name);
  }
  for (const spec of form?.inputs ?? []) {
    const known = ["name", "note", ...spec.fields.map((part) => part.name)];
    for (const [at, member] of (spec.type === "list" ? members(spec.name) : []).entries()) {
      if (typeof member !== "object") continue;
      const shown = state.project && "carries" in member ? entryFields(member).map((part) => part.name) : known;
      const strange = Object.keys(member).filter((key) => !shown.includes(key));
      for (const key of strange) add(member, key, `${spec.name}.${at + 1}.${key}`);
    }
  }
  for (const [norms, inputs] of Object.entries(state.case.inputs_for ?? {})) {
    const tidy = () => Object.keys(inputs).length || delete state.case.inputs_for[norms];
    for (const name of Object.keys(inputs)) add(inputs, name, name, say("under_norms", norms), tidy);
  }
  fill(byId("leftovers"), rows.length > 0 && card(say("leftovers"), h("ul.leftovers", rows)));
}
