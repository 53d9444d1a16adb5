import { byId, fill, h, removeButton } from "./dom.js";
import { say } from "./language.js";

export function problemText({ message, hint }) {
  const sentence = message.charAt(0).toUpperCase() + message.slice(1);
  return h("p", hint ? `${sentence.replace(/\.$/, "")}. ${hint}` : sentence);
}

export const problemList = (problems) =>
  h(
    "ul.problems",
    problems.map((problem) => h("li", problemText(problem), problem.places.map((at) => h("code", at)))),
  );

/** For what goes wrong outside the form: opening, saving, downloading. */
export function alertOf(title, problems) {
  const close = removeButton(say("close"), clearAlert);
  fill(byId("alert"), h("div.alert", h("div", h("strong", title), problemList(problems)), close));
}

export const clearAlert = () => fill(byId("alert"));
