// One input as a label, a control and a line for what is wrong with it.

import { showDerivation } from "./derivation.js";
import { fill, h, setOptions, symbol } from "./dom.js";
import { carriedNames, specOf } from "./form.js";
import { localNumber, say } from "./language.js";
import { problemText } from "./problems.js";
import { changed, members } from "./state.js";

const BARE_NUMBER = /^[-+−–]?\s*[\d.,][\d.,'\s]*(e[-+]?\d+)?$/i;

export const nameOf = (member, position) => member.name?.trim() || String(position + 1);

/** A field that no pack declares. It takes any text, or one of `choices`. */
export const textSpec = (stated) => ({ type: stated.choices ? "choice" : "text", unit: "", choices: [], ...stated });

/** A number typed without a unit is in the unit that stands beside it. */
function textControl(spec, slot, id) {
  const input = h("input", { id, type: "text", autocomplete: "off", spellcheck: "false" });
  const unit = h("span.unit", { id: `${id}-unit` }, spec.shown_unit);
  const stored = slot.get();
  const number = stored.slice(0, -spec.unit.length).trim();
  const isInUnit = spec.unit && stored.endsWith(spec.unit) && BARE_NUMBER.test(number);
  const text = isInUnit ? number : (spec.choices.find(([word]) => word === stored)?.[1] ?? stored);
  input.value = /^-?\d*\.\d+$/.test(spec.isQuantity ? text.split(" ")[0] : text) && !text.includes(",") ? localNumber(text) : text;
  unit.hidden = !spec.unit || (Boolean(stored) && !isInUnit);
  input.addEventListener("input", () => {
    const text = input.value.trim();
    const isBare = spec.unit && BARE_NUMBER.test(text);
    unit.hidden = !spec.unit || (Boolean(text) && !isBare);
    const word = spec.choices.find(([, label]) => label.toLowerCase() === text.toLowerCase())?.[0];
    slot.set(isBare ? `${text} ${spec.unit}` : (word ?? text));
    changed({ isTyping: true });
  });
  const words = spec.choices.map(([, value]) => h("option", { value }));
  if (words.length) input.setAttribute("list", `${id}-words`);
  return {
    input,
    element: h("div.control", input, unit, words.length > 0 && h("datalist", { id: `${id}-words` }, words)),
    showDefault: (text) => (input.placeholder = text ?? (spec.type === "fraction" ? "L/…" : "")),
  };
}

function choicesOf(spec) {
  if (spec.type === "flag") return ["true", "false"].map((word) => [word, say(word)]);
  if (!spec.refers_to) return spec.choices;
  const typed = members(spec.refers_to).map(nameOf).map((name) => [name, name]);
  return [...new Map([...typed, ...carriedNames(spec.refers_to), ...(specOf(spec.refers_to)?.added ?? [])])];
}

function choiceControl(spec, slot, id) {
  const input = h("select", { id });
  function showDefault(text, [typed, word] = []) {
    const choices = choicesOf(spec);
    const stored = slot.get();
    const meant = stored.trim() === typed ? word : stored;
    const isListed = !meant || choices.some(([value]) => value === meant);
    const empty = text ? `(${text})` : "–";
    setOptions(input, [["", empty], ...choices, ...(isListed ? [] : [[meant, meant]])], meant);
    input.classList.toggle("empty", !stored);
  }
  input.addEventListener("change", () => {
    slot.set(input.value);
    changed();
  });
  showDefault();
  return { input, element: h("div.control", input), showDefault };
}

/** Gives {path, element, input, show}. `show` takes what the latest answer says about the field. */
export function field(spec, slot, path, prefix = "input") {
  const id = `${prefix}-${path}`;
  const isChoice = spec.type === "flag" || (spec.type === "choice" && Boolean(spec.choices.length || spec.refers_to));
  const { input, element: control, showDefault } = (isChoice ? choiceControl : textControl)(spec, slot, id);
  const words = !isChoice && spec.choices.map(([, label]) => label).join(", ");
  const help = [spec.help, words && say("or_word", words), slot.only && say("only_under", slot.only)];
  const message = h("div.message", { id: `${id}-message` });
  const why = h("span.why");
  input.setAttribute("aria-describedby", `${id}-unit ${id}-message ${id}-help`);
  input.title = [[spec.name, spec.range].filter(Boolean).join(": "), ...help].filter(Boolean).join("\n");
  const element = h(
    "div.field",
    { "data-name": spec.name },
    h("div.label", h("label", { for: id }, spec.title), symbol(spec.symbol), why),
    control,
    message,
    help.some(Boolean) && h("div.help", { id: `${id}-help` }, help.filter(Boolean).join(". ")),
  );
  function show({ problems = [], fallback, shared, meant, value, echo, ref, isUnread = false }) {
    const faults = problems.filter((problem) => !problem.missing);
    const sharedText = shared && (spec.choices.find(([word]) => word === shared)?.[1] ?? localNumber(shared).replace(` ${spec.unit}`, spec.unit ? "" : " "));
    showDefault(sharedText || fallback, meant);
    element.classList.toggle("wrong", faults.length > 0);
    element.classList.toggle("missing", problems.length > faults.length);
    element.classList.toggle("unread", isUnread);
    input.setAttribute("aria-invalid", String(problems.length > 0));
    if (problems.length > faults.length && !isChoice) input.placeholder = say("needed");
    const isComputed = value && /^[-\s]*[\p{L}(]|[*/×·^]\s*[\d(]|\s[-+*/×·x–]\s|\+/u.test(slot.get());
    fill(message, faults.map(problemText), isComputed && h("p.muted.computed", `= ${value}`), echo && h("p.echo", echo), isUnread && slot.get() && h("p.muted", say("unread")));
    const label = say("why_default", spec.title);
    const onclick = () => showDerivation({ ref }, `${id}-why`);
    const attributes = { id: `${id}-why`, type: "button", tabindex: "-1", title: label, "aria-label": label };
    if (shared) return fill(why, h("span.tag", say("from_project")));
    fill(why, ref && fallback && !slot.get() && h("button.tag", { ...attributes, onclick }, say("default")));
  }
  return { path, element, input, show };
}
