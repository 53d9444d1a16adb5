// The rules of the case or of a pack, to be ticked off against the printed norm one by one.

import { ask, channel } from "./api.js";
import { byId, fill, filter, h } from "./dom.js";
import { download, stem } from "./files.js";
import { labelled } from "./jobs.js";
import { localNumber, say } from "./language.js";
import { evidenceTag, packAddress } from "./packs.js";
import { problemList } from "./problems.js";
import { remember, root, state, subject, tell } from "./state.js";

const TONES = { open: "not_applicable", agrees: "pass", wrong: "fail", lapsed: "inconclusive" };

const checklists = channel("review", draw);

/** As the server counts: each reviewer's latest tick, and one that says wrong outweighs any that agree. */
function take(item, tick) {
  const others = item.state === "lapsed" ? [] : item.ticks.filter(({ by }) => by !== tick.by);
  item.ticks = [...others, tick];
  item.state = item.ticks.some(({ finding }) => finding === "wrong") ? "wrong" : "agrees";
}

/** The ticks count for a case only if their folder is among its norms. */
function nameAmongNorms(folder) {
  const last = (name) => name.split(/[\\/]/).at(-1);
  if (!root().norms.some((name) => last(name) === last(folder))) {
    root().norms.push(folder);
    state.isSaved = false;
    remember();
  }
}

function ruleRow(item, at, onTick) {
  const [status, ticks, faults] = [h("span"), h("div"), h("div.message")];
  const remark = h("input", { id: `remark-${at}`, type: "text", placeholder: say("remark"), "aria-label": say("remark") });
  function showState() {
    fill(status, h(`span.badge.${TONES[item.state]}`, say(`state_${item.state}`)));
    fill(ticks, item.ticks.map((t) => h("p.help", [say(`state_${t.finding}`), t.by, t.date, t.remark].filter(Boolean).join(" · "))));
  }
  async function tick(finding) {
    const { rule, pack, content } = item;
    const answer = await ask("tick", { rule, pack, content, finding, by: byId("reviewer").value, remark: remark.value });
    fill(faults, answer.problems && problemList(answer.problems));
    if (answer.problems) return byId("reviewer").value.trim() || byId("reviewer").focus();
    take(item, answer.tick);
    showState();
    onTick(answer.norms);
  }
  const button = (finding) =>
    h("button.small", { id: `${finding}-${at}`, type: "button", onclick: () => tick(finding) }, say(`tick_${finding}`));
  const cells = item.cells.map((row) => h("tr", row.map((cell, column) => h(column ? "td" : "th", cell))));
  const tags = [item.doubts ? h("span.tag.unconfirmed", item.doubts) : evidenceTag(item.evidence), item.is_mechanics && h("span.tag", say("mechanics"))];
  showState();
  return h(
    "details.rule",
    { open: at === 0, "data-name": item.pack },
    h("summary", h("span.clause", item.pack, h("div", item.clause)), h("span.what", item.title, " ", h("code", item.rule)), h("span.tags", tags, status)),
    h(
      "div.rule-body",
      item.statement && h("pre", item.statement),
      cells.length > 0 && h("div.scrolls", { tabindex: "0" }, h("table.cells", h("tbody", cells))),
      item.effect !== null && h("p.help", say("effect", localNumber(item.effect.toFixed(3)))),
      ticks,
      h("div.controls", button("agrees"), button("wrong"), remark, h("a", { href: packAddress(item.pack, item.rule) }, say("source"))),
      faults,
    ),
  );
}

function draw({ items, folder, problems }, question) {
  const what = question.pack ?? (state.project ? state.project.project : state.case.title) ?? state.name;
  const heading = h("h1", say("review_of", what));
  if (problems) return fill(byId("review"), h("article.card", heading, problemList(problems)));
  const tally = h("strong", { id: "reviewed", role: "status" });
  const count = () => fill(tally, say("review_count", items.filter((i) => ["agrees", "wrong"].includes(i.state)).length, items.length));
  const rows = items.map((item, at) =>
    ruleRow(item, at, (norms) => {
      if (!question.pack) nameAmongNorms(norms);
      tell("ticked");
      count();
      rows[at].open = false;
      if (rows[at + 1]) rows[at + 1].open = true;
      byId(`agrees-${at + 1}`)?.focus();
    }),
  );
  const oninput = ({ target }) => localStorage.setItem("reviewer", target.value);
  const name = h("input", { id: "reviewer", type: "text", value: localStorage.getItem("reviewer") ?? "", oninput });
  const onclick = () => download("checklist", { ...question, subject: what }, `${question.pack ?? stem()}-${say("checklist_file")}.xlsx`);
  count();
  fill(
    byId("review"),
    h(
      "article.card",
      heading,
      h("p.help", say("review_help"), " ", folder && say("review_folder", folder)),
      h("div.controls", labelled(say("reviewer"), name), tally, h("button.small", { id: "review-workbook", type: "button", onclick }, say("review_workbook"))),
      filter(say("find_clause"), rows),
      rows,
    ),
  );
}

export function drawReview(pack) {
  fill(byId("review"), h("p.card.muted", say("verdict_waiting")));
  checklists.ask(pack ? { pack } : subject());
}
