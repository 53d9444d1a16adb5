// The case under two stacks side by side.

import { ask, channel } from "./api.js";
import { figureButton } from "./derivation.js";
import { byId, card, fill, folding, h, symbol } from "./dom.js";
import { say } from "./language.js";
import { showOtherInputs } from "./other-inputs.js";
import { badge, leftOut, noteGroups, unityBar } from "./outcome.js";
import { packAddress } from "./packs.js";
import { problemList } from "./problems.js";
import { found, remarks } from "./sizing.js";
import { on, root, state, subject } from "./state.js";

const MOST_CAUSES = 4; // before the rest is folded away
const PAUSE = 400; // it takes longer than the checks, and most keystrokes are followed by another
let timer;

const comparisons = channel("comparison", (answer) => {
  const rest = showOtherInputs(answer);
  const title = say("no_result_under", state.other.join(", "));
  show(answer.runs ? sideBySide(answer) : rest.length > 0 && card(title, problemList(rest)), Boolean(answer.runs));
});

function show(content, isComplete = false) {
  fill(byId("comparison"), content);
  byId("comparison").classList.remove("stale");
  byId("work").classList.toggle("comparing", isComplete);
}

on("begin", () => show(false));

on("outdated", () => {
  clearTimeout(timer);
  comparisons.cancel();
  byId("comparison").classList.add("stale");
});

export function refreshComparison({ run }) {
  if (!state.other || !run) {
    show(false);
    showOtherInputs({});
    return;
  }
  if (!byId("comparison").firstChild) fill(byId("comparison"), h("p.card", say("comparing")));
  timer = setTimeout(() => comparisons.ask({ ...subject(), other: state.other }), PAUSE);
}

const named = (rows, name) => rows.find((row) => row.name === name);
const union = (lists) => [...new Set(lists.flat().map((row) => row.name))];

function checkCell(check, side) {
  if (!check) return h("span.muted", say("no_such_check"));
  const figure = figureButton({ check: check.name }, check, side);
  return [h("div.pair", figure, unityBar(check), badge(check.status)), check.reason && h(`div.reason.${check.status}`, check.reason)];
}

const resultCell = (result, side) =>
  result ? [figureButton({ result: result.name }, result, side), " ", h("span.unit", result.unit)] : h("span.muted", "–");

function causeItem({ amount, alone, factor, unknown, changes }, unit) {
  const change = ({ title, clause, values, pack, rule }) =>
    h("div", pack ? h("a", { href: packAddress(pack, rule) }, title) : title, values && `: ${values}`, factor && ` (× ${factor})`, h("div.help", clause));
  const share = h("span.amount", amount, amount && unit && ` ${unit}`, alone !== amount && h("div.help", say("alone", alone)));
  return h("li", share, h("div", changes.map(change), unknown && h("div.reason.inconclusive", say("is_unknown", unknown))));
}

function causeRow(difference, key, isOpen, title = "") {
  const items = (difference?.causes ?? []).map((cause) => causeItem(cause, difference.unit));
  const [first, rest] = [items.slice(0, isOpen ? MOST_CAUSES : 0), items.slice(isOpen ? MOST_CAUSES : 0)];
  const more = rest.length > 0 && folding(key, say(isOpen ? "more_causes" : "causes", rest.length), h("ul", rest));
  const content = difference?.is_unexplained ? h("p.help", say("unexplained")) : items.length > 0 && [h("ul", first), more];
  return content && h("tr.causes", h("td", { colspan: "3" }, title && h("p.help", title), content));
}

const row = (label, cells) => h("tr", h("th", { scope: "row" }, label), cells.map((cell) => h("td", cell)));
const group = (title) => h("tr.group", h("th", { colspan: "3" }, h("h3", title)));

function byName({ runs, differences }) {
  const part = (kind, cell) =>
    union(runs.map((run) => run[`${kind}s`])).map((name) => {
      const both = runs.map((run) => named(run[`${kind}s`], name));
      const { title, member, symbol: math } = both.find(Boolean);
      const difference = named(differences.filter((d) => d.kind === kind), name);
      const label = [title, " ", symbol(math), member && h("span.help", ` (${member})`)];
      return [row(label, both.map(cell)), causeRow(difference, `causes-${kind}-${name}`, kind === "check")];
    });
  const [checks, results] = [part("check", checkCell), part("result", resultCell)];
  return [checks.length > 0 && [group(say("checks")), checks], results.length > 0 && [group(say("results")), results]];
}

/** Sought only on request, as a search may take seconds. */
function capacityRow({ name, title }) {
  const cells = [null, state.other].map((other, side) => {
    const body = { ...structuredClone(subject()), other, input: name };
    async function onclick() {
      fill(cell, say("searching"));
      const answer = await ask("sizing", body);
      fill(cell, answer.problems ? problemList(answer.problems) : [h("strong", found(answer)), remarks(answer)]);
    }
    const cell = h("div", h("button.small", { id: `limit-${name}-${side}`, type: "button", onclick }, say("find")));
    return cell;
  });
  return row(title, cells);
}

function byConcern({ runs, concerns, capacities, differences }) {
  const causes = ({ name, checks }) =>
    differences
      .filter((d) => (d.kind === "concern" ? d.name === name : d.kind === "check" && checks[0].includes(d.name)))
      .map((d) => causeRow(d, `causes-${d.kind}-${d.name}`, true, d.kind === "check" && named(runs[0].checks, d.name).title));
  const cell = (names, side) =>
    names.length
      ? names.map((name) => named(runs[side].checks, name)).map((c) => h("div.stacked", c.title, checkCell(c, side)))
      : h("span.reason.inconclusive", say("never_checked"));
  return [
    group(say("checks")),
    concerns.map((concern) => [row(h("span.concern", concern.title), concern.checks.map(cell)), causes(concern)]),
    capacities.length > 0 && group(say("largest_passing")),
    capacities.map(capacityRow),
  ];
}

function sideBySide(answer) {
  const stacks = [root().norms, state.other].map((names) => names.join(", "));
  const heads = answer.runs.map(({ verdict }, side) =>
    h("th", { scope: "col" }, stacks[side], h(`span.badge.${verdict}`, say(`verdict_${verdict}`))),
  );
  const rows = answer.concerns ? byConcern(answer) : byName(answer);
  const isSampled = answer.differences?.some((difference) => difference.is_sampled);
  const isNew = ({ text }) => !answer.runs[0].notes.some((note) => note.text === text);
  const warnings = answer.runs[1].notes.filter((note) => note.kind === "warning" && isNew(note));
  return [
    leftOut(answer.runs[1].not_checked, stacks[1]),
    answer.assumptions.map((text) => h("p.warning", text)),
    warnings.map(({ text }) => h("p.warning", `${stacks[1]}: ${text}`)),
    card(
      say("comparison"),
      h("p.help", answer.concerns ? `${say("by_concern")} ${say("by_quantity")}` : say("by_cause"), isSampled && ` ${say("sampled")}`),
      h(answer.concerns ? "table.side.concerns" : "table.side", h("thead", h("tr", h("th"), heads)), h("tbody", rows)),
    ),
    h("section.card", folding("other-notes", say("under", say("notes"), stacks[1]), noteGroups(answer.runs[1].notes, "other"), true)),
  ];
}
