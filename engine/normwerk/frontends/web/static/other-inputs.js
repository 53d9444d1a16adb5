// Inputs that only the norms to compare with need. They are kept under the case's inputs_for.

import { byId, card, fill, h } from "./dom.js";
import { field } from "./fields.js";
import { specOf } from "./form.js";
import { say } from "./language.js";
import { on, root, slotIn, state } from "./state.js";

let drawnFrom = "";
let fields = [];
let names = new Set();

on("begin", () => showOtherInputs({}));
on("redraw", () => (drawnFrom = ""));

function slotUnder(norms, name) {
  return {
    get: () => slotIn(state.case.inputs_for?.[norms], name).get(),
    set(value) {
      const inputs = ((state.case.inputs_for ??= {})[norms] ??= {});
      slotIn(inputs, name).set(value);
      if (!Object.keys(inputs).length) delete state.case.inputs_for[norms];
    },
  };
}

/** Gives the problems that have no field here. */
export function showOtherInputs({ form, defaults, meant, runs, problems = [] }) {
  const key = (state.other ?? []).filter((name) => !root().norms.includes(name)).join(",");
  const entries = Object.entries(state.case.inputs_for ?? {}).filter(
    ([norms], at) => form?.applying[at] && !state.applying.includes(norms),
  );
  const stated = entries.flatMap(([, inputs]) => Object.keys(inputs));
  const undecided = (runs?.[1].checks ?? []).flatMap((check) => check.wanted).filter((name) => !specOf(name));
  const wanted = [...stated, ...problems.map((problem) => problem.input), ...undecided];
  names = new Set(form && key ? [...(drawnFrom.startsWith(`${key}\n`) ? names : []), ...wanted] : []);
  const specs = (form?.inputs ?? []).filter((spec) => names.has(spec.name) && spec.type !== "list");
  if (drawnFrom !== `${key}\n${JSON.stringify(specs)}`) {
    drawnFrom = `${key}\n${JSON.stringify(specs)}`;
    fields = specs.map((spec) => {
      const norms = entries.find(([, inputs]) => Object.hasOwn(inputs, spec.name))?.[0] ?? key;
      return field(spec, slotUnder(norms, spec.name), spec.name, "other");
    });
    const content = [h("p.help", say("other_inputs_help")), fields.map((part) => part.element)];
    fill(byId("other-inputs"), fields.length > 0 && card(say("other_inputs", key), content));
  }
  for (const { path, show } of fields) {
    const shared = state.case.inputs[path];
    const own = problems.filter((problem) => problem.input === path);
    show({ problems: own, fallback: shared ? undefined : defaults?.[path], meant: meant?.[path] });
  }
  return problems.filter((problem) => !fields.some(({ path }) => path === problem.input));
}
