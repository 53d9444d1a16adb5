// Finding the largest value or the lightest section that passes, and taking it into the form.

import { byId, card, fill, h } from "./dom.js";
import { titleOf } from "./form.js";
import { job } from "./jobs.js";
import { localNumber, say } from "./language.js";
import { changed, root, slotAt, state, tell } from "./state.js";

const REASONS = ["end of range", "limit of validity"]; // these come in place of the title of a check
const searches = job("sizing", "solution", draw);

const goal = (input) => (input ? say("largest", titleOf(input).replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase())) : say("lightest"));

const listed = (names) => names.map((name) => (REASONS.includes(name) ? say(name.replaceAll(" ", "_")) : name)).join(", ");

/** What sets the limit, and what else does not pass on the side that seems safe. */
export function remarks({ settings, verdict, governing, gaps, other_end: end, parts }) {
  const doubt = (...words) => h("p.reason.inconclusive", say(...words));
  return [
    h("p.help", say(settings ? "governed_by" : "in_the_way", listed(governing))),
    parts && h("p.help", say("with_parts", parts.join(", "))),
    !settings && verdict === "incomplete" && doubt("stays_inconclusive"),
    gaps.map((gap) => doubt("gap", localNumber(gap.low), localNumber(gap.high), listed(gap.governing))),
    end && doubt(`nothing_${end.side}`, localNumber(end.value), listed(end.governing)),
  ];
}

export const found = ({ label, settings }) =>
  settings ? label || localNumber(Object.values(settings).join(", ")) : say("nothing_passes");

function draw(answer, { input }) {
  function apply() {
    for (const [path, text] of Object.entries(answer.settings)) slotAt(path).set(text);
    tell("redraw", Object.keys(answer.settings));
    byId(`search-${input}`).focus();
    changed();
  }
  return h(
    "div.solution",
    h("div", h("p", `${goal(input)}: `, h("strong", found(answer))), remarks(answer)),
    answer.settings && h("button.primary", { id: "apply", type: "button", onclick: apply }, say("apply")),
  );
}

export function showSizing({ form }) {
  const inputs = form ? [...form.capacities, ...(form.has_sections ? [""] : [])] : [];
  const buttons = inputs.map((input) => {
    const onclick = () => searches.start({ input, with_carriers: true });
    return h("button.small", { id: `search-${input}`, type: "button", onclick }, goal(input));
  });
  const title = state.other ? say("under", say("sizing"), root().norms.join(", ")) : say("sizing");
  fill(byId("sizing"), buttons.length > 0 && card(title, h("div.searches", buttons), searches.element));
}
