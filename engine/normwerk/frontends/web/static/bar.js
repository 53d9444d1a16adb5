// The bar at the top: the screens, the files and the language.

import { byId, fill, h } from "./dom.js";
import { chooseCase, downloadRecord, downloadReport, saveCase } from "./files.js";
import { language, say } from "./language.js";
import { state, tell } from "./state.js";

const button = (id, label, onclick, more = {}) => h("button", { id, type: "button", onclick, ...more }, label);

function downloads() {
  const menu = h("details.menu");
  const item = (id, action) => button(id, say(id), () => ((menu.open = false), action()));
  menu.append(
    h("summary", { id: "download" }, say("download")),
    h(
      "div",
      item("report_pdf", () => downloadReport("pdf")),
      item("report_html", () => downloadReport("html")),
      state.other && item("comparison_pdf", () => downloadReport("pdf", state.other)),
      state.other && item("comparison_html", () => downloadReport("html", state.other)),
      item("record", downloadRecord),
    ),
  );
  return menu;
}

for (const type of ["click", "keydown", "focusin"]) {
  document.addEventListener(type, ({ target, key }) => {
    const menu = document.querySelector(".menu[open]");
    if (menu && (key === "Escape" || !menu.contains(target))) menu.open = false;
    if (menu && key === "Escape") byId("download").focus();
  });
}

export function drawBar(screen) {
  const link = (name, label) => h("a", { id: `to-${name}`, href: `#${name}`, "aria-current": name === screen && "page" }, label);
  const speak = (code, title) =>
    button(`language-${code}`, code.toUpperCase(), () => tell("language", code), { title, "aria-pressed": String(code === language()) });
  fill(
    byId("bar"),
    h("span.brand", h("img", { src: "static/icon.svg", alt: "" }), "normwerk"),
    h("nav", link("start", say("new")), state.case && [link("work", say("case")), link("review", say("review"))], link("packs", say("browse"))),
    h(
      "div.actions",
      button("open", say("open"), chooseCase, { title: "Ctrl+O" }),
      screen === "work" && [button("save", say("save"), saveCase, { title: "Ctrl+S" }), downloads()],
    ),
    h("div.languages", speak("en", "English"), speak("nl", "Nederlands")),
  );
}
