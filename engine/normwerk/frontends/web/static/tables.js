// Many cases at once: a table of limits, and the rows of a spreadsheet.

import { byId, fill, folding, h, select } from "./dom.js";
import { fileButtons, inputOptions, job, labelled, textBox } from "./jobs.js";
import { language, localNumber, say } from "./language.js";
import { on, state } from "./state.js";

let typed = {};
on("begin", () => (typed = {}));

const scrolling = (head, body) => h("div.scrolls", { tabindex: "0" }, h("table.cells", h("thead", head), h("tbody", body)));

function grid({ title, heads, rows, notes, details }, at) {
  const cell = ([number, mark, check]) => h("td", h("strong", localNumber(number), mark), h("div.help", check));
  return [
    h("p.grid-title", title),
    scrolling(
      heads.map((texts) => h("tr", texts.map((text) => h("th", localNumber(text))))),
      rows.map(([label, cells]) => h("tr", h("th", { scope: "row" }, label), cells.map(cell))),
    ),
    notes.map((note) => h("p.help", note)),
    folding(`grid-${at}`, say("notes"), details.map((note) => h("p.help", note))),
  ];
}

const limits = job("table", "limits", ({ grids, files }) => [fileButtons("limits", files, say("table_file")), grids.map(grid)]);

function sheetRow(row, verdicts) {
  const tone = verdicts[row[0]];
  function text(cell, at) {
    if (typeof cell !== "number") return cell;
    const decimals = cell > 1 && cell < 1.005 ? 4 : 2; // a failing unity must not read 1.00
    return tone && at === 1 ? localNumber(cell.toFixed(decimals)) : cell.toLocaleString(language(), { maximumSignificantDigits: 6, useGrouping: false });
  }
  return h("tr", row.map((cell, at) => h("td", tone && !at ? h(`span.badge.${tone}`, cell) : text(cell, at))));
}

const sheets = job("sheet", "rows", ({ summary, header, rows, more_rows: more, verdicts, files }, { name }) => [
  h("p.grid-title", name),
  summary.map((line) => h("p.summary", line)),
  fileButtons("rows", files, say("results_file")),
  scrolling(h("tr", header.map((title) => h("th", title))), rows.map((row) => sheetRow(row, verdicts))),
  more > 0 && h("p.help", say("more_rows", more)),
]);

function tableControls(form) {
  const [usual, values] = form.columns[0] ?? ["", ""];
  typed.input ??= form.capacities[0];
  typed.column ??= usual;
  function chooser(key, options) {
    const onchange = ({ target }) => ((typed[key] = target.value), showTables({ form }));
    return select({ id: `table-${key}`, onchange }, options, typed[key]);
  }
  const goals = form.inputs.filter(({ name }) => form.capacities.includes(name));
  const single = form.inputs.filter(({ name, type }) => type !== "list" && name !== typed.input);
  function onclick() {
    const unit = single.find(({ name }) => name === typed.column)?.unit;
    const lacksUnit = unit && /\d\s*$/.test(typed.values ?? "") && !/\p{L}\S*\s*$/u.test(typed.values);
    limits.start({ ...typed, values: lacksUnit ? `${typed.values} ${unit}` : typed.values, other: state.other });
  }
  return h(
    "div.controls",
    labelled(say("table_of"), chooser("input", inputOptions(goals))),
    labelled(say("sections"), textBox("table-sections", typed, "sections", say("usual_sections"))),
    labelled(say("columns"), chooser("column", [...(usual ? [] : [["", "–"]]), ...inputOptions(single)])),
    labelled(say("column_values"), textBox("table-values", typed, "values", typed.column === usual ? values : "")),
    h("button.small", { id: "make-table", type: "button", onclick }, say("make_table")),
  );
}

export function showTables({ form }) {
  const onclick = () => sheets.startWithSheet({ other: state.other });
  const choose = h("div.controls", h("button.small", { id: "choose-sheet", type: "button", onclick }, say("choose_sheet")));
  const part = (key, help, ...content) => h("section.card", folding(key, say(key), [h("p.help", say(help)), content]));
  fill(
    byId("tables"),
    form?.capacities.length > 0 && part("limit_table", "table_help", tableControls(form), limits.element),
    form && part("spreadsheet", "sheet_help", choose, sheets.element),
  );
}
