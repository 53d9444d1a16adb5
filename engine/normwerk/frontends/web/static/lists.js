// An input that is a list: a row of fields for each member.

import { byId, fill, h, removeButton, select } from "./dom.js";
import { field, nameOf, textSpec } from "./fields.js";
import { carriedNames } from "./form.js";
import { say } from "./language.js";
import { problemText } from "./problems.js";
import { overview } from "./project.js";
import { changed, inputSlot, memberSlot, members, sharing, state, tell, valueSlot } from "./state.js";

/** Gives a function that points every field which refers to a member at that same member again. */
function references(list, specs) {
  const targets = new Map(members(list).map((member, position) => [nameOf(member, position), member]));
  const parts = inputSlot([list]).isShared ? Object.values(state.project.parts).filter(({ inputs }) => !Object.hasOwn(inputs, list)) : [];
  const readers = (name) => [members(name), ...parts.map(({ inputs }) => inputs[name] ?? [])].flat();
  const links = specs.flatMap((spec) =>
    spec.fields
      .filter((part) => part.refers_to === list)
      .flatMap((part) => readers(spec.name).map((from) => [from, part.name, targets.get(from[part.name])])),
  );
  return () => {
    for (const [from, name, target] of links.filter((link) => link[2])) {
      const position = members(list).indexOf(target);
      from[name] = position < 0 ? "" : nameOf(target, position);
    }
  };
}

const inSomeForm = (spec, name) => spec.forms.some((form) => form.includes(name));

/** The position of the smallest form that has all of the member's fields, or -1. */
function formOf(spec, member) {
  const stated = Object.keys(member).filter((name) => inSomeForm(spec, name));
  const fitting = spec.forms.filter((form) => stated.every((name) => form.includes(name)));
  return spec.forms.indexOf(fitting.sort((a, b) => a.length - b.length)[0]);
}

function takeForm(spec, member, form) {
  for (const { name } of spec.fields) {
    if (form.includes(name)) member[name] ??= "";
    else if (inSomeForm(spec, name)) delete member[name];
  }
}

function restructured(focusId) {
  tell("redraw");
  byId(focusId)?.focus();
  changed();
}

function formChooser(spec, member, path) {
  const [id, chosen] = [`form-${path}`, String(formOf(spec, member))];
  const forms = spec.form_titles.map((title, at) => [String(at), title]).sort((a, b) => a[1].localeCompare(b[1]));
  function onchange({ target }) {
    takeForm(spec, member, spec.forms[target.value]);
    restructured(id);
  }
  const attributes = { id, "aria-label": say("given_as"), title: say("given_as"), onchange };
  return select(attributes, chosen === "-1" ? [[chosen, "–"], ...forms] : forms, chosen);
}

function nameInput(spec, specs, member, position, path) {
  let repoint; // taken when typing starts, as a name may pass through another member's on the way
  function oninput({ target }) {
    repoint ??= references(spec.name, specs);
    member.name = target.value;
    repoint();
    changed({ isTyping: true });
  }
  const label = say("member_name", position + 1);
  const attributes = { id: `input-${path}.name`, type: "text", value: member.name ?? "", "aria-label": label };
  return h("input", { ...attributes, placeholder: say("name"), oninput, onblur: () => (repoint = null) });
}

const noteSpec = () => textSpec({ name: "note", title: say("note"), is_rare: true });

/** Those of an entry that carries another part. They depend on what that part hands on. */
export function entryFields(entry) {
  const { parts } = overview();
  const others = Object.keys(state.project.parts).filter((name) => name !== state.part && parts[name]?.fields !== null);
  const source = parts[entry.carries];
  const outlet = source?.outlet_field && { name: source.outlet_field, title: source.outlet_title, choices: source.outlets };
  const specs = [{ name: "carries", title: say("carries"), choices: others.map((name) => [name, name]) }, outlet, ...(source?.fields ?? [])];
  const stated = Object.keys(entry).filter((name) => name !== "note" && !specs.some((spec) => spec?.name === name));
  return [...specs.filter(Boolean), ...stated.filter((name) => entry[name]).map((name) => ({ name, title: name }))].map(textSpec).concat(noteSpec());
}

function memberRow(spec, specs, member, position) {
  const path = `${spec.name}.${position + 1}`;
  const isEntry = Boolean(state.project) && "carries" in member;
  const form = isEntry ? ["carries"] : (spec.forms[formOf(spec, member)] ?? Object.keys(member));
  const own = spec.fields
    .filter(({ name }) => form.includes(name) || !inSomeForm(spec, name))
    .map((part) => ({ ...part, is_rare: spec.forms.length > 0 && !form.includes(part.name) && !part.required }));
  const parts = (isEntry ? entryFields(member) : [...own, noteSpec()]).map((part) => {
    const slot = memberSlot(spec.name, member, position, part.name);
    const made = field(part, slot, `${path}.${part.name}`);
    const isRare = Boolean(part.is_rare) && !slot.get();
    made.element.classList.toggle("rare", isRare);
    made.element.classList.toggle("long", made.input.type === "text" && slot.get().length > 16);
    if (isEntry && part.name === "carries") made.input.addEventListener("change", () => tell("redraw"));
    const unfilled = () => (isEntry && !slot.get() ? [made.path] : []);
    return { ...made, title: part.title, unfilled, isRare, isNeeded: () => form.includes(part.name) && !slot.get() };
  });
  const onclick = ({ target }) => target.setAttribute("aria-expanded", element.classList.toggle("whole"));
  const label = say("more_inputs");
  const more = h("button.icon", { id: `more-${path}`, type: "button", title: label, "aria-label": label, "aria-expanded": "false", onclick }, "⋯");
  function remove() {
    const repoint = references(spec.name, specs);
    members(spec.name).splice(position, 1);
    repoint();
    restructured(`input-${spec.name}`);
  }
  const message = h("div.message");
  const chooser = spec.forms.length > 1 && !isEntry && formChooser(spec, member, path);
  const element = h(
    "div.member",
    { role: "group", "aria-label": `${spec.title} ${position + 1}` },
    h(
      "div.member-head",
      h("span.number", position + 1),
      isEntry ? h("span.what", say("other_part")) : [nameInput(spec, specs, member, position, path), chooser],
      parts.some((part) => part.isRare) && more,
      removeButton(say("remove", `${spec.title} ${position + 1}`), remove),
    ),
    h("div.member-fields", parts.map((part) => part.element)),
    message,
  );
  const row = {
    path,
    element,
    input: element.querySelector("input, select"),
    show: ({ problems = [] }) => fill(message, problems.map(problemText)),
    // A form that is half filled in is not wrong yet.
    unfilled: () => parts.filter((part) => part.isNeeded()).map((part) => part.path),
  };
  return [row, ...parts];
}

function valueRow(spec, position) {
  const title = `${spec.fields[0].title} ${position + 1}`;
  const part = field({ ...spec.fields[0], title, symbol: null }, valueSlot(spec.name, position), `${spec.name}.${position + 1}.value`);
  function remove() {
    inputSlot([spec.name]).set(members(spec.name).length > 1 ? members(spec.name).toSpliced(position, 1) : "");
    restructured(`input-${spec.name}`);
  }
  return [{ ...part, element: h("div.plain-value", part.element, removeButton(say("remove", title), remove)) }];
}

/** Gives the list itself first, then its members and their fields, each shaped as `field` gives it. */
export function listFields(spec, specs) {
  const slot = inputSlot([spec.name]);
  const rows = members(spec.name).map((member, position) =>
    spec.is_plain_list ? valueRow(spec, position) : memberRow(spec, specs, member, position),
  );
  function addValue() {
    slot.set([...members(spec.name), ""]);
    restructured(`input-${spec.name}.${members(spec.name).length}.value`);
  }
  function addMember() {
    const [member, last] = [{ name: "" }, members(spec.name).at(-1)];
    if (spec.forms.length) takeForm(spec, member, (last && spec.forms[formOf(spec, last)]) ?? spec.forms[0]);
    slot.set([...members(spec.name), member]);
    restructured(`input-${spec.name}.${members(spec.name).length}.name`);
  }
  function addEntry() {
    slot.set([...members(spec.name), { carries: "" }]);
    restructured(`input-${spec.name}.${members(spec.name).length}.carries`);
  }
  const carry = overview().into === spec.name && h("button.small", { id: "carry", type: "button", onclick: addEntry }, `+ ${say("carry_part")}`);
  const attributes = { id: `input-${spec.name}`, type: "button", "aria-label": `${say("add")}: ${spec.title}` };
  const input = h("button.small", { ...attributes, onclick: spec.is_plain_list ? addValue : addMember }, `+ ${say("add")}`);
  function changeOwner() {
    if (slot.isShared) state.case.inputs[spec.name] = structuredClone(slot.get());
    else if (rows.length && !confirm(say("confirm_shared"))) return;
    else delete state.case.inputs[spec.name];
    restructured(`owner-${spec.name}`);
  }
  const owner = sharing(spec.name) && !slot.only && h("button.small", { id: `owner-${spec.name}`, type: "button", onclick: changeOwner }, say(slot.isShared ? "own_list" : "use_shared"));
  const message = h("div.message");
  const help = [spec.help, slot.only && say("only_under", slot.only)].filter(Boolean).join(". ");
  const element = h(
    "fieldset.list",
    { "data-name": spec.name },
    h("legend", spec.title, " ", slot.isShared && h("span.tag", say("from_project"))),
    slot.isShared && h("p.warning", say("shared_list")),
    help && h("div.help", help),
    rows.map(([row]) => row.element),
    message,
    h("div.searches", input, carry, owner),
  );
  function show({ problems = [], isUnread }) {
    const [faults, taken] = [problems.filter((problem) => !problem.missing), carriedNames(spec.name)];
    element.classList.toggle("missing", problems.length > faults.length);
    fill(message, faults.map(problemText), isUnread && rows.length > 0 && h("p.muted", say("unread")), taken.length > 0 && h("p.muted", say("taken_in", taken.map(([, label]) => label).join(", "))));
  }
  return [{ path: spec.name, element, input, show }, ...rows.flat()];
}
