// Finding the largest value or the lightest section that passes, and taking it into the form.

import { channel } from "./api.js";
import { byId, card, fill, h } from "./dom.js";
import { titleOf } from "./form.js";
import { localNumber, say } from "./language.js";
import { problemList } from "./problems.js";
import { changed, slotAt, state, tell } from "./state.js";

const solution = h("div", { id: "solution", role: "status" });
const searches = channel("sizing", draw);

const goal = (input) => (input ? say("largest", titleOf(input).replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase())) : say("lightest"));

const listed = (names) => names.map((name) => say(name)).join(", ");

/** What sets the limit, and what else does not pass on the side that seems safe. */
export function remarks({ settings, verdict, governing, gaps, other_end: end }) {
  const doubt = (...words) => h("p.reason.inconclusive", say(...words));
  return [
    h("p.help", say(settings ? "governed_by" : "in_the_way", listed(governing))),
    !settings && verdict === "incomplete" && doubt("stays_inconclusive"),
    gaps.map((gap) => doubt("gap", localNumber(gap.low), localNumber(gap.high), listed(gap.governing))),
    end && doubt(`nothing_${end.side}`, localNumber(end.value), listed(end.governing)),
  ];
}

export const found = ({ label, settings }) =>
  settings ? label || localNumber(Object.values(settings).join(", ")) : say("nothing_passes");

/** An answer holds for the case that it was found for, and no other. */
export function dropSolution() {
  searches.cancel();
  fill(solution);
}

function draw(answer, { input }) {
  if (answer.problems) return fill(solution, problemList(answer.problems));
  function apply() {
    for (const [path, text] of Object.entries(answer.settings)) slotAt(path).set(text);
    tell("redraw", Object.keys(answer.settings));
    byId(`search-${input}`).focus();
    changed();
  }
  fill(
    solution,
    h(
      "div.solution",
      h("div", h("p", `${goal(input)}: `, h("strong", found(answer))), remarks(answer)),
      answer.settings && h("button.primary", { id: "apply", type: "button", onclick: apply }, say("apply")),
    ),
  );
}

export function showSizing({ form }) {
  const inputs = form ? [...form.capacities, ...(form.has_sections ? [""] : [])] : [];
  const buttons = inputs.map((input) => {
    function onclick() {
      fill(solution, h("div.solution", say("searching")));
      searches.ask({ case: state.case, input });
    }
    return h("button.small", { id: `search-${input}`, type: "button", onclick }, goal(input));
  });
  const title = state.other ? say("under", say("sizing"), state.case.norms.join(", ")) : say("sizing");
  fill(byId("sizing"), buttons.length > 0 && card(title, h("div.searches", buttons), solution));
}
