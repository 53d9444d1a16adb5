// The panel that shows where a number comes from, one step at a time.

import { channel } from "./api.js";
import { built, byId, fill, h, removeButton, symbol } from "./dom.js";
import { say } from "./language.js";
import { errata, evidenceTag, facts, packAddress } from "./packs.js";
import { problemList } from "./problems.js";
import { on, root, state, subject } from "./state.js";

let trail = []; // each step is {target, part, label}
let isOther = false; // whether it is under the norms to compare with
let openerId = "";

const steps = channel("derivation", draw);

export function showDerivation(target, opener, underOther = false) {
  [trail, isOther, openerId] = [[], underOther, opener];
  fill(byId("derivation"), head());
  byId("derivation").hidden = false;
  descend(target);
}

function descend(target, part = trail.at(-1)?.part) {
  trail.push({ target, part, label: "…" });
  goTo(trail.length - 1);
}

function goTo(position) {
  trail.length = position + 1;
  byId("derivation").focus();
  byId("derivation").scrollTo(0, 0);
  refreshDerivation();
}

function close() {
  [trail, byId("derivation").hidden] = [[], true];
  steps.cancel();
  byId(openerId)?.focus();
}

function dropDerivation() {
  steps.cancel();
  byId("derivation").classList.add("stale");
}

export function refreshDerivation() {
  if (!trail.length) return;
  if (isOther && !state.other) return close();
  dropDerivation();
  const { target, part = state.part } = trail.at(-1);
  steps.ask({ ...subject(), part, other: isOther ? state.other : null, target });
}

on("begin", close);
on("outdated", dropDerivation);
addEventListener("keydown", (event) => {
  if (event.key === "Escape" && trail.length && !byId("chooser").open) close();
  if (event.key === "Backspace" && trail.length > 1 && byId("derivation").contains(event.target)) goTo(trail.length - 2);
});

function button(id, { title, figure }, onclick) {
  return h("button.figure", { id, type: "button", title: say("derivation_of", title), onclick }, figure);
}

/** `target` is {check} or {result}; `side` is 0 or 1 in a comparison. */
export function figureButton(target, row, side) {
  const id = [...Object.entries(target)[0], side].filter((part) => part !== undefined).join("-");
  return button(id, row, () => showDerivation(target, id, side === 1));
}

export function valueRow({ title, member, symbol: math, unit }, figure) {
  const what = h("dt", title, " ", symbol(math), member && h("span.help", ` (${member})`));
  return h("div.result", what, h("dd", figure, h("span.unit", unit)));
}

function head() {
  const crumbs = trail.map(({ label }, at) =>
    h("span", at < trail.length - 1 ? h("button.link", { type: "button", onclick: () => goTo(at) }, label) : label),
  );
  return h("div.panel-head", h("nav.trail", { "aria-label": say("derivation") }, crumbs), removeButton(say("close"), close));
}

const cited = ({ pack, rule, clause }) =>
  h("a", { href: packAddress(pack, rule) }, [pack, clause].filter(Boolean).join(", "));

function sourceFacts({ source, tables }) {
  return facts([
    ["clause", [cited(source), " ", evidenceTag(source.evidence)]],
    ["as_written", source.formula && h("code", source.formula)],
    ...tables.map((table) => ["reads", [`${table.title}: `, cited(table), " ", evidenceTag(table.evidence)]]),
    ...[source, ...tables].flatMap((about) => [
      ...about.replaces.map((older) => ["replaces", [cited(older), " ", h("code", older.formula)]]),
      ["reason", about.reason],
      ["assumption", about.assumption],
      ...errata(about.errata),
    ]),
    ["file", h("code", `${source.rule} · ${source.file}`)],
  ]);
}

function body(answer) {
  if (answer.problems) return [h("h2", say("verdict_refused")), problemList(answer.problems)];
  if (answer.gone) return h("h2", say("gone"));
  const working = built(answer.working);
  working.addEventListener("click", (event) => {
    const link = event.target.closest("a");
    if (!link) return;
    event.preventDefault();
    descend({ ref: answer.links[link.getAttribute("href").slice(1)] });
  });
  const rows = answer.uses.map((row, at) => valueRow(row, button(`use-${at}`, row, () => descend({ ref: row.ref }))));
  const norms = say("under_norms", (isOther ? state.other : root().norms).join(", "));
  const { part, ref } = answer.origin ?? {};
  const onward = part && h("button.link", { id: "to-origin", type: "button", onclick: () => descend({ ref }, part) }, say("computed_in", part));
  return [
    h("h2", answer.title),
    h("p.help", [trail.at(-1).part, answer.member, norms].filter(Boolean).join(" · ")),
    working,
    rows.length > 0 && [h("h3", say("rests_on")), h("dl", rows)],
    h("h3", say("source")),
    onward || (answer.given ? h("p", say("given_input"), " ", h("code", answer.given)) : sourceFacts(answer)),
  ];
}

function draw(answer) {
  if (answer.title) trail.at(-1).label = answer.symbol ? symbol(answer.symbol) : answer.title;
  byId("derivation").setAttribute("aria-label", say("derivation"));
  fill(byId("derivation"), head(), h("div.working", body(answer)));
  byId("derivation").classList.remove("stale");
}
