// The first screen: each calculation with its examples.

import { byId, fill, h } from "./dom.js";
import { chooseCase, replaceCase } from "./files.js";
import { say } from "./language.js";
import { askForPart } from "./project.js";
import { state } from "./state.js";

const opener = (selector, id, onclick, label) => h(selector, { id, type: "button", onclick }, label);

function offerCard(title, button, examples) {
  const label = ({ case: content, path }) => content.title || content.project || path;
  return h(
    "section.card.calculation",
    h("div.panel-head", h("h2", title), button),
    examples.length > 0 && h("h3", say("examples")),
    h("ul", examples.map((file) => h("li", opener("button.link", `example-${file.path}`, () => replaceCase(file), label(file))))),
  );
}

function calculationCard([calculation, { title, norms }]) {
  const blank = { name: `${calculation}.yaml`, case: { calculation, norms, inputs: {} } };
  const button = opener("button.small", `new-${calculation}`, () => replaceCase(blank), say("start_empty"));
  return offerCard(title || calculation, button, state.catalog.examples.filter((file) => file.case.calculation === calculation));
}

function projectCard() {
  function take(name, calculation) {
    if (!name) return say("needed");
    const { norms } = state.catalog.calculations[calculation];
    replaceCase({ name: "project.yaml", case: { norms, inputs: {}, parts: { [name]: { calculation, inputs: {} } } } });
  }
  const button = opener("button.small", "new-project", () => askForPart(say("new_project"), take), say("new_project"));
  return offerCard(say("whole_project"), button, state.catalog.examples.filter((file) => file.case.parts));
}

export function drawStart() {
  const open = h("button.link", { type: "button", onclick: chooseCase }, say("or_open"));
  fill(
    byId("start"),
    h("h1", say("choose_calculation")),
    h("p.muted", say("start_help"), " ", open),
    h("div.calculations", projectCard(), Object.entries(state.catalog.calculations).map(calculationCard)),
    h("p.muted", say("disclaimer")),
  );
}
