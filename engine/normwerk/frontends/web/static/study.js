// The two stacks over a range of one or two inputs, or over the rows of a spreadsheet.

import { built, byId, card, fill, h, select } from "./dom.js";
import { figureElement } from "./figures.js";
import { fileButtons, inputOptions, job, labelled, textBox } from "./jobs.js";
import { say } from "./language.js";
import { on, state } from "./state.js";

let ranges = [{}, {}];
on("begin", () => (ranges = [{}, {}]));

const studies = job("study", "findings", ({ blocks, files }) => [
  fileButtons("findings", files, say("comparison_file")),
  blocks.map((block) => (Array.isArray(block) ? h("div.report", built(block)) : figureElement(block))),
]);

export function showStudy({ form }) {
  const specs = (form?.inputs ?? []).filter((spec) => spec.type === "number");
  if (!state.other || !specs.length) return fill(byId("study"));
  ranges[0].name ??= form.capacities[0] ?? specs[0].name;
  function controls(range, at) {
    const onchange = ({ target }) => (range.name = target.value);
    const options = [...(at ? [["", "–"]] : []), ...inputOptions(specs)];
    return h(
      "div.controls",
      labelled(say(at ? "second_input" : "range_input"), select({ id: `range-${at}`, onchange }, options, range.name ?? "")),
      ["from", "to"].map((end) => labelled(say(`range_${end}`), textBox(`range-${at}-${end}`, range, end))),
    );
  }
  function written({ name, from = "", to = "" }) {
    const unit = specs.find((spec) => spec.name === name)?.unit ?? "";
    return `${name}=${from.trim()}..${to.trim()}${/\p{L}/u.test(to) ? "" : ` ${unit}`}`;
  }
  function overRange() {
    const empty = ranges.flatMap((range, at) => ["from", "to"].filter((end) => range.name && !range[end]?.trim()).map((end) => `range-${at}-${end}`));
    for (const id of empty) byId(id).placeholder = say("needed");
    if (empty.length) byId(empty[0]).focus();
    else studies.start({ other: state.other, over: ranges.filter((range) => range.name).map(written) });
  }
  const overRows = () => studies.startWithSheet({ other: state.other });
  const buttons = h(
    "div.searches",
    h("button.small", { id: "run-study", type: "button", onclick: overRange }, say("run_study")),
    h("button.small", { id: "study-sheet", type: "button", onclick: overRows }, say("over_rows")),
  );
  fill(byId("study"), card(say("study"), h("p.help", say("study_help")), ranges.map(controls), buttons, studies.element));
}
