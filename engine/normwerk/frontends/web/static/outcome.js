// The verdict, the checks, the results and the notes of the latest answer.

import { figureButton, valueRow } from "./derivation.js";
import { byId, card, count, fill, folding, h } from "./dom.js";
import { focusField, hasField, problemsOf, titleOf } from "./form.js";
import { say } from "./language.js";
import { problemList, problemText } from "./problems.js";
import { root, state } from "./state.js";

const FULL_BAR = 1.5;
const FOLDED_NOTES = ["default", "erratum"];

export const badge = (status) => h(`span.badge.${status}`, say(status));

export function unityBar({ unity, status }) {
  const bar = h("span");
  bar.style.width = `${(100 * Math.min(Math.max(unity ?? 0, 0), FULL_BAR)) / FULL_BAR}%`;
  return unity !== null && h(`div.unity.${status}`, { "aria-hidden": "true" }, bar);
}

/** From the first keystroke until its answer, nothing on show may pass for that answer. */
export function markStale() {
  byId("work").classList.add("stale");
  byId("answers").setAttribute("aria-busy", "true");
  showVerdict("waiting", "");
}

function showVerdict(verdict, detail) {
  const onclick = () => byId("outcome").scrollIntoView();
  const jump = h("button.small.jump", { type: "button", onclick }, say("to_results"));
  byId("verdict").className = verdict;
  fill(byId("verdict"), h("strong", say(`verdict_${verdict}`)), h("span", detail), jump);
}

function verdictDetail({ verdict, checks }) {
  const titles = (status) => checks.filter((c) => c.status === status).map((c) => c.title).join(", ");
  if (verdict === "fail") return titles("fail");
  if (verdict === "incomplete") return titles("inconclusive");
  const highest = checks.filter((check) => check.unity !== null).sort((a, b) => b.unity - a.unity)[0];
  return highest ? say("highest_unity", highest.figure, highest.title) : "";
}

const fieldLink = (input, label = titleOf(input)) =>
  h("button.link", { type: "button", onclick: () => focusField(input) }, label);

function checkRow(check) {
  const where = [check.clause, check.governing].filter(Boolean).join(" · ");
  const wanted = check.wanted.map((input) => h("div.help", fieldLink(input, say("fill_in", titleOf(input)))));
  return h(
    `tr.${check.status}`,
    { "data-check": check.name },
    h("th", { scope: "row" }, check.title, h("div.help", where), check.reason && h("div.reason", check.reason), wanted),
    h("td.bar", unityBar(check)),
    h("td.figure", figureButton({ check: check.name }, check)),
    h("td.status", badge(check.status)),
  );
}

const resultRow = (result) => valueRow(result, figureButton({ result: result.name }, result));

const noteText = ({ input, text }) => (input ? `${titleOf(input)}: ${text}` : text);

export function noteGroups(notes, prefix) {
  return [...new Set(notes.map((note) => note.kind))].map((kind) => {
    const texts = notes.filter((note) => note.kind === kind).map(noteText);
    const items = [...new Set(texts)].map((text) => h("li", text));
    const summary = [say(`notes_${kind}`), count(items.length)];
    return folding(`${prefix}-${kind}`, summary, h("ul.notes", items), !FOLDED_NOTES.includes(kind));
  });
}

function problemCard(problems) {
  const placed = problems.filter((problem) => hasField(problem.input));
  const [missing, wrong] = [placed.filter((p) => p.missing), placed.filter((p) => !p.missing)];
  const others = problems.filter((problem) => !placed.includes(problem));
  return [
    wrong.length + others.length > 0 &&
      card(
        say("to_correct"),
        h("ul.problems", wrong.map((problem) => h("li", fieldLink(problem.input), problemText(problem)))),
        problemList(others),
      ),
    missing.length > 0 && card(say("to_fill_in"), h("ul.missing", missing.map((p) => h("li", fieldLink(p.input))))),
  ];
}

export const leftOut = (texts = [], whose = "") =>
  texts.length > 0 && h("p.left-out", h("strong", whose ? say("under", say("not_checked"), whose) : say("not_checked"), ": "), texts.join("; "));

export function showOutcome(answer) {
  const { checks = [], results = [], notes = [] } = answer.run ?? {};
  const problems = problemsOf(answer);
  const isUnfinished = problems.every((problem) => problem.missing);
  const whose = state.other ? `${root().norms.join(", ")} · ` : "";
  if (answer.run) showVerdict(answer.run.verdict, whose + verdictDetail(answer.run));
  else showVerdict(isUnfinished ? "unfinished" : "refused", say(isUnfinished ? "fill_in_first" : "correct_first"));
  fill(byId("left-out"), leftOut(answer.run?.not_checked, state.other && root().norms.join(", ")), answer.run?.review && h("p.left-out", answer.run.review));
  const warnings = notes.filter((note) => ["warning", "reading"].includes(note.kind));
  fill(byId("problems"), problemCard(problems), warnings.length > 0 && h("ul.warning", warnings.map((note) => h("li", noteText(note)))));
  const table = h("table.checks", h("tbody", checks.map(checkRow)));
  fill(byId("checks"), checks.length > 0 && card(say("checks"), table));
  fill(byId("results"), results.length > 0 && card(say("results"), h("dl.results", results.map(resultRow))));
  const others = notes.filter((note) => !warnings.includes(note));
  const title = state.other ? say("under", say("notes"), root().norms.join(", ")) : say("notes");
  fill(byId("notes"), others.length > 0 && card(title, noteGroups(others, "notes")));
  byId("work").classList.remove("stale");
  byId("answers").setAttribute("aria-busy", "false");
}
