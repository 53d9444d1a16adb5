// A slow question that the user starts: it can be stopped, and its answer holds only for the case as it was.

import { channel, trouble } from "./api.js";
import { fill, h } from "./dom.js";
import { chooseContent, offer, stem } from "./files.js";
import { say } from "./language.js";
import { problemList } from "./problems.js";
import { on, subject } from "./state.js";

/** Gives the element in which `draw(answer, question)` is shown, and the functions that ask. */
export function job(topic, id, draw) {
  const element = h("div", { id, role: "status" });
  const show = (answer, body) => fill(element, answer.problems ? problemList(answer.problems) : draw(answer, body));
  const questions = channel(topic, show, { isStoppable: true });
  function drop() {
    questions.cancel();
    fill(element);
  }
  function start(body) {
    const stop = h("button.small", { id: `${id}-stop`, type: "button", onclick: drop }, say("stop"));
    fill(element, h("div.solution", say("searching"), stop));
    questions.ask({ ...subject(), ...body });
  }
  function startWithSheet(body) {
    const refuse = () => show(trouble(say("sheet_too_large")));
    chooseContent(".csv,.txt,.tsv,.xlsx,.xlsm,.xls,.ods", (file) => start({ ...body, ...file }), refuse);
  }
  on("outdated", drop);
  return { element, start, startWithSheet };
}

/** A button for each file that came with an answer. */
export function fileButtons(id, files, name) {
  const buttons = Object.entries(files).map(([format, encoded]) => {
    const bytes = () => Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0));
    const onclick = () => offer(new Blob([bytes()]), `${stem()}-${name}.${format}`);
    return h("button.small", { id: `${id}-${format}`, type: "button", onclick }, `${say("download")} (${format.toUpperCase()})`);
  });
  return h("div.searches", buttons);
}

export const labelled = (label, control) => h("label.labelled", h("span.help", label), control);

/** A text box that keeps what was typed in `holder`, as it is drawn again with each answer. */
export function textBox(id, holder, key, placeholder = "") {
  const oninput = ({ target }) => (holder[key] = target.value);
  return h("input", { id, type: "text", autocomplete: "off", value: holder[key] ?? "", placeholder, oninput });
}

export const inputOptions = (specs) => specs.map(({ name, title, shown_unit: unit }) => [name, unit ? `${title} [${unit}]` : title]);
