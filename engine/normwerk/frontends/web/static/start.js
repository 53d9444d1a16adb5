// The first screen: each calculation with its examples.

import { byId, fill, h } from "./dom.js";
import { chooseCase, replaceCase } from "./files.js";
import { say } from "./language.js";
import { state } from "./state.js";

function calculationCard([calculation, { title, norms }]) {
  const blank = { name: `${calculation}.yaml`, case: { calculation, norms, inputs: {} } };
  const examples = state.catalog.examples.filter((example) => example.case.calculation === calculation);
  const opener = (selector, id, file, ...label) =>
    h(selector, { id, type: "button", onclick: () => replaceCase(file) }, label);
  return h(
    "section.card.calculation",
    h("div.panel-head", h("h2", title || calculation), opener("button.small", `new-${calculation}`, blank, say("start_empty"))),
    examples.length > 0 && h("h3", say("examples")),
    h("ul", examples.map((file) => h("li", opener("button.link", `example-${file.path}`, file, file.case.title || file.path)))),
  );
}

export function drawStart() {
  const open = h("button.link", { type: "button", onclick: chooseCase }, say("or_open"));
  fill(
    byId("start"),
    h("h1", say("choose_calculation")),
    h("p.muted", say("start_help"), " ", open),
    h("div.calculations", Object.entries(state.catalog.calculations).map(calculationCard)),
    h("p.muted", say("disclaimer")),
  );
}
