// The packs, clause by clause.

import { ask, channel } from "./api.js";
import { byId, fill, filter, h } from "./dom.js";
import { say } from "./language.js";
import { problemList } from "./problems.js";
import { state } from "./state.js";

const packs = channel("pack", showPack);

export const packAddress = (pack, rule = "") => `#packs/${encodeURIComponent(pack)}/${encodeURIComponent(rule)}`;

export const evidenceTag = (evidence) => h(`span.tag.${evidence}`, say(`evidence_${evidence}`));

export const facts = (rows) =>
  h("dl.facts", rows.filter(([, text]) => text).map(([key, text]) => [h("dt", say(key)), h("dd", text)]));

export const errata = (list) =>
  list.map(({ printed, used, reason }) => ["erratum", say("printed_used", printed, used, reason)]);

function table({ columns, rows }) {
  const head = columns.length > 0 && h("thead", h("tr", h("th"), columns.map((name) => h("th", name))));
  const body = rows.map(([key, cells]) => h("tr", h("th", key), cells.map((cell) => h("td", cell))));
  return h("div.scrolls", { tabindex: "0" }, h("table.cells", head, h("tbody", body)));
}

function ruleBody(rule) {
  const [current, ...older] = rule.history;
  const formula = rule.rows.length ? current.formula.split(" (")[0] : current.formula;
  const link = (version) => h("a", { href: packAddress(version.pack, rule.name) }, version.pack);
  return [
    formula && h("pre", formula),
    rule.rows.length > 0 && table(rule),
    facts([
      ["unit", rule.unit],
      ...rule.conditions.map((c) => [`condition_${c.role}`, [h("code", c.formula), " ", c.text]]),
      ["reason", current.reason],
      ["assumption", current.assumption],
      ...errata(current.errata),
      ...older.map((version) => ["replaces", [link(version), ` ${version.clause} `, h("code", version.formula)]]),
      ["evidence", [evidenceTag(current.evidence), " ", current.source]],
      ["file", h("code", `${current.file}:${current.line}`)],
    ]),
  ];
}

function ruleRow(pack, rule, isOpen) {
  const body = h("div.rule-body");
  async function ontoggle({ target }) {
    if (!target.open) return;
    const answer = await ask("rule", { pack, rule: rule.rule });
    fill(body, answer.problems ? problemList(answer.problems) : ruleBody(answer));
  }
  const tags = [h("span.tag", say(`kind_${rule.kind}`)), rule.national && h("span.tag", say("national"))];
  const what = h("span.what", rule.title, " ", h("code", rule.rule));
  return h("details.rule", { open: isOpen, ontoggle }, h("summary", h("span.clause", rule.clause), what, h("span.tags", tags)), body);
}

function showPack(pack, { pack: name, rule }) {
  if (pack.problems) return fill(byId("pack"), problemList(pack.problems));
  const rows = pack.rules.map((entry) => ruleRow(name, entry, entry.rule === rule));
  const link = (other) => other && h("a", { href: packAddress(other) }, other);
  fill(
    byId("pack"),
    h("h1", pack.title || pack.name),
    facts([
      ["pack", h("code", pack.name)],
      ["evidence", [evidenceTag(pack.evidence), " ", pack.source]],
      ...["extends", "annex_to"].map((key) => [key, link(pack[key])]),
      ...["scope_note", "leaves_out", "notice"].map((key) => [key, pack[key]]),
    ]),
    h("div.controls", h("a", { id: "review-pack", href: `#review/${encodeURIComponent(name)}` }, say("review_pack"))),
    filter(say("find_clause"), rows),
    rows,
  );
  const opened = rows.find((row) => row.open);
  opened?.querySelector("summary").focus({ preventScroll: true });
  (opened ?? byId("pack")).scrollIntoView({ block: opened ? "center" : "start" });
}

function drawList() {
  const rows = [];
  const groups = ["own", "shipped", "general"].map((group) => {
    const items = Object.entries(state.catalog.packs)
      .filter(([, pack]) => pack.group === group)
      .map(([name, pack]) => h("li", h("a", { href: packAddress(name), "data-pack": name }, h("code", name), " ", h("span", pack.title))));
    rows.push(...items);
    return items.length > 0 && [h("h3", say(`packs_${group}`)), h("ul.options", items)];
  });
  const list = h("nav.card", { "aria-label": say("browse") }, filter(say("find_pack"), rows), groups);
  fill(byId("packs"), list, h("article.card", { id: "pack" }));
}

let listed = null;

/** A trace names a pack by its id, which for a folder is not the name that it has in a stack. */
export function drawPacks(wanted, rule) {
  if (listed !== state.catalog) drawList();
  listed = state.catalog;
  const name = Object.entries(listed.packs).find(([key, pack]) => wanted === key || wanted === pack.id)?.[0];
  for (const link of byId("packs").querySelectorAll("[data-pack]")) {
    link.setAttribute("aria-current", String(link.dataset.pack === name));
  }
  packs.cancel();
  fill(byId("pack"), h("p.muted", say(wanted ? "verdict_waiting" : "choose_pack")));
  if (wanted) packs.ask({ pack: name ?? wanted, rule });
}
