// What a file holds besides a calculation's inputs: its heading and, in a project, what its parts share.

import { trouble } from "./api.js";
import { byId, fill, folding, h, removeButton, select } from "./dom.js";
import { field, textSpec } from "./fields.js";
import { chooseContent } from "./files.js";
import { say } from "./language.js";
import { alertOf, problemText } from "./problems.js";
import { overview, refusedName, removePart, renamePart } from "./project.js";
import { changed, root, slotIn, state, tell } from "./state.js";

const HEADING = ["project", "project_number", "client", "author", "checked_by", "date", "revision"];

let sharedFields = [];

function textField(id, label, slot, tag = "input") {
  function oninput({ target }) {
    slot.set(target.value.trim());
    changed({ isTyping: true });
  }
  const input = h(tag, { id, oninput });
  input.value = slot.get();
  return h("div.field.wide", h("label.label", { for: id }, label), h("div.control", input));
}

const section = (key, ...content) => h("section.card", folding(key, say(key), content));

/** A key of a mapping that may be absent. It keeps its place while it is empty. */
const slotUnder = (holder, mapping, key) => ({
  get: () => slotIn(holder[mapping], key).get(),
  set: (value) => ((holder[mapping] ??= {})[key] = value),
});

function partFields() {
  const message = h("div.message");
  function onchange({ target }) {
    const name = target.value.trim();
    const refusal = name !== state.part && refusedName(name);
    fill(message, refusal);
    if (!refusal && name !== state.part) renamePart(name);
  }
  const name = h("input", { id: "part-name", type: "text", value: state.part, onchange });
  const outlets = new Map([...Object.keys(state.case.rests_on ?? {}).map((key) => [key, key]), ...(overview().parts[state.part]?.outlets ?? [])]);
  const isAlone = Object.keys(state.project.parts).length === 1;
  return [
    h("div.field.wide", h("label.label", { for: name.id }, say("name")), h("div.control", name), message),
    textField("case-title", say("title"), slotIn(state.case, "title")),
    textField("case-text", say("free_text"), slotIn(state.case, "text"), "textarea"),
    outlets.size > 0 && h("p.help", say("outside_help")),
    [...outlets].map(([key, label]) => textField(`rests-${key}`, label, slotUnder(state.case, "rests_on", key))),
    h("div.controls", h("button.small", { id: "remove-part", type: "button", disabled: isAlone, onclick: removePart }, say("remove", state.part))),
  ];
}

/** `norms` is the key of inputs_for that `holder` stands under, if any. */
function sharedRows(holder, prefix, specs, norms) {
  return Object.entries(holder ?? {}).map(([name, value]) => {
    function remove() {
      delete holder[name];
      tell("redraw");
      changed();
    }
    const isList = Array.isArray(value);
    const spec = specs.find((known) => known.name === name && (known.type === "list") === isList) ?? textSpec({ name, title: name, isQuantity: true });
    const part = !isList && field(spec, { get: () => holder[name], set: (text) => (holder[name] = text), only: norms }, name, prefix);
    if (part) sharedFields.push(part);
    const element = part ? part.element : h("div.field", h("span", spec.title), say("members", value.length), h("div.help", say("edit_in_part")));
    return h("div.plain-value", element, removeButton(say("remove", spec.title), remove));
  });
}

function sharedCard(specs) {
  function add(mapping, name, value) {
    (state.project[mapping] ??= {})[name] ??= value;
    tell("redraw", [name]);
    (byId(`${mapping}-${name}`) ?? byId(`input-${name}`))?.focus();
    changed();
  }
  function share({ target: { value: name } }) {
    const own = slotIn(state.case.inputs, name); // what this part states moves to the project
    const value = own.get() || (specs.find((spec) => spec.name === name).type === "list" ? [] : "");
    own.set("");
    add("inputs", name, value);
  }
  function addValue({ target }) {
    if (/^[a-zA-Z]\w*$/.test(target.value.trim())) add("values", target.value.trim(), "");
    else fill(message, problemText({ message: say("value_name") }));
  }
  const open = specs.filter((spec) => spec.name !== overview().into && !Object.hasOwn(state.project.inputs, spec.name));
  const options = open.map((spec) => [spec.name, spec.title]).sort((a, b) => a[1].localeCompare(b[1]));
  const [message, known] = [h("div.message"), [...specs, ...(overview().shared_fields ?? [])]];
  return section(
    "shared",
    h("p.help", say("values_help")),
    sharedRows(state.project.values, "values", []),
    h("input.filter", { id: "add-value", type: "text", placeholder: `+ ${say("add_value")}`, "aria-label": say("add_value"), onchange: addValue }),
    message,
    h("p.help", say("shared_help")),
    sharedRows(state.project.inputs, "inputs", known),
    Object.entries(state.project.inputs_for ?? {}).map(([norms, inputs]) => sharedRows(inputs, `inputs-${norms}`, known, norms)),
    select({ id: "share", class: "filter", "aria-label": say("share_input"), onchange: share }, [["", `+ ${say("share_input")}`], ...options], ""),
  );
}

/** The file holds only its name. The picture itself goes along with each report. */
function logoField() {
  function take(logo) {
    const isSame = logo && state.project.logo?.split(/[\\/]/).at(-1) === logo.name;
    if (!isSame) slotIn(state.project, "logo").set(logo?.name ?? "");
    state.logo = logo;
    tell("redraw");
    changed();
  }
  const onclick = () => chooseContent(".png,.jpg,.jpeg,.svg", take, () => alertOf(say("logo"), trouble(say("logo_too_large")).problems));
  const choose = h("button.small", { id: "choose-logo", type: "button", onclick }, say("choose_sheet"));
  const named = state.project.logo && h("span.chip", state.project.logo, removeButton(say("remove", say("logo")), () => take(null)));
  return h("div.field.wide", h("span.label", say("logo")), h("div.stack", named, choose), h("div.help", say("logo_help")));
}

export function headingCards(specs) {
  sharedFields = [];
  const keys = state.project ? HEADING : ["title", "part", ...HEADING];
  const heading = keys.map((key) => textField(`case-${key}`, say(key), slotIn(root(), key)));
  if (!state.project) return section("heading", heading);
  const text = textField("project-text", say("free_text"), slotIn(state.project, "text"), "textarea");
  return [section("this_part", partFields()), sharedCard(specs), section("heading", heading, logoField(), text)];
}

/** A shared value that this part cannot read is wrong where it was typed. */
export function showAtShared({ problems = [], meant, shared = {} }) {
  for (const { path, show } of sharedFields) {
    const own = Object.hasOwn(shared, path) ? problems.filter((problem) => problem.input === path) : [];
    show({ problems: own, meant: meant?.[path] });
  }
}
